import type { OutputReport } from '../site/output/output'
import type { BuildPlan } from '../site/project'
import { onDisk, runBuilds } from '../site/run-builds'
import { formatPath } from '../source/format-problem'
import { reportBuilds } from './build-report'
import { ExitCode, type Arguments } from './command'
import { buildNamesOf, openProject, projectOptionsOf, showsLevel } from './open-project'
import type { Terminal } from './terminal'

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const project = openProject(projectOptionsOf(args, terminal))
  const names = buildNamesOf(args, project, terminal)
  if (!names) return ExitCode.usage

  const report = runBuilds(project, names, {
    ...onDisk(project.root, args.flags.has('force')),
    onProgress: ({ buildName, done, total }) => terminal.showProgress(`Building '${buildName}'`, done, total),
    onFinished: showsLevel(args, 'debug') ? (plan, files) => listChanges(plan, files, terminal) : undefined,
  })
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
