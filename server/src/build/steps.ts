import type { ProblemAt } from '../site/running/site-host'

/** How the work of a project's code is run, for a caller that sets it a limit. */
export interface Steps {
  /** For planning, and for tasks. It throws where the work is stopped. */
  runScript<Result>(work: () => Result): Result
  /** Goes on with the next item where the work on one is stopped. */
  forEach<Item>(
    items: readonly Item[],
    work: (item: Item) => void,
    onStop: (item: Item, problemAt: ProblemAt) => void,
  ): void
}

export const UNLIMITED: Steps = {
  runScript: (work) => work(),
  forEach: (items, work) => items.forEach((item) => work(item)),
}
