import type { Call, Node } from '../../groovy/syntax/tree'
import { nameOfCall, stringIn, valueAssignedTo } from '../../groovy/types/literals'
import { blockOf, type CodeDocument } from '../index/code-document'

interface DeclaredBuild {
  readonly call: Call
  /** The string or other expression that gives the name; `undefined` for `build { }` with no name at all. */
  readonly name: Node | undefined
  readonly isAbstract: boolean
}

/** Those at the top level of the script. */
export function buildsDeclaredIn({ topLevelCalls }: CodeDocument): DeclaredBuild[] {
  return topLevelCalls
    .filter((call) => /^(?:build|abstractBuild)$/.test(nameOfCall(call) ?? ''))
    .map((call) => {
      const assigned = blockOf(call).flatMap((statement) => valueAssignedTo('name', statement) ?? [])
      const given = call.args.flatMap((node): Node[] => {
        if (node.kind === 'entry') return stringIn(node.key) === 'name' ? [node.value] : []
        return node.kind === 'closure' ? [] : [node]
      })
      return { call, name: assigned.at(-1) ?? given[0], isAbstract: nameOfCall(call) === 'abstractBuild' }
    })
}
