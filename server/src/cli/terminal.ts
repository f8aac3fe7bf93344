import { painter, type Paint } from '../source/colours'
import { formatProblem } from '../source/format-problem'
import { fromSystemPath } from '../source/paths'
import type { Problem } from '../source/problem'
import { withRepeatsFolded } from '../source/repeated-problems'
import { StandardStream } from './standard-stream'

/** In milliseconds. Work that ends sooner shows no progress at all. */
const PROGRESS_DELAY = 400
const PROGRESS_INTERVAL = 80
const CLEAR_LINE = '\r\x1b[K'

/** All that the command shows. Standard output is for what users' code prints; the rest goes to standard error. */
export class Terminal {
  /** The working folder, from which paths are shown. */
  readonly folder = fromSystemPath(process.cwd())
  /** What the paths of problems start at. */
  readonly pathsFolder = fromSystemPath(process.env.SSG_PATHS_FROM || this.folder)
  readonly paint: Paint
  private readonly output = new StandardStream(1)
  private readonly errors = new StandardStream(2)
  private readonly isInteractive = this.errors.terminal !== undefined && process.env.TERM !== 'dumb'
  private readonly hasColour = this.isInteractive && !process.env.NO_COLOR
  readonly hasColourOnOutput = this.hasColour && this.output.terminal !== undefined
  private nextProgress = Date.now() + PROGRESS_DELAY
  private isShowingProgress = false
  /** After a `print` without a line end, the progress would overwrite it and a message would run on from it. */
  private isInsideLine = false

  constructor() {
    this.paint = painter(this.hasColour)
  }

  print(text: string): void {
    this.write(this.output, text)
  }

  printError(text: string): void {
    this.write(this.errors, text)
  }

  /** A line of the command's own. */
  say(line: string): void {
    this.printError(`${this.isInsideLine ? '\n' : ''}${line}\n`)
  }

  report(problems: readonly Problem[]): void {
    const folder = this.pathsFolder
    for (const problem of withRepeatsFolded(problems))
      this.say(formatProblem(problem, { folder, colour: this.hasColour }))
  }

  showProgress(label: string, done: number, total: number): void {
    if (!this.isInteractive || this.isInsideLine || Date.now() < this.nextProgress) return
    this.nextProgress = Date.now() + PROGRESS_INTERVAL
    const line = `${label}: ${done} of ${total} (${Math.floor((100 * done) / total)}%)`
    this.errors.write(CLEAR_LINE + line.slice(0, (this.errors.terminal?.columns || 80) - 1))
    this.isShowingProgress = true
  }

  private write(stream: StandardStream, text: string): void {
    if (text === '') return
    if (this.isShowingProgress) this.errors.write(CLEAR_LINE)
    this.isShowingProgress = false
    stream.write(text)
    if (stream === this.errors || stream.terminal) this.isInsideLine = !text.endsWith('\n')
  }
}
