import type { Note, Problem } from '../source/problem'
import type { Place } from '../source/source-file'

interface Page {
  readonly targetPath: string
  readonly place: Place
}

interface Entry {
  readonly problem: Problem
  /** By target, so that a page which fails in two builds counts once. */
  readonly pages: Map<string, Page>
}

const MAX_NAMED_PAGES = 3
/** A line that fails in more ways than this has one fault, and its message only quotes what each page gave it. */
const MAX_MESSAGES_AT_PLACE = 20

export function withPageNote(problem: Problem, page: Page): Problem {
  return { ...problem, notes: [...(problem.notes ?? []), pageNote(page)] }
}

function pageNote({ targetPath, place }: Page): Note {
  return { message: `while rendering ${targetPath} from`, place }
}

/** Keeps each problem once, and says how many pages share it. */
export class ProblemList {
  private readonly entries = new Map<string, Entry>()

  addAll(problems: readonly Problem[]): void {
    for (const problem of problems) this.entryFor(problem)
  }

  /** @param problems as rendering gives them, with the page in their last note */
  addForPage(page: Page, problems: readonly Problem[]): void {
    for (const problem of problems) {
      this.entryFor({ ...problem, notes: problem.notes?.slice(0, -1) }).pages.set(page.targetPath, page)
    }
  }

  toArray(): Problem[] {
    return foldedByPlace([...this.entries.values()]).map(({ problem, pages }) => {
      if (pages.size === 0) return problem
      const named = [...pages.values()].slice(0, MAX_NAMED_PAGES)
      const count = pages.size > 1 ? `\n${pages.size} pages have this problem.` : ''
      return { ...problem, message: problem.message + count, notes: [...(problem.notes ?? []), ...named.map(pageNote)] }
    })
  }

  private entryFor(problem: Problem): Entry {
    const key = keyOf(problem)
    const entry = this.entries.get(key) ?? { problem, pages: new Map() }
    this.entries.set(key, entry)
    return entry
  }
}

function foldedByPlace(entries: readonly Entry[]): Entry[] {
  const groups = new Map<string | Entry, Entry[]>()
  for (const entry of entries) {
    const key = entry.pages.size > 0 ? keyOf({ ...atItsUse(entry.problem), message: entry.problem.code }) : entry
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(entry)
  }
  return [...groups.values()].flatMap((group) => {
    if (group.length <= MAX_MESSAGES_AT_PLACE || group[0].problem.code === 'unknown-template') return group
    return { problem: atItsUse(group[0].problem), pages: new Map(group.flatMap(({ pages }) => [...pages])) }
  })
}

/** A date that very many texts lack is one fault, which is the template's. */
function atItsUse(problem: Problem): Problem {
  const [use, ...notes] = problem.notes ?? []
  return problem.code === 'missing-date' && use ? { ...problem, place: use.place, notes } : problem
}

function keyOf({ code, message, place }: Problem): string {
  // A template that was renamed is one problem, although each of its texts names it at a place of its own.
  return code === 'unknown-template' ? message : `${place.file.path}:${place.span.start}:${message}`
}
