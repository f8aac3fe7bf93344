/** The arguments of a call. A closure among them waits until it is known what will call it. */
import type { Argument, ClosureExpression } from '../syntax/tree'
import { Flow } from './flow'
import { declareParameter } from './infer-classes'
import { inferItem, inferMap } from './infer-expressions'
import { inferStatements } from './infer-statements'
import type { Inference } from './inference'
import { joinAll } from './join'
import type { ClosureContext } from './scope'
import { UNKNOWN, type Type } from './type'

export interface Arguments {
  /** Named arguments are one map, which comes first. A closure that waits has only the number of its parameters. */
  readonly types: Type[]
  /** The closures that wait, by their index in `types`. */
  readonly closures: ReadonlyMap<number, ClosureExpression>
  /** Whether a `*list` hides how many there are. */
  readonly hasSpread: boolean
}

export function prepareArguments(inference: Inference, args: readonly Argument[]): Arguments {
  const entries = args.filter((argument) => argument.kind === 'entry')
  const types = entries.length > 0 ? [inferMap(inference, entries)] : []
  const closures = new Map<number, ClosureExpression>()
  for (const argument of args) {
    if (argument.kind === 'closure') {
      closures.set(types.length, argument)
      types.push({ kind: 'closure', parameters: argument.parameters?.map(() => UNKNOWN) ?? [UNKNOWN], result: UNKNOWN })
    } else if (argument.kind !== 'entry') {
      types.push(inferItem(inference, argument))
    }
  }
  return { types, closures, hasSpread: args.some(({ kind }) => kind === 'spread') }
}

/** For a call of which nothing is known but what `context` says. */
export function inferArguments(
  inference: Inference,
  args: readonly Argument[],
  context: ClosureContext = { isOpen: true },
): Type[] {
  const { types, closures } = prepareArguments(inference, args)
  for (const [index, closure] of closures) types[index] = inferClosure(inference, closure, context)
  return types
}

export function inferClosure(inference: Inference, node: ClosureExpression, context: ClosureContext): Type {
  const { flow, results } = inference
  const given = context.parameters ?? inference.given.get(node) ?? []
  const delegate = context.delegate && (inference.environment.refine?.(context.delegate) ?? context.delegate)
  inference.markAssignedByClosure(node)
  inference.flow = flow.isReachable ? flow : new Flow()
  // The closure may run after any later assignment.
  inference.forgetAssignedIn({ start: node.start, end: Infinity })
  inference.flow = inference.flow.forgetting((tracked) => typeof tracked === 'string' && /^it\b/.test(tracked))
  inference.results = []
  const type = inference.within(node, { closure: { ...context, delegate } }, (): Type => {
    if (node.parameters) {
      node.parameters.forEach((each, index) => declareParameter(inference, each, given[index] ?? UNKNOWN))
    } else {
      inference.declare(
        node,
        { text: 'it', start: node.start, end: node.start },
        'parameter',
        UNKNOWN,
        given[0] ?? UNKNOWN,
      )
    }
    const parameters = Array.from(inference.scope.locals.values(), (local) => local.type)
    const last = inferStatements(inference, node.statements)
    return { kind: 'closure', parameters, result: joinAll([last, ...inference.results]) }
  })
  Object.assign(inference, { flow, results })
  inference.types.set(node, type)
  return type
}
