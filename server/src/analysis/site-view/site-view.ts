/** The tree of a site's pages by address, and of what they are made from. */
import { counted } from '../../source/counted'
import { lazy } from '../../source/lazy'
import { nameOf } from '../../source/paths'
import type { Problem, Severity } from '../../source/problem'
import type { Site } from '../model/site'
import type { SiteItem } from './items'
import type { ListedPage } from './pages'
import { pageProblemOf, type PageProblem } from './reports'

const INDEX = 'index.html'
const ROLE_ORDER = ['page', 'template', 'layout', 'part', 'other', 'file', 'text']
const byName = lazy(() => new Intl.Collator('en', { numeric: true }).compare)

/** What the user is shown of the problems. */
export interface ShownProblems {
  inFile(path: string): readonly Problem[]
  /** @param problems of a render */
  among(problems: readonly PageProblem[]): readonly PageProblem[]
}

/** It holds until the site or its problems change. */
export class SiteView {
  private readonly groups = lazy(() => {
    const { texts, code } = this.site.index
    const sources = new Set(this.pages.map(({ source }) => source))
    const shared = [...code.values()].filter(({ role }) => role === 'template' || role === 'part' || role === 'layout')
    return new Map([
      ['Texts without a page', [...texts.byPath.keys()].filter((path) => !sources.has(path)).sort(byName())],
      ['Templates and parts', this.byRole(shared.map(({ file }) => file.path).sort(byName()))],
    ])
  })

  /** The pages that use each file. Thousands of them have the same ingredients, and so come as one list. */
  private readonly users = lazy(() => {
    const byPath = new Map<string, ListedPage[][]>()
    const add = (path: string, pages: ListedPage[]): unknown =>
      byPath.get(path)?.push(pages) ?? byPath.set(path, [pages])
    for (const [{ paths }, pages] of groupedBy(this.pages, ({ ingredients }) => ingredients)) {
      for (const path of paths) add(path, pages)
      for (const page of pages) if (page.source !== undefined && !paths.includes(page.source)) add(page.source, [page])
    }
    return byPath
  })

  constructor(
    private readonly site: Site,
    private readonly pages: readonly ListedPage[],
    private readonly problems: ShownProblems,
  ) {}

  /** @param key of an item, or `undefined` for the top */
  childrenOf(key: string | undefined): SiteItem[] {
    const [, kind, name = ''] = /^(\w+):([^]*)$/.exec(key ?? '') ?? []
    if (kind === 'folder') return this.inFolder(name)
    if (kind === 'page') return this.pages.flatMap((page) => (page.target === name ? this.makingOf(page) : []))
    if (kind === 'file') return this.usersOf(name)
    if (kind === 'group') return (this.groups().get(name) ?? []).map((path) => this.fileItem(path))
    const groups = [...this.groups()].filter(([, paths]) => paths.length > 0)
    // The pages are then those of the last run that worked.
    const ofScripts = this.site.scripts.flatMap(({ file }) => this.problems.inFile(file.path))
    const failures = ofScripts.filter(({ severity }) => severity === 'error').map(pageProblemOf)
    return [
      ...failures.slice(0, 1).map(problemItem),
      ...this.inFolder(''),
      ...groups.map(([label, paths]) => this.groupItem(label, paths)),
    ]
  }

  private groupItem(label: string, paths: readonly string[]): SiteItem {
    const severity = worstOf(paths.flatMap((path) => this.problems.inFile(path)))
    return { key: `group:${label}`, kind: 'group', label, description: `${paths.length}`, hasChildren: true, severity }
  }

  /** @param prefix empty, or with a final `/`. A folder that holds only its index is shown as that page. */
  private inFolder(prefix: string): SiteItem[] {
    const below = this.pages.filter(({ target }) => target.startsWith(prefix))
    const byStep = groupedBy(below, ({ target }) => /^[^/]*\/?/.exec(target.slice(prefix.length))?.[0] ?? '')
    const items = Array.from(byStep, ([step, pages]): SiteItem => {
      const isPage = pages.length === 1 && [prefix + step, prefix + step + INDEX].includes(pages[0].target)
      if (isPage) return this.pageItem(pages[0], step === INDEX ? `/${prefix}` : step)
      const severity = worstOf(pages.flatMap((page) => this.problemsOf(page)))
      const description = counted(pages.length, 'page')
      return { key: `folder:${prefix}${step}`, kind: 'folder', label: step, description, hasChildren: true, severity }
    })
    const rankOf = ({ kind, target }: SiteItem): number => (target === prefix + INDEX ? 0 : kind === 'folder' ? 1 : 2)
    return items.sort((a, b) => rankOf(a) - rankOf(b) || byName()(a.label, b.label))
  }

  private pageItem(page: ListedPage, label = addressOf(page)): SiteItem {
    const { target, source, title, isDraft } = page
    const problems = this.problemsOf(page)
    const remarks = [isDraft && 'draft', problems.length > 0 && counted(problems.length, 'problem'), title]
    const description = remarks.filter(Boolean).join(' · ')
    return {
      key: `page:${target}`,
      kind: isDraft ? 'draft' : 'page',
      label,
      description,
      tooltip: [addressOf(page), description, source && this.site.shown(source)].filter(Boolean).join('\n'),
      hasChildren: source !== undefined || problems.length > 0,
      severity: worstOf(problems),
      source: source === undefined ? undefined : { path: source },
      target,
    }
  }

  private problemsOf({ source, problems }: ListedPage): PageProblem[] {
    const own = source === undefined ? [] : this.problems.inFile(source).map(pageProblemOf)
    return [...own, ...this.problems.among(problems).filter(({ path }) => path !== source)]
  }

  private makingOf(page: ListedPage): SiteItem[] {
    const { source, ingredients } = page
    const others = ingredients.paths.filter((path) => path !== source && this.site.index.kindOf(path) === 'file')
    const note: SiteItem = { key: 'note:', kind: 'note', label: 'The front matter of other texts', hasChildren: false }
    return [
      ...this.problemsOf(page).map(problemItem),
      ...[...(source === undefined ? [] : [source]), ...this.byRole(others)].map((path) => this.fileItem(path, page)),
      ...(ingredients.hasFrontMatterOfOthers ? [note] : []),
    ]
  }

  /** @param parent the page below which it stands */
  private fileItem(path: string, parent?: ListedPage): SiteItem {
    const users = this.users().get(path) ?? []
    const count = users.reduce((sum, pages) => sum + pages.length, 0)
    const isOnlyOfParent = parent !== undefined && users.every((pages) => pages.every((page) => page === parent))
    return {
      key: `file:${path}`,
      kind: 'file',
      label: this.site.shown(path),
      description: isOnlyOfParent ? undefined : `in ${count === 0 ? 'no page' : counted(count, 'page')}`,
      hasChildren: count > 0 && !isOnlyOfParent,
      severity: worstOf(this.problems.inFile(path)),
      source: { path },
    }
  }

  private usersOf(path: string): SiteItem[] {
    const items = (this.users().get(path) ?? []).flat().map((page) => this.pageItem(page))
    return items.sort((a, b) => byName()(a.label, b.label))
  }

  private byRole(paths: readonly string[]): string[] {
    const { code, texts } = this.site.index
    const rankOf = (path: string): number =>
      ROLE_ORDER.indexOf((code.get(path) ?? texts.byPath.get(path))?.role ?? 'file')
    return paths.toSorted((a, b) => rankOf(a) - rankOf(b))
  }
}

function problemItem({ severity, message, path, line, column }: PageProblem, index: number): SiteItem {
  const texts = { label: message, description: `${nameOf(path)}:${line}` }
  return {
    key: `problem:${index}`,
    kind: 'problem',
    ...texts,
    hasChildren: false,
    severity,
    source: { path, line, column },
  }
}

function addressOf({ target }: ListedPage): string {
  return `/${target}`.replace(/\/index\.html$/, '/')
}

function worstOf(problems: readonly { readonly severity: Severity }[]): Severity | undefined {
  return problems.find(({ severity }) => severity === 'error')?.severity ?? problems.at(0)?.severity
}

function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item])
  return groups
}
