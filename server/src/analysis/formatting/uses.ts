/** What the code around the call of a part does with the text that it gets. */
import type { Call, Node } from '../../groovy/syntax/tree'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import type { CodeDocument } from '../index/code-document'
import { RAW_TEXT_TAG, showsSpaceByName } from './text/elements'
import type { Surroundings } from './text/layout'

/** They take the values of another template. */
const RENDERS = /^(?:render|include|layout)$/
/** They pass text on as it is. */
const PASSES_ON = /^(?:yield\w*|print(?:ln)?|write|append|add|push|concat|trim|strip|join|toString|find\w*|get)$/

/**
 * Whether its white space may show: in a `pre` that code makes, in an attribute, or because a function that we do not
 * know gets it, such as `markdown`.
 * @param offset in the call, or in the name of the part
 */
export function mayShowSpace(caller: CodeDocument, offset: number, showsSpace: Surroundings['showsSpace']): boolean {
  const nodes = caller.nodesAt(offset)
  // From a closure on, the text has been printed or collected, and only the elements around it matter.
  const flowEnd = nodes.findIndex(({ kind }) => kind === 'closure' || kind === 'write' || kind === 'program')
  return nodes.slice(1).some((node, index) => {
    const child = nodes[index]
    if (node.kind === 'call' && child !== node.target && makesVerbatimElement(node, showsSpace)) return true
    if (index + 1 >= flowEnd || nodes[index + 2].kind === 'write') return false
    if (node.kind === 'interpolated' || (node.kind === 'binary' && node.operator === '+')) {
      return RAW_TEXT_TAG.test(caller.file.textOf({ start: node.start, end: child.start }))
    }
    return node.kind === 'call' && !isHarmless(node, child, caller)
  })
}

function isHarmless(call: Call, child: Node, { language }: CodeDocument): boolean {
  const name = nameOfCall(call) ?? ''
  if (RENDERS.test(name) || PASSES_ON.test(name)) return true
  const isOfTagBuilder = call.target?.kind === 'identifier' && call.target.name === 'tagBuilder'
  const isTag = isOfTagBuilder || (language === 'markup' && !call.target && name !== 'markdown' && name !== 'asciidoc')
  return isTag && child.kind !== 'entry' && child.kind !== 'map'
}

function makesVerbatimElement(call: Call, showsSpace: Surroundings['showsSpace']): boolean {
  const name = (nameOfCall(call) ?? '').replace(/^\$/, '')
  const entries = call.args.flatMap((each) => (each.kind === 'map' ? each.entries : each.kind === 'entry' ? each : []))
  const attributes = new Map(entries.map(({ key, value }) => [stringIn(key) ?? '', stringIn(value) ?? '']))
  return showsSpaceByName(name) || showsSpace(name, attributes)
}
