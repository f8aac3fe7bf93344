import type { OutputReport } from '../site/output/output'
import type { BuildPlan } from '../site/project'
import { onDisk, runBuilds } from '../site/run-builds'
import { summarize } from '../site/summary'
import { formatPath } from '../source/format-problem'
import { hasErrors } from '../source/problem'
import { ExitCode, type Arguments } from './command'
import { openProject, showsLevel } from './open-project'
import type { Terminal } from './terminal'

const VERDICT_STYLES = { fine: 'green', warnings: 'yellow', errors: 'red' } as const

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const project = openProject(args, terminal)
  const names = (args.flags.get('build') ?? []).flatMap((value) =>
    project.buildNames.includes(value) ? value : value.split(','),
  )
  const misnamed = hasErrors(project.problems) ? [] : names.flatMap((name) => project.problemWithBuild(name) ?? [])
  terminal.report(misnamed)
  if (misnamed.length > 0) return ExitCode.usage

  const report = runBuilds(project, names, {
    ...onDisk(project.root, args.flags.has('force')),
    onProgress: ({ buildName, done, total }) => terminal.showProgress(`Building '${buildName}'`, done, total),
    onFinished: showsLevel(args, 'debug') ? (plan, files) => listChanges(plan, files, terminal) : undefined,
  })
  terminal.report(report.problems)
  const { details, verdict, outcome } = summarize(report, {
    folder: terminal.folder,
    milliseconds: process.uptime() * 1000,
  })
  const advice = names.length === 0 && report.notRun.length > 0 ? " Choose a build with '-b NAME'." : ''
  if (details.length > 0) terminal.say(details.join('\n') + advice)
  terminal.say(terminal.paint(VERDICT_STYLES[outcome], verdict))
  return outcome === 'errors' ? ExitCode.problems : ExitCode.fine
}

function listChanges({ outputDir }: BuildPlan, { written, removed }: OutputReport, terminal: Terminal): void {
  const folder = formatPath(outputDir, terminal.folder)
  for (const target of written) terminal.say(terminal.paint('dim', `wrote   ${folder}/${target}`))
  for (const target of removed) terminal.say(terminal.paint('dim', `removed ${folder}/${target}`))
}
