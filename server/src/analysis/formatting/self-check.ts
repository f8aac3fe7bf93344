/** Whether two versions of a file differ only in white space that means nothing. */
import type { Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { walkJavaScript } from '../../templates/ejs/walk'
import type { CodeDocument } from '../index/code-document'
import { readJavaScript } from './code/javascript'
import type { SpanSet } from './span-set'
import type { Layout } from './text/layout'

export interface Version {
  readonly document: CodeDocument
  /** `undefined` for a file of Groovy. */
  readonly layout: Layout | undefined
}

const PLACES = new Set(['start', 'end', 'documentation'])

/** What the second version changes; `undefined` where it is as good as the first. */
export function differenceOf(before: Version, after: Version): string | undefined {
  const differs = (formOf: (version: Version) => string): boolean => formOf(before) !== formOf(after)
  if (differs(({ document }) => document.file.text.replace(/[ \t]+/g, ''))) return 'more than white space'
  if (!hasSameCode(before.document, after.document)) return 'the meaning of its code'
  if (differs((version) => textBetweenTags(version).replace(/^[ \t]+/gm, '')))
    return 'more of its text than the indentation'
  const shownIn = (version: Version): string => textBetweenTags(version, version.layout?.verbatim)
  return differs(shownIn) ? 'white space that shows in the page' : undefined
}

/** @param only leaves out the lines that do not start in it */
function textBetweenTags({ document: { file }, layout }: Version, only?: SpanSet): string {
  if (!layout) return ''
  const pieces = [...layout.tags, { start: file.text.length }].map(({ start: end }, index) => {
    const start = layout.tags[index - 1]?.end ?? 0
    const text = file.textOf({ start, end })
    return only ? text.replace(/[^\r\n]+/g, (line, offset: number) => (only.has(start + offset) ? line : '')) : text
  })
  return pieces.join('<%>')
}

function hasSameCode(before: CodeDocument, after: CodeDocument): boolean {
  const kindKey = before.language === 'ejs' ? 'type' : 'kind'
  const [old, now] = [before, after].map(nodesOf)
  return old.length === now.length && old.every((node, index) => isAlike(node, now[index], kindKey, true))
}

/** The text of a GSP is left out, since its first line may have text or none by the indentation alone. */
function nodesOf({ parsed: { javaScript, program } }: CodeDocument): object[] {
  const nodes: object[] = []
  if (javaScript !== undefined) {
    const tree = readJavaScript(javaScript)?.program
    if (tree) walkJavaScript(tree, (node) => nodes.push(node))
    return nodes
  }
  const texts = new Set<Node>()
  walk(program, (node) => {
    const parts = node.kind === 'write' ? node.value.parts : []
    if (node.kind === 'write')
      for (const text of [node.value, ...parts.filter(({ kind }) => kind === 'string')]) texts.add(text)
    const isOnlyText = node.kind === 'write' && parts.every(({ kind }) => kind === 'string')
    if (node !== program && !isOnlyText && !texts.has(node)) nodes.push(node)
  })
  return nodes
}

/**
 * Compares two nodes without their places, and with only the kinds of their children.
 * @param kindKey the key that tells a node from other objects
 */
function isAlike(a: unknown, b: unknown, kindKey: string, isRoot = false): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b)
  const [left, right] = [a, b] as Record<string, unknown>[]
  if (!isRoot && kindKey in left) return left[kindKey] === right[kindKey]
  const keys = Object.keys(left)
  if (keys.length !== Object.keys(right).length) return false
  return keys.every((key) => PLACES.has(key) || isAlike(left[key], right[key], kindKey))
}
