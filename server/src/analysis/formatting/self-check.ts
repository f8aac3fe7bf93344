/** Whether two versions of a file differ only in white space that means nothing. */
import type { Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { walkJavaScript } from '../../templates/ejs/walk'
import type { CodeDocument } from '../index/code-document'
import { readJavaScript } from './code/javascript'
import type { Layout } from './text/layout'

export interface Version {
  readonly document: CodeDocument
  /** `undefined` for a file of Groovy. */
  readonly layout: Layout | undefined
}

const PLACES = new Set(['start', 'end', 'documentation'])

const ASPECTS: Readonly<Record<string, (version: Version) => string>> = {
  'more than white space': ({ document }) => document.file.text.replace(/[ \t]+/g, ''),
  'the meaning of its code': ({ document }) =>
    document.parsed.javaScript === undefined
      ? formOfGroovy(document.parsed.program)
      : formOfJavaScript(document.parsed.javaScript),
  'more of its text than the indentation': ({ document, layout }) =>
    (layout ? textBetweenTags(document, layout) : '').replace(/^[ \t]+/gm, ''),
  'white space that shows in the page': ({ document, layout }) =>
    layout ? textBetweenTags(document, layout, (offset) => layout.verbatim.has(offset)) : '',
}

/** What the second version changes; `undefined` where it is as good as the first. */
export function differenceOf(before: Version, after: Version): string | undefined {
  return Object.entries(ASPECTS).find(([, formOf]) => formOf(before) !== formOf(after))?.[0]
}

/** @param counts asked of the start of each line */
function textBetweenTags(
  { file }: CodeDocument,
  { tags }: Layout,
  counts: (offset: number) => boolean = () => true,
): string {
  const { length } = file.text
  return [...tags, { start: length }]
    .map(({ start: end }, index) => {
      const start = tags[index - 1]?.end ?? 0
      return file
        .textOf({ start, end })
        .replace(/[^\r\n]+/g, (line, offset: number) => (counts(start + offset) ? line : ''))
    })
    .join('<%>')
}

/** The text of a GSP is left out, since its first line may have text or none by the indentation alone. */
function formOfGroovy(program: Node): string {
  const forms: string[] = []
  const isText = (node: Node): boolean =>
    node.kind === 'write' && node.value.parts.every(({ kind }) => kind === 'string')
  const written = new Set<Node>()
  walk(program, (node) => {
    if (node.kind === 'write') for (const part of [node.value, ...node.value.parts]) written.add(part)
    if (isText(node) || (written.has(node) && node.kind === 'string')) return false
    const isHolder = node.kind === 'program' || (written.has(node) && node.kind === 'interpolated')
    if (!isHolder) forms.push(ownFormOf(node, 'kind'))
    return true
  })
  return forms.join('\n')
}

function formOfJavaScript(code: string): string {
  const forms: string[] = []
  const program = readJavaScript(code)?.program
  if (program) walkJavaScript(program, (node) => forms.push(ownFormOf(node, 'type')))
  return forms.join('\n')
}

/**
 * A node without its place, and with only the kinds of its children.
 * @param kindKey the key that tells a node from other objects
 */
function ownFormOf(node: object, kindKey: string): string {
  return JSON.stringify(node, (key, value: unknown) => {
    if (PLACES.has(key)) return undefined
    if (typeof value === 'bigint') return String(value)
    const isChild = value !== node && typeof value === 'object' && value !== null && kindKey in value
    return isChild ? (value as Record<string, unknown>)[kindKey] : value
  })
}
