import { version } from '../../../package.json'
import { Stopped } from '../build/stopped'
import { errorCodeOf } from '../source/system-errors'
import { commandNamedIn, parseArguments } from './arguments'
import { ExitCode, UsageError, type Command, type Runner } from './command'
import { helpFor } from './help'
import { Terminal } from './terminal'

type Load = (command: Command) => Promise<Runner>

/** In milliseconds. On Windows, a terminal may still be writing. */
const LAST_WORDS = 200

let isOver = false

/** Runs the command that the process was started with, and sets its exit code. */
export async function main(load: Load): Promise<void> {
  try {
    process.exitCode = await runCommand(process.argv.slice(2), load)
  } catch (error) {
    process.stderr.write(`error: ${describeCrash(error)}\n`)
    process.exitCode = ExitCode.problems
  }
  // A template may have left something open, and freeing all memory in order takes as long as a hundred pages.
  if (isOver && process.platform === 'win32') setTimeout(() => process.exit(), LAST_WORDS).unref()
  else if (isOver) process.exit()
}

async function runCommand(words: readonly string[], load: Load): Promise<ExitCode> {
  // EJS has JavaScript's own Date, and a site must not depend on where it is built.
  process.env.TZ = 'UTC'
  const terminal = new Terminal()
  let command: Command | undefined
  try {
    command = commandNamedIn(words)
    const args = parseArguments(words, command)
    if (args.flags.has('help') || args.flags.has('version')) {
      terminal.print(`${args.flags.has('help') ? helpFor(command) : `ssg ${version}`}\n`)
      return ExitCode.fine
    }
    if (command) {
      const code = await (await load(command)).run(args, terminal)
      isOver = !command.livesOn
      return code
    }
    terminal.say(helpFor(undefined))
    return ExitCode.usage
  } catch (error) {
    if (error instanceof Stopped && error.problem) {
      terminal.report([error.problem])
      isOver = true
      return ExitCode.problems
    }
    if (!(error instanceof UsageError)) throw error
    terminal.say(`${terminal.paint('red', 'error:')} ${error.message}`)
    terminal.say(terminal.paint('dim', `Run 'ssg ${command ? `${command.name} ` : ''}--help' for the usage.`))
    return ExitCode.usage
  }
}

function describeCrash(error: unknown): string {
  if (!(error instanceof Error)) return `ssg failed: ${String(error)}`
  if (errorCodeOf(error) === 'ENOENT' && error.message.includes('uv_cwd')) return 'The current folder no longer exists.'
  if (process.argv.includes('--trace')) return `ssg failed: ${error.stack}`
  return `ssg failed: ${error.message}\nThis is a fault of ssg. '--trace' shows the details for a report.`
}
