import type { ClosureExpression, Node, Program } from '../../groovy/syntax/tree'
import { childrenOf } from '../../groovy/syntax/walk'

/**
 * The closures whose line breaks `autoNewLine` carries into the output. Sites' white space depends on Groovy's exact
 * choice: the last argument of a call without a receiver, and any closure inside that one which no call stands
 * between. A call without a receiver whose last argument is no closure hides all that is in it.
 */
export function closuresWithNewLines(program: Program): Set<ClosureExpression> {
  const chosen = new Set<ClosureExpression>()
  const pending: [Node, boolean][] = [[program, false]]
  for (const [node, isInTagBody] of pending) {
    if (node.kind === 'closure' && isInTagBody) chosen.add(node)
    if (node.kind !== 'call') {
      for (const child of childrenOf(node)) pending.push([child, isInTagBody])
      continue
    }
    const last = node.args.findLast((argument) => argument.kind !== 'entry')
    if (!node.target && last?.kind !== 'closure') continue
    for (const child of childrenOf(node)) pending.push([child, !node.target && child === last])
  }
  return chosen
}
