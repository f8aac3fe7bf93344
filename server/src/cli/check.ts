import { checkProject, withStaticProblems } from '../analysis/check-project'
import { asUserWants, isLevel } from '../analysis/checks/severities'
import type { OutsideLink } from '../analysis/links/dead-links'
import { checkOutsideLinks } from '../analysis/links/external-links'
import { SiteCheck } from '../analysis/site-check'
import { problemOfStop } from '../build/stopped'
import { countsOfProblems } from '../build/summary'
import { withTimeLimit, type TimeLimit } from '../build/time-limit'
import type { ProjectOptions } from '../site/running/project-options'
import { hasErrors, type Problem } from '../source/problem'
import { surviveLateCode } from '../templates/ejs/late-code'
import { REPORT_FORMATS } from './check-formats'
import { ExitCode, UsageError, type Arguments } from './command'
import { buildNamesOf, pairsOf, projectOptionsOf, requirePresence } from './open-project'
import type { Terminal } from './terminal'

const DEFAULT_TIMEOUT = 10

export async function run(args: Arguments, terminal: Terminal): Promise<ExitCode> {
  const { flags } = args
  const [formatName = 'text'] = flags.get('format') ?? []
  const format = REPORT_FORMATS.get(formatName)
  if (!format)
    throw new UsageError(`There is no format '${formatName}'. Choose ${[...REPORT_FORMATS.keys()].join(', ')}.`)
  const levels = new Map(pairsOf(args, 'severity'))
  const wrong = [...levels.values()].find((level) => !isLevel(level))
  if (wrong !== undefined) throw new UsageError(`'${wrong}' is no severity. Choose error, warning or off.`)
  const seconds = Number(flags.get('timeout')?.[0] ?? DEFAULT_TIMEOUT)
  if (!(seconds > 0)) throw new UsageError("'--timeout' needs a number of seconds.")

  const given = projectOptionsOf(args, terminal)
  // Standard output belongs to the report, which tools may read.
  const options = { ...given, console: { ...given.console, print: given.console.printError } }
  surviveLateCode(options.console.printError)
  const checked = withTimeLimit(options, (limit, limited) => checkWithin(limit, limited, args, terminal))
  if (!checked) return ExitCode.usage
  const { found, outsideLinks } = checked
  const outside = flags.has('external')
    ? await checkOutsideLinks(outsideLinks, seconds, (done, total) =>
        terminal.showProgress('Trying links', done, total),
      )
    : []
  const distinct = new Map(
    outside.map((problem) => [`${problem.place.file.path} ${problem.place.span.start} ${problem.message}`, problem]),
  )
  const problems = asUserWants([...found, ...distinct.values()], (code) => levels.get(code))

  terminal.print(format(problems, terminal))
  const hasFailed = flags.has('strict') ? problems.length > 0 : hasErrors(problems)
  terminal.say(
    problems.length === 0
      ? terminal.paint('green', 'No problems.')
      : terminal.paint(hasFailed ? 'red' : 'yellow', `Found ${countsOfProblems(problems)}.`),
  )
  return hasFailed ? ExitCode.problems : ExitCode.fine
}

/** `undefined` where the name of a build is wrong, which has been reported. */
function checkWithin(
  limit: TimeLimit,
  options: ProjectOptions,
  args: Arguments,
  terminal: Terminal,
): { found: Problem[]; outsideLinks: OutsideLink[] } | undefined {
  const check = new SiteCheck(options, (path) => limit.begin(path), limit)
  try {
    const project = limit.run(() => check.live.project())
    requirePresence(project.problems, options)
    const buildNames = buildNamesOf(args, project, terminal)
    if (!buildNames) return undefined
    check.buildNames = buildNames
    const found = checkProject(options, check, (done, total) => terminal.showProgress('Checking', done, total))
    return { found, outsideLinks: check.outsideLinks }
  } catch (error) {
    return { found: withStaticProblems(options, undefined, [[problemOfStop(error)]]), outsideLinks: [] }
  }
}
