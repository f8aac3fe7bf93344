import type { BuildReport } from '../build/report'
import { summarize } from '../build/summary'
import { ExitCode } from './command'
import type { Terminal } from './terminal'

const VERDICT_STYLES = { fine: 'green', warnings: 'yellow', errors: 'red' } as const

/** @param advice follows the names of the builds that did not run */
export function reportBuilds(report: BuildReport, terminal: Terminal, milliseconds: number, advice = ''): ExitCode {
  terminal.report(report.problems)
  const { details, verdict, outcome } = summarize(report, { folder: terminal.folder, milliseconds })
  if (details.length > 0) terminal.say(details.join('\n') + (report.notRun.length > 0 ? advice : ''))
  terminal.say(terminal.paint(VERDICT_STYLES[outcome], verdict))
  return outcome === 'errors' ? ExitCode.problems : ExitCode.fine
}
