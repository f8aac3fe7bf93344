/** What a string may hold, where only the code around it tells. */
import type { Node } from '../../groovy/syntax/tree'
import { nameOfCall, spanInsideQuotes, stringIn } from '../../groovy/types/literals'
import { asInstanceOf } from '../../groovy/types/type'
import type { TypedProgram } from '../../groovy/types/typed-program'
import { decode, folderOf } from '../../site/links/link-paths'
import { TextClass } from '../../site/sources/text'
import { pageTarget } from '../../site/tasks/target-paths'
import type { Span } from '../../source/source-file'
import { spellLink } from '../html/spelling'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { isAttribute } from '../model/tags'
import type { LinkSetting } from '../paths/source-link'
import { fileCompletions, type Completions } from './completion-item'
import { placeholderCompletions } from './front-matter-completion'
import { linkCompletions } from './link-completion'

const LINK_ATTRIBUTE = /\b(?:href|src)=["']([^"'\s<>$:]*)$/

/** @param asTyped gives a span of the document in the text that the user has */
export function stringCompletionsAt(
  site: Site,
  document: CodeDocument,
  offset: number,
  asTyped: (span: Span) => Span,
): Completions | undefined {
  const [node, ...around] = document.nodesAt(offset + 1)
  if (node.kind !== 'string') return undefined
  const inside = spanInsideQuotes(document.file, node)
  if (inside.start === node.start) return undefined
  const before = document.file.textOf({ start: inside.start, end: offset })
  const typed = site.typed(document)
  if (isComparedWithTextPath(around[0], typed)) {
    return fileCompletions(site.index.names.text.keys(), before, asTyped(inside))
  }
  if (isNameOfModel(node, around[0], typed)) return modelCompletions(site, asTyped(inside))
  const [entry] = around
  const isInDefaults =
    document.isBuildScript && around.some((each) => each.kind === 'call' && nameOfCall(each) === 'defaults')
  if (isInDefaults) return defaultsCompletions(site, entry, before, asTyped(inside), offset)
  const isLink = entry.kind === 'entry' && entry.value === node && /^(?:href|src)$/.test(stringIn(entry.key) ?? '')
  return isLink && isAttribute(site, document, entry)
    ? linkCompletions(site, document, before, offset, settingOf(site, document), { end: asTyped(inside).end })
    : undefined
}

/** In an `href` or a `src` between the tags of GSP and EJS. */
export function htmlLinkCompletionsAt(site: Site, document: CodeDocument, offset: number): Completions | undefined {
  const { text } = document.file
  const before = LINK_ATTRIBUTE.exec(text.slice(Math.max(0, offset - 300), offset))?.[1]
  if (before === undefined) return undefined
  const rest = /^[\w./-]*/.exec(text.slice(offset, offset + 300))?.[0] ?? ''
  const found = linkCompletions(site, document, before, offset, settingOf(site, document), {
    end: offset + rest.length,
  })
  if (document.role === 'page' || /^\/|#/.test(before)) return found
  // A template or a part serves pages at any depth.
  const [opening, closing] = document.language === 'ejs' ? ['<%=', '%>'] : ['${', '}']
  const items = found.items.map((item) => ({
    ...item,
    text: `${opening} urlBuilder.relative('${spellLink(decode(item.label), 'path', document.file.at())}') ${closing}`,
  }))
  return { ...found, items }
}

/** @param parent that of the string: the call `defaults`, or an assignment in its block */
function defaultsCompletions(
  { index }: Site,
  parent: Node,
  before: string,
  span: Span,
  offset: number,
): Completions | undefined {
  if (parent.kind === 'call' && nameOfCall(parent) === 'defaults') {
    const folders = new Set(Array.from(index.names.text.keys(), (name) => folderOf(name).slice(0, -1)))
    return fileCompletions([...folders].filter(Boolean), before, span)
  }
  const key = parent.kind === 'assignment' && parent.target.kind === 'identifier' ? parent.target.name : undefined
  if (key === 'template') return fileCompletions(index.names.template.keys(), before, span)
  return key === 'permalink' ? placeholderCompletions(before, offset) : undefined
}

function isComparedWithTextPath(comparison: Node, typed: TypedProgram): boolean {
  if (comparison.kind !== 'binary' || !/^[=!]==?$/.test(comparison.operator)) return false
  const { left } = comparison
  const isPath = left.kind === 'property' && stringIn(left.name) === 'path'
  return isPath && asInstanceOf(typed.typeOf(left.target), TextClass) !== undefined
}

function isNameOfModel(name: Node, call: Node, typed: TypedProgram): boolean {
  if (call.kind !== 'call' || !call.target || call.args[0] !== name) return false
  const receiver = typed.typeOf(call.target)
  const isOfModels = receiver.kind === 'instance' && receiver.of.simpleName === 'ModelCollection'
  return isOfModels && /^(?:get|find)ByName(?:AndType)?$/.test(stringIn(call.name) ?? '')
}

function modelCompletions({ facts }: Site, span: Span): Completions {
  const names = new Set(facts.flatMap(({ modelNames }) => modelNames))
  return { span, items: Array.from(names, (label) => ({ label, kind: 'value', rank: 0 })) }
}

/** Only a page knows the folder that its links start from. Any other file gets them as from the root. */
function settingOf({ targets }: Site, { role, name, file }: CodeDocument): LinkSetting {
  return role === 'page'
    ? { form: 'url', folder: folderOf(pageTarget(name, targets.arePretty)), owner: file.path }
    : { form: 'url', folder: '' }
}
