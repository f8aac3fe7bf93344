import type { LogLevel } from '../../groovy/runtime/host'
import type { SiteConsole } from '../../site/running/project-options'

const MAX_WRITES = 20_000
const MAX_LENGTH = 2_000_000

/** Keeps a loop that prints from flooding the editor. */
export class LimitedConsole implements SiteConsole {
  private writes = 0
  private length = 0

  constructor(private readonly write: (text: string) => void) {}

  renewAllowance(): void {
    this.writes = 0
    this.length = 0
  }

  print(text: string): void {
    if (this.isUsedUp) return
    this.write(text.slice(0, MAX_LENGTH - this.length))
    this.writes++
    this.length += text.length
    if (this.isUsedUp) this.write("\nThe rest of the output is left out. 'ssg build' in a terminal shows all of it.\n")
  }

  printError(text: string): void {
    this.print(text)
  }

  log(level: LogLevel, message: string): void {
    if (level !== 'debug' && level !== 'trace') this.print(`${level}: ${message}\n`)
  }

  private get isUsedUp(): boolean {
    return this.writes >= MAX_WRITES || this.length >= MAX_LENGTH
  }
}
