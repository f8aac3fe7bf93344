import { LastRun } from '../build/cache/last-run'
import { StoredTexts } from '../build/cache/stored-texts'
import type { BuildPlan } from '../build/project'
import type { BuildReport } from '../build/report'
import { onDisk, runBuilds } from '../build/run-builds'
import { withTimeLimit } from '../build/time-limit'
import type { OutputReport } from '../output/output'
import { SourceCache } from '../site/running/source-cache'
import { formatPath } from '../source/format-problem'
import { reportBuilds } from './build-report'
import { ExitCode, UsageError, type Arguments } from './command'
import { buildNamesOf, openProject, projectOptionsOf, showsLevel } from './open-project'
import type { Terminal } from './terminal'

const MAX_JOBS = 64

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const report = build(args, terminal)
  if (!report) return ExitCode.usage
  const advice = args.flags.has('build') ? '' : " Choose a build with '-b NAME'."
  return reportBuilds(report, terminal, process.uptime() * 1000, advice)
}

/** `undefined` where the name of a build is wrong, which has been reported. */
function build(args: Arguments, terminal: Terminal): BuildReport | undefined {
  const jobs = jobsOf(args)
  const isForced = args.flags.has('force')
  const given = projectOptionsOf(args, terminal)
  const lastRun = new LastRun(given, args.flags.get('build') ?? [])
  const current = isForced ? undefined : lastRun.reportIfCurrent()
  if (current) return current

  return withTimeLimit(given, (limit, limited) => {
    const ledger = lastRun.newLedger()
    const stored = new StoredTexts(limited, ledger, isForced)
    const cache = new SourceCache(stored)
    const options = { ...limited, ledger, cache }
    const project = openProject(limit, options)
    const names = buildNamesOf(args, project, terminal)
    if (!names) return undefined
    const report = runBuilds(project, names, {
      ...onDisk(project, options, isForced),
      jobs,
      steps: limit,
      onProgress: ({ buildName, done, total }) => terminal.showProgress(`Building '${buildName}'`, done, total),
      onFinished: showsLevel(args, 'debug') ? (plan, files) => listChanges(plan, files, terminal) : undefined,
    })
    if (report.builds.length > 0) stored.save(cache)
    if (project.isRepeatable()) lastRun.save(report, ledger)
    return report
  })
}

function jobsOf({ flags }: Arguments): number | undefined {
  const jobs = flags.get('jobs')?.map(Number).at(0)
  if (jobs === undefined || (Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_JOBS)) return jobs
  throw new UsageError(`'--jobs' needs a number from 1 to ${MAX_JOBS}.`)
}

function listChanges({ outputDir }: BuildPlan, { written, removed }: OutputReport, terminal: Terminal): void {
  const folder = formatPath(outputDir, terminal.folder)
  for (const target of written) terminal.say(terminal.paint('dim', `wrote   ${folder}/${target}`))
  for (const target of removed) terminal.say(terminal.paint('dim', `removed ${folder}/${target}`))
}
