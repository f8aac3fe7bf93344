/** What a file passes to its own closures and to the methods of its script, which tells what their parameters are. */
import type { Node } from '../syntax/tree'
import type { Inference } from './inference'
import { join } from './join'
import { guessedShape } from './shapes'
import { guessed, type Type } from './type'

/** The type of each argument, by the closure or method that gets them. */
export type GivenArguments = ReadonlyMap<Node, readonly Type[]>

/** They are guesses, since code can call a closure in ways that its source does not show. */
export function argumentsGivenIn({ references, calls, unit, usage }: Inference): GivenArguments {
  const callees = new Map<number, Node>()
  for (const { name, node, use, span } of references) {
    const callee = node.kind === 'variable' ? node.value : node
    const isOwn = callee?.kind === 'closure' || (callee?.kind === 'method' && unit.program.methods.includes(callee))
    // One that is handed on is called by others too.
    if (use === 'declaration' && isOwn && !usage.read.has(name)) callees.set(span.start, callee)
  }
  const argumentsOf = new Map<Node, readonly Type[]>(calls.map(({ node, args }) => [node, args]))
  const given = new Map<Node, Type[]>()
  for (const { node, use, resolution } of references) {
    const place = resolution.kind === 'member' ? resolution.members[0].place : undefined
    const name = resolution.kind === 'local' ? resolution.local.span : place?.file === unit.file && place.span
    const callee = use === 'call' && name ? callees.get(name.start) : undefined
    const args = argumentsOf.get(node)
    if (!callee || !args?.length || (node.kind === 'call' && node.args.some(({ kind }) => kind === 'spread'))) continue
    const known = given.get(callee) ?? []
    args.forEach((type, index) => (known[index] = join(known[index] ?? type, type)))
    given.set(callee, known)
  }
  return new Map(Array.from(given, ([callee, types]) => [callee, types.map(withOpenShape).map(guessed)]))
}

/** The closure may get other maps too, with other keys and values. */
function withOpenShape(type: Type): Type {
  if (type.kind !== 'instance' || !type.shape || type.shape.subjects.length > 0) return type
  return { ...type, shape: guessedShape(type.shape) }
}
