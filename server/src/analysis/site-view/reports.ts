/** What rendering has shown of each page, for the site's view. It is plain data, so that it can leave the worker. */
import { pathOfInput, type DiskInput, type Input } from '../../site/inputs/input'
import { inputsIn } from '../../site/inputs/reads'
import { unescapeHtml } from '../../source/html-escapes'
import type { Problem, Severity } from '../../source/problem'
import { asUserWants } from '../checks/severities'

const MAX_PROBLEMS = 5
const TITLE = /<title\b[^<>]*>([^<]{0,300})<\/title>/i

export interface PageProblem {
  readonly severity: Severity
  readonly code: string
  readonly message: string
  readonly path: string
  /** Both count from 1. */
  readonly line: number
  readonly column: number
}

/** What a page is made from, beside its own text. */
export interface Ingredients {
  /** Absolute, in the order of their first use. Some may be of files that were only looked for. */
  readonly paths: readonly string[]
  readonly hasFrontMatterOfOthers: boolean
}

export interface PageReport {
  readonly title: string | undefined
  readonly template: string | undefined
  /** An index of `PageReports.ingredients`. */
  readonly ingredients: number
  readonly problems: readonly PageProblem[]
}

export interface PageReports {
  /** By build, then by target. */
  readonly pages: ReadonlyMap<string, ReadonlyMap<string, PageReport>>
  /** Most pages of a template share theirs, so each is here once. */
  readonly ingredients: readonly Ingredients[]
}

/** What is kept of one render. */
export interface RenderedPage {
  readonly build: string
  readonly target: string
  readonly template: string | undefined
  readonly notes: { readonly title: string | undefined; readonly inputs: string }
  readonly problems: readonly Problem[]
}

/** @param shared holds one copy of each list of inputs */
export function notesOf(
  html: string | undefined,
  inputs: ReadonlySet<Input>,
  shared: Map<string, string>,
): RenderedPage['notes'] {
  const list = [...inputs].filter((input) => /^(?:text:|bytes:|frontMatter$)/.test(input)).join('\0')
  if (!shared.has(list)) shared.set(list, list)
  // A slice would keep all of the page in memory.
  return { title: structuredClone(TITLE.exec(html ?? '')?.[1]), inputs: shared.get(list) ?? list }
}

export function reportsOf(rendered: Iterable<RenderedPage>): PageReports {
  const pages = new Map<string, Map<string, PageReport>>()
  const indexes = new Map<string, number>()
  for (const { build, target, template, notes, problems } of rendered) {
    if (!indexes.has(notes.inputs)) indexes.set(notes.inputs, indexes.size)
    if (!pages.has(build)) pages.set(build, new Map())
    pages.get(build)?.set(target, {
      title: notes.title && unescapeHtml(notes.title).replace(/\s+/g, ' ').trim(),
      template,
      ingredients: indexes.get(notes.inputs) ?? 0,
      problems: asUserWants(problems, () => undefined)
        .slice(0, MAX_PROBLEMS)
        .map(pageProblemOf),
    })
  }
  return { pages, ingredients: Array.from(indexes.keys(), ingredientsOf) }
}

export function pageProblemOf({ severity, code, message, place: { file, span } }: Problem): PageProblem {
  return { severity, code, message: message.split('\n')[0], path: file.path, ...file.lineAndColumn(span.start) }
}

function ingredientsOf(list: string): Ingredients {
  const inputs = inputsIn(list)
  const paths = inputs.flatMap((input) => (input === 'frontMatter' ? [] : pathOfInput(input as DiskInput)))
  return { paths: [...new Set(paths)], hasFrontMatterOfOthers: inputs.includes('frontMatter') }
}
