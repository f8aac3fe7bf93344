import { createRequire } from 'node:module'
import type * as Standalone from '../live/standalone'
import type { PreviewServer } from '../preview/preview-server'
import type { Problem } from '../source/problem'
import { errorCodeOf, reasonOf } from '../source/system-errors'
import { ExitCode, UsageError, type Arguments } from './command'
import { projectOptionsOf, requirePresence } from './open-project'
import type { Terminal } from './terminal'

const DEFAULT_PORT = 4000
const HIGHEST_PORT = 65535
/** How many ports after the default one are tried before any free one is taken. */
const NEIGHBOURS = 10

/** The process lives on after this has returned, until it is interrupted. */
export async function run(args: Arguments, terminal: Terminal): Promise<ExitCode> {
  const { createPreview } = createRequire(__filename)('./standalone.js') as typeof Standalone
  const port = portOf(args)
  const [build = 'default'] = args.flags.get('build') ?? []
  const project = projectOptionsOf(args, terminal)
  const { script, scriptArgs, buildSrcDirs } = project
  const options = { script, scriptArgs, buildSrcDirs }
  const report = reporterFor(terminal)
  const { preview, dispose } = createPreview({
    root: terminal.folder,
    build,
    options,
    onProblems: report,
    onPrint: (text) => terminal.print(text),
    warn: (message) => terminal.say(`${terminal.paint('yellow', 'warning:')} ${message}`),
  })
  try {
    const problems = await preview.check()
    requirePresence(problems, project)
    const misnamed = problems.find(({ code }) => code === 'unknown-build' || code === 'abstract-build')
    if (misnamed) throw new UsageError(misnamed.message)
    const root = await listen(preview.server, port, terminal)
    report(problems)
    const home = await preview.site.addressFor(build, terminal.folder, undefined)
    terminal.say(`Serving '${build}' at ${terminal.paint('green', root + home.replace(/(?<=^|\/)index\.html$/, ''))}`)
    terminal.say(terminal.paint('dim', 'Pages follow the saved files. Nothing is written. Ctrl+C stops.'))
    return ExitCode.fine
  } catch (error) {
    dispose()
    throw error
  }
}

function portOf({ flags }: Arguments): number | undefined {
  const [typed] = flags.get('port') ?? []
  if (typed === undefined) return undefined
  if (/^\d+$/.test(typed) && Number(typed) <= HIGHEST_PORT) return Number(typed)
  throw new UsageError(`'${typed}' is no port. Give a number up to ${HIGHEST_PORT}, or 0 for any free one.`)
}

async function listen(server: PreviewServer, chosen: number | undefined, terminal: Terminal): Promise<string> {
  for (let port = chosen ?? DEFAULT_PORT; ; port = port < DEFAULT_PORT + NEIGHBOURS ? port + 1 : 0) {
    try {
      const root = await server.listen(port)
      if (chosen === undefined && port !== DEFAULT_PORT)
        terminal.say(`Port ${DEFAULT_PORT} is in use, so another was taken.`)
      return root
    } catch (error) {
      const isInUse = errorCodeOf(error) === 'EADDRINUSE'
      if (chosen === undefined && port !== 0) continue
      const reason = isInUse ? 'is in use' : `cannot be used: ${reasonOf(error)}`
      throw new UsageError(
        `Port ${port} ${reason}. Choose another with '--port', or leave that out to take a free one.`,
      )
    }
  }
}

/** Most saves leave the problems as they are. */
function reporterFor(terminal: Terminal): (problems: readonly Problem[]) => void {
  let known = ''
  return (problems) => {
    const summary = problems.map(({ message, place }) => `${place.file.path} ${message}`).join('\n')
    if (summary === known) return
    known = summary
    if (problems.length > 0) terminal.report(problems)
    else terminal.say(terminal.paint('green', 'Those problems are mended.'))
  }
}
