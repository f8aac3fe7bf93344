/** The calls that write a tag of HTML: those of a markup template, and of `tagBuilder`. */
import type { MapEntry, Node } from '../../groovy/syntax/tree'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import type { Type } from '../../groovy/types/type'
import type { TypedProgram } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

/** `undefined` unless the call writes a tag. */
export function tagWrittenBy(call: Node, { language }: CodeDocument, typed: TypedProgram): string | undefined {
  if (call.kind !== 'call') return undefined
  const isOfBuilder = call.target ? isTagBuilder(typed.typeOf(call.target)) : language === 'markup'
  if (!isOfBuilder) return undefined
  if (call.target && nameOfCall(call) === 'create') return stringIn(call.args[0])
  const isMethod = typed.calls.some(({ node, members }) => node === call && members.length > 0)
  return isMethod ? undefined : nameOfCall(call)?.replace(/^\$/, '')
}

export function isTagBuilder(type: Type): boolean {
  return type.kind === 'instance' && type.of.simpleName === 'TagBuilder'
}

/** Whether it is given to a tag: by name, in a map, or in a sum of maps. The sitemap has pieces of markup too. */
export function isAttribute(site: Site, document: CodeDocument, entry: MapEntry): boolean {
  let call = document.parentOf(entry)
  while (call?.kind === 'map' || call?.kind === 'binary') call = document.parentOf(call)
  if (call?.kind !== 'call') return false
  const isInSitemap = document.role === 'loose' && !call.target && /^(?:a|img)$/.test(nameOfCall(call) ?? '')
  return isInSitemap || tagWrittenBy(call, document, site.typed(document)) !== undefined
}
