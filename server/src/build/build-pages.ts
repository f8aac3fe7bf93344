import { OutputFailure, type FailureList, type Output } from '../output/output'
import type { ProblemList } from '../site/problem-list'
import type { PageCache } from './cache/page-cache'
import type { BuildPlan, PlannedPage } from './project'
import type { Steps } from './steps'

interface PageWork {
  readonly output: Output
  readonly problems: ProblemList
  readonly failures: FailureList
  readonly cache: PageCache | undefined
  readonly steps: Steps
  readonly jobs: number | undefined
  /** Gathers what the pages use, as `RenderResult` has it. */
  readonly used: Set<string>
  /** Called for each page. */
  advance(): void
}

/** Renders and writes the pages that are stale, and gives the number of all whose files are right. */
export function buildPages(
  plan: BuildPlan,
  { output, problems, failures, cache, steps, jobs, used, advance }: PageWork,
): number {
  const stale = new Set(plan.pages.filter((page) => !cache?.isFresh(page)))
  for (const page of stale) page.convertAhead?.()
  const writer = output.openPages(stale.size, jobs)
  let rightCount = 0
  /** A page that cannot be repeated may have changed what the pages after it see. */
  let isDisturbed = false
  /** The code that was stopped may have left something half done, so no later run relies on what follows. */
  let wasStopped = false

  function reuse(page: PlannedPage): boolean {
    if (stale.has(page) || (isDisturbed && !cache?.isFresh(page)) || !output.reuse(page.targetPath)) return false
    cache?.keep(page)
    for (const path of cache?.usedBy(page) ?? []) used.add(path)
    rightCount++
    return true
  }

  /** The file of a page that has failed stays as it was, and so do its pictures. */
  function keep(page: PlannedPage): void {
    const earlier = cache?.usedBy(page) ?? []
    output.keep(page.targetPath)
    for (const path of earlier) {
      const file = plan.linkableFiles().at(path)
      if (file) output.keep(file.targetPath)
    }
    cache?.add(page, earlier)
  }

  function build(page: PlannedPage): void {
    const { html, problems: found, reads, used: own = [] } = page.render(output)
    problems.addForPage(page, found)
    isDisturbed ||= reads === undefined
    if (html === undefined) return keep(page)
    for (const path of own) used.add(path)
    const basis = cache && !wasStopped && reads !== undefined ? { reads, stamp: page.stampFor(reads) } : undefined
    writer.write(page.targetPath, html, (outcome) => {
      if (outcome instanceof OutputFailure) return failures.add(outcome, page.place)
      rightCount++
      cache?.add(page, own, basis && outcome.stamp !== undefined ? { file: outcome.stamp, ...basis } : undefined)
    })
  }

  try {
    steps.forEach(
      plan.pages,
      (page) => {
        if (!reuse(page)) build(page)
        advance()
      },
      (page, problemAt) => {
        problems.addForPage(page, [page.abandon(problemAt)])
        keep(page)
        wasStopped = true
        advance()
      },
    )
  } finally {
    writer.close()
  }
  cache?.save()
  return rightCount
}
