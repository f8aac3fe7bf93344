import type { Node } from '../../groovy/syntax/tree'
import { shapeOf } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import type { TemplateCall } from './callers'
import type { Site } from './site'
import { isSiteVariable } from './variables'

interface KeysRead {
  readonly references: readonly Reference[]
  /** Whether it also uses what it is given as a whole, and so may read any key. */
  readonly mayReadAny: boolean
}

export function isOfBinding({ resolution }: Reference): boolean {
  return resolution.kind === 'key' && resolution.shape.subjects[0]?.kind === 'binding'
}

/** A name that stands alone, and that neither the file nor the site gives a meaning. */
export function isOfModel({ name, receiver, node, resolution }: Reference, { parsed }: CodeDocument): boolean {
  const isBare = !receiver && (node.kind === 'identifier' || (node.kind === 'call' && resolution.kind === 'variable'))
  const isForeign =
    parsed.ownNames && resolution.kind === 'unknown' && (name in globalThis || parsed.ownNames.has(name))
  return isBare && !isForeign && !isSiteVariable(name) && ['variable', 'unknown', 'missing'].includes(resolution.kind)
}

/** What a part, a layout or an include reads of what its caller passes. */
export function keysReadBy(site: Site, callee: CodeDocument, form: TemplateCall['form']): KeysRead {
  const all = site.typed(callee).references
  const ofBinding = all.filter(isOfBinding)
  const uses = all.filter(({ receiver, type }) => !receiver && shapeOf(type)?.subjects[0]?.kind === 'binding')
  const holders = new Set<Node | undefined>(ofBinding.map(({ node }) => ('target' in node ? node.target : undefined)))
  const isUsedWhole = uses.some(({ node }) => !holders.has(node))
  const isBroken = callee.parsed.problems.length > 0
  if (form === 'render') {
    const passesOn = site.callsIn(callee).some(({ inherits }) => inherits && callee.language === 'markup')
    return { references: ofBinding, mayReadAny: isBroken || isUsedWhole || passesOn }
  }
  const passesOn =
    site.callsIn(callee).some(({ inherits }) => inherits) || all.some(({ name }) => /^(?:locals|model)$/.test(name))
  const references = [...ofBinding, ...all.filter((reference) => isOfModel(reference, callee))]
  return { references, mayReadAny: isBroken || isUsedWhole || passesOn || form === 'layout' }
}
