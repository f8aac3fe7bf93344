import type { OutputReport } from '../site/output/output'
import type { BuildPlan } from '../site/project'
import { onDisk, runBuilds } from '../site/run-builds'
import { formatPath } from '../source/format-problem'
import { reportBuilds } from './build-report'
import { ExitCode, UsageError, type Arguments } from './command'
import { buildNamesOf, openProject, projectOptionsOf, showsLevel, timeLimitFor } from './open-project'
import type { Terminal } from './terminal'
import { SourceCache } from '../site/incremental/source-cache'
import { StoredTexts } from '../site/incremental/stored-texts'

const MAX_JOBS = 64

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const [jobs] = args.flags.get('jobs')?.map(Number) ?? []
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_JOBS))
    throw new UsageError(`'--jobs' needs a number from 1 to ${MAX_JOBS}.`)
  const options = projectOptionsOf(args, terminal)
  const isForced = args.flags.has('force')
  const cache = new SourceCache(new StoredTexts(options.root, options.fileSystem, isForced))
  const project = openProject({ ...options, cache })
  const names = buildNamesOf(args, project, terminal)
  if (!names) return ExitCode.usage

  const report = runBuilds(project, names, {
    ...onDisk(project.root, isForced),
    jobs,
    steps: timeLimitFor(options),
    onProgress: ({ buildName, done, total }) => terminal.showProgress(`Building '${buildName}'`, done, total),
    onFinished: showsLevel(args, 'debug') ? (plan, files) => listChanges(plan, files, terminal) : undefined,
  })
  if (report.builds.length > 0) cache.stored?.save(cache)
  return reportBuilds(
    report,
    terminal,
    process.uptime() * 1000,
    names.length === 0 ? " Choose a build with '-b NAME'." : '',
  )
}

function listChanges({ outputDir }: BuildPlan, { written, removed }: OutputReport, terminal: Terminal): void {
  const folder = formatPath(outputDir, terminal.folder)
  for (const target of written) terminal.say(terminal.paint('dim', `wrote   ${folder}/${target}`))
  for (const target of removed) terminal.say(terminal.paint('dim', `removed ${folder}/${target}`))
}
