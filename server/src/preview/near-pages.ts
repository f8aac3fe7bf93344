import type { PlannedPage } from '../build/project'
import { nameOf } from '../source/paths'
import { nearNames } from '../source/suggestions'

const MAX_PAGES = 12

/** The pages to offer in the place of a missing one, and the sentence that leads to them. */
export function nearPages(path: string, all: readonly PlannedPage[]): { introduction: string; pages: PlannedPage[] } {
  if (all.length === 0) {
    return { introduction: "This site has no pages yet. Add a file to pages/, or 'template:' to a text.", pages: [] }
  }
  const byTarget = new Map(all.map((page) => [page.targetPath, page]))
  const name = nameOf(path).includes('.') ? path : `${path}.html`
  const nearFileNames = new Set(
    nearNames(
      nameOf(name),
      all.map(({ targetPath }) => nameOf(targetPath)),
    ),
  )
  const near = new Set([
    ...nearNames(name, byTarget.keys()).flatMap((target) => byTarget.get(target) ?? []),
    ...all.filter(({ targetPath }) => nearFileNames.has(nameOf(targetPath))),
  ])
  if (near.size > 0) return { introduction: 'Did you mean one of these?', pages: [...near].slice(0, MAX_PAGES) }
  const pages = all.toSorted((a, b) => stepsBetween(path, a.targetPath) - stepsBetween(path, b.targetPath))
  return { introduction: 'The nearest pages are:', pages: pages.slice(0, MAX_PAGES) }
}

/** How many folders lie on the way from one to the other. */
function stepsBetween(from: string, to: string): number {
  const up = from.split('/').slice(0, -1)
  const down = to.split('/').slice(0, -1)
  let shared = 0
  while (shared < up.length && up[shared] === down[shared]) shared++
  return up.length + down.length - 2 * shared
}
