import { OutputFailure, type Output, type OutputReport } from '../output/output'
import type { ProblemList } from '../site/problem-list'
import type { PageCache } from './cache/page-cache'
import type { Witness } from './cache/witness'
import type { BuildPlan, PlannedPage } from './project'
import type { BuildProgress } from './report'
import { UNLIMITED, type Steps } from './steps'

/**
 * Renders and writes the pages that are stale, and gives the number of all whose files are right.
 * @param advance is called for each page
 */
export function buildPages(
  plan: BuildPlan,
  output: Output,
  problems: ProblemList,
  { openCache, jobs, steps = UNLIMITED }: RunOptions,
  advance: () => void,
): number {
  let cache = openCache?.(plan)
  const stale = new Set(plan.pages.filter((page) => !cache?.reuse(page, output)))
  let rightCount = plan.pages.length - stale.size
  const stopConverting = jobs === 1 ? undefined : plan.convertAhead?.([...stale], jobs)
  const writer = output.openPages(stale.size, jobs)

  function build(page: PlannedPage): void {
    const { html, problems: found, reads } = page.render(output)
    problems.addForPage(page, found)
    if (html === undefined) return output.keep(page.targetPath)
    writer.write(page.targetPath, html, (outcome) => {
      if (outcome instanceof OutputFailure) return problems.addAll([outcome.problemAt(page.place)])
      rightCount++
      if (reads !== undefined && outcome.stamp !== undefined) cache?.add(page, reads, outcome.stamp)
    })
  }

  steps.forEach(
    plan.pages,
    (page) => {
      if (stale.has(page)) build(page)
      advance()
    },
    (page, problemAt) => {
      problems.addForPage(page, [page.abandon(problemAt)])
      output.keep(page.targetPath)
      // The code that was stopped may have left something half done, so no later run relies on this one.
      cache = undefined
      advance()
    },
  )
  stopConverting?.()
  writer.close()
  cache?.save()
  return rightCount
}

export interface RunOptions {
  readonly steps?: Steps
  /** Called once for each build that can write. */
  openOutput(plan: BuildPlan): Output
  /** How many threads may work at once. Without it, the cores and the amount of work decide. */
  readonly jobs?: number
  /** Without it, every page is rendered. */
  openCache?(plan: BuildPlan): PageCache
  /** Is told of the assets, which are copied past the project's file system. */
  readonly witness?: Witness
  /** Called after each page, asset and task. */
  onProgress?(progress: BuildProgress): void
  /** Called when a build has written and removed all its files. */
  onFinished?(plan: BuildPlan, files: OutputReport): void
}
