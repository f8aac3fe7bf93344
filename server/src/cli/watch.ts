import { createRequire } from 'node:module'
import type * as Standalone from '../live/standalone'
import { reportBuilds } from './build-report'
import { ExitCode, UsageError, type Arguments } from './command'
import { projectOptionsOf, requirePresence } from './open-project'
import type { Terminal } from './terminal'

/** The process lives on after this has returned, until it is interrupted. */
export async function run(args: Arguments, terminal: Terminal): Promise<ExitCode> {
  const { Rebuilding } = createRequire(__filename)('./standalone.js') as typeof Standalone
  const project = projectOptionsOf(args, terminal)
  const { root, script, scriptArgs, buildSrcDirs } = project
  const names = (args.flags.get('build') ?? []).flatMap((value) => value.split(','))
  const rebuilding = new Rebuilding({
    root,
    names,
    options: { script, scriptArgs, buildSrcDirs },
    onPrint: (text) => terminal.print(text),
    warn: (message) => terminal.say(`${terminal.paint('yellow', 'warning:')} ${message}`),
    // The problem matcher of the editor's task looks for these two lines.
    onStart: () => terminal.say(terminal.paint('dim', 'Building...')),
    onReport(report, milliseconds) {
      reportBuilds(report, terminal, milliseconds)
      terminal.say(terminal.paint('dim', 'Watching for changes. Ctrl+C stops.'))
    },
  })
  try {
    await rebuilding.start(({ problems }) => {
      requirePresence(problems, project)
      const misnamed = problems.find(({ code }) => code === 'unknown-build' || code === 'abstract-build')
      if (misnamed) throw new UsageError(misnamed.message)
    })
    return ExitCode.fine
  } catch (error) {
    rebuilding.dispose()
    throw error
  }
}
