import { parseGroovy } from '../../groovy/syntax/parse'
import type { Node } from '../../groovy/syntax/tree'
import { childrenOf, walk } from '../../groovy/syntax/walk'
import type { Place } from '../../source/source-file'

const LOOPS: readonly Node['kind'][] = ['closure', 'for', 'forIn', 'while']

/**
 * The sources that the loops of a `pages { }` block name. Only the code can tell them when a loop has no rounds, as in
 * a blog without tags, and such a source would fail if it were rendered on its own.
 * @param place that of the word `pages`
 */
export function namesInLoops({ file, span }: Place): string[] {
  const names: string[] = []
  const collect = (node: Node, isInLoop: boolean): void => {
    const isPageCall = node.kind === 'call' && !node.target && file.textOf(node.name) === 'page'
    const source = isPageCall ? node.args.find(({ kind }) => kind !== 'entry') : undefined
    if (isInLoop && source?.kind === 'string') names.push(source.value)
    for (const child of childrenOf(node)) collect(child, isInLoop || LOOPS.includes(node.kind))
  }
  walk(parseGroovy(file).program, (node) => {
    const block = node.kind === 'call' && node.name.start === span.start ? node.args.at(-1) : undefined
    if (block?.kind === 'closure') for (const statement of block.statements) collect(statement, false)
  })
  return names
}
