/** What the command and the editor say when builds have run. */
import { counted } from '../source/counted'
import { formatPath } from '../source/format-problem'
import type { Problem } from '../source/problem'
import type { BuildReport, BuildResult } from './report'

interface SummaryOptions {
  /** Output folders below this folder are shown relative to it. */
  readonly folder: string
  readonly milliseconds: number
}

interface Summary {
  /** One sentence for each build that ran, then one that names the builds that did not. */
  readonly details: readonly string[]
  /** One sentence on the run as a whole. */
  readonly verdict: string
  readonly outcome: 'fine' | 'warnings' | 'errors'
}

export function summarize(
  { builds, notRun, problems, wasStopped }: BuildReport,
  { folder, milliseconds }: SummaryOptions,
): Summary {
  const details = builds.map((build) => describeBuild(build, folder))
  if (builds.length > 0 && notRun.length > 0) details.push(`Not run: ${notRun.map((name) => `'${name}'`).join(', ')}.`)
  const found = countsOfProblems(problems)
  if (wasStopped) return { details, verdict: 'The build had to be stopped.', outcome: 'errors' }
  if (countOf(problems, 'error') > 0) {
    const verdict = builds.length > 0 ? `Failed with ${found}.` : `Failed with ${found}. Nothing was written.`
    return { details, verdict, outcome: 'errors' }
  }
  const verdict = `Done in ${formatDuration(milliseconds)}${found && `, with ${found}`}.`
  return { details, verdict, outcome: problems.length > 0 ? 'warnings' : 'fine' }
}

/** `''` for none. */
export function countsOfProblems(problems: readonly Problem[]): string {
  const counts = (['error', 'warning'] as const).map((severity) => countedIfAny(countOf(problems, severity), severity))
  return counts.filter(Boolean).join(' and ')
}

function describeBuild(build: BuildResult, folder: string): string {
  const made = [countedIfAny(build.pageCount, 'page') || 'no pages', countedIfAny(build.assetCount, 'asset')]
  const changes = Object.entries({
    written: build.writtenCount,
    unchanged: build.unchangedCount,
    removed: build.removedCount,
  }).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []))
  const into = `in ${formatPath(build.outputDir, folder)}/${changes.length > 0 ? ` (${changes.join(', ')})` : ''}`
  const failed = build.failedPageCount > 0 ? ` ${countedIfAny(build.failedPageCount, 'page')} failed.` : ''
  const unused = countedIfAny(build.unusedTextCount, 'text')
  const leftOut = [countedIfAny(build.draftCount, 'draft'), unused && `${unused} without a page`].filter(Boolean)
  const omission = leftOut.length > 0 ? ` Left out ${leftOut.join(' and ')}.` : ''
  return `Built '${build.name}': ${made.filter(Boolean).join(' and ')} ${into}.${failed}${omission}`
}

function countOf(problems: readonly Problem[], wanted: Problem['severity']): number {
  return problems.filter(({ severity }) => severity === wanted).length
}

/** `''` for none. */
function countedIfAny(count: number, noun: string): string {
  return count === 0 ? '' : counted(count, noun)
}

function formatDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}
