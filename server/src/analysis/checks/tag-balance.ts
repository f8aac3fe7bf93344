/** Which tags of a file find no partner in it. Names are counted and not nested, since end tags may be left out. */
import type { Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { FILLER } from '../html/masking'
import { tagsIn, type Tag } from '../html/tags'
import type { CodeDocument } from '../index/code-document'

export interface TagBalance {
  /** The elements that the file may leave open, in its text or in its strings. A computed name has `FILLER` in it. */
  readonly leftOpen: ReadonlySet<string>
  /** The end tags for which no start tag of the file is open, however its branches go. */
  readonly unopened: readonly Tag[]
}

const BRANCH = /^(?:block|closure|method|if|for|forIn|while|case)$/

const known = new WeakMap<CodeDocument, TagBalance>()

export function tagBalanceOf(document: CodeDocument): TagBalance {
  if (!known.has(document)) known.set(document, balanceOf(document))
  return known.get(document) as TagBalance
}

function balanceOf(document: CodeDocument): TagBalance {
  const { program } = document.parsed
  /** What each branch has opened itself, and not closed. */
  const open = new Map<Node, Tag[]>()
  const unopened: Tag[] = []
  const leftOpen = new Set(openedByStringsIn(document))
  const inFunctions = new Set<Tag>()
  for (const [tag, branches] of withBranches(program, document.hasTags ? tagsIn(document.html()) : [])) {
    if (branches.some(({ kind }) => kind === 'closure' || kind === 'method')) inFunctions.add(tag)
    const own = open.get(branches[0]) ?? []
    open.set(branches[0], own)
    const index = own.findLastIndex(({ name }) => mayOpen([name], tag.name))
    if (tag.kind !== 'end') own.push(tag)
    else if (index >= 0) own.splice(index, 1)
    else if (!branches.some((outer) => open.get(outer)?.some(({ name }) => mayOpen([name], tag.name))))
      unopened.push(tag)
  }
  const startsIn = (tags: readonly Tag[]): string[] =>
    tags.filter(({ kind }) => kind === 'start').map(({ name }) => name)
  const inBranches = [...open].flatMap(([branch, tags]) => (branch === program ? [] : startsIn(tags)))
  const explains = new Set([...leftOpen, ...inBranches])
  const atTop = new Set(startsIn(open.get(program) ?? []))
  // A branch may run many times and a function at any time, so the order of their tags in the file tells nothing.
  const isExplained = (tag: Tag): boolean =>
    mayOpen(explains, tag.name) || (inFunctions.has(tag) && mayOpen(atTop, tag.name))
  return {
    leftOpen: new Set([...explains, ...atTop]),
    unopened: unopened.filter((tag) => !isExplained(tag)),
  }
}

/** Each tag with the branches around it, the innermost first. */
function* withBranches(program: Node, tags: readonly Tag[]): Iterable<[Tag, Node[]]> {
  const branches: Node[] = []
  walk(program, (node) => void (BRANCH.test(node.kind) && branches.push(node)))
  let around = [program]
  let next = 0
  for (const tag of tags) {
    while (branches[next]?.start <= tag.start) around.unshift(branches[next++])
    around = around.filter((branch) => branch === program || branch.end >= tag.start)
    yield [tag, around]
  }
}

/** For a file of plain HTML. */
export function leftOpenIn(html: string): string[] {
  const counts = new Map<string, number>()
  const steps = { start: 1, empty: 0, end: -1 }
  for (const { name, kind } of tagsIn(html)) counts.set(name, Math.max(0, (counts.get(name) ?? 0) + steps[kind]))
  return [...counts].flatMap(([name, count]) => (count > 0 ? [name] : []))
}

/** Whether one of the names is this one, or may be so once it is computed. */
export function mayOpen(names: Iterable<string>, name: string): boolean {
  const startOf = (each: string): string => each.slice(0, each.indexOf(FILLER))
  return [...names].some((each) => each === name || (each.includes(FILLER) && name.startsWith(startOf(each))))
}

/** A string may stop anywhere, as `'<a href="' + url` does, so its tags are only looked for by their start. */
function openedByStringsIn(document: CodeDocument): string[] {
  const names: string[] = []
  walk(document.parsed.program, (node) => {
    const isString = node.kind === 'string' || node.kind === 'interpolated'
    if (!isString || document.parentOf(node)?.kind === 'write' || document.parentOf(node)?.kind === 'interpolated')
      return
    const text = document.file.textOf(node)
    for (const [, name, computed] of text.matchAll(/<([a-z][\w:-]*|(?=[$'"`]))([$'"`])?/gi)) {
      const isLeftOpen = text.split(`<${name}`).length > text.split(`</${name}`).length
      if (isLeftOpen) names.push(name.toLowerCase() + (computed ? FILLER : ''))
    }
  })
  // Where each branch starts the one tag in its own way, the tokenizer sees only the first.
  for (const [, name] of document.file.text.matchAll(/%><([a-z][\w-]*)[^<>]*<%(?![-=])/gi))
    names.push(name.toLowerCase())
  // A tag whose name starts with code is none to the tokenizer.
  return document.hasTags && document.html().includes(`<${FILLER}`) ? [...names, FILLER] : names
}
