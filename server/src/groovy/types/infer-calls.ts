import { ListClass, MapClass, StringClass } from '../runtime/core-classes'
import { CONSTRUCTOR } from '../runtime/members'
import type { Argument, Call, MethodPointer, NewExpression } from '../syntax/tree'
import { closureContext, commonContext } from './closure-context'
import { inferArguments, inferClosure, prepareArguments } from './infer-arguments'
import { inferAnonymousClass } from './infer-classes'
import { inferExpression } from './infer-expressions'
import { inferReceiver, keyedShapeOf, noteKey } from './infer-members'
import { findName } from './infer-names'
import type { Inference } from './inference'
import { joinAll } from './join'
import { spanInsideQuotes, stringIn } from './literals'
import type { Member } from './member'
import { NOT_KNOWN, type Found } from './member-lookup'
import { answersAnyName, constructorsOf, membersNamed, receiverBindings } from './members-of'
import { bindArgument, chooseOverloads, type Candidate } from './overload-choice'
import { substitute, type Bindings } from './supertypes'
import { instanceOf, listOf, UNKNOWN, withOrigins, type Type } from './type'

interface Outcome {
  readonly result: Type
  readonly args: readonly Type[]
  /** The likeliest first. */
  readonly members: readonly Member[]
}

export function inferCall(inference: Inference, node: Call): Type {
  const { target, name: written, navigation } = node
  const explicit = target && inferReceiver(inference, target, navigation)
  if (written.kind !== 'string') {
    inferExpression(inference, written)
    inferArguments(inference, node.args)
    return UNKNOWN
  }
  const name = written.value
  const isValueCall =
    explicit !== undefined && name === 'call' && (written.start === written.end || explicit.kind === 'closure')
  let found: Found
  if (isValueCall) found = { ...NOT_KNOWN, type: explicit }
  else if (explicit) found = inference.withDoubts(inference.members.find(explicit, name, 'call'), name)
  else found = findName(inference, name, written, 'call')
  const receiver = found.receiver ?? explicit
  const methods =
    found.resolution.kind === 'member' ? found.resolution.members.filter(({ form }) => form === 'method') : []
  const { result, args, members } =
    receiver && methods.length > 0
      ? callMethods(inference, receiver, methods, node.args)
      : callValue(inference, node, name, found, receiver)
  const keyed = receiver ? withKeyArgument(inference, node, receiver, members[0], result) : result
  const type = (receiver && inference.environment.refine?.(keyed, { node, receiver, name })) ?? keyed
  const resolution = members.length > 0 ? ({ kind: 'member', members } as const) : found.resolution
  if (!isValueCall) {
    const span = spanInsideQuotes(inference.file, written)
    inference.references.push({ name, span, node, use: 'call', receiver: explicit, resolution, type })
  }
  inference.calls.push({ node, name, receiver, members, args })
  return navigation === 'spread' ? listOf(type) : type
}

/** A closure that a name holds, or a method that is not known. */
function callValue(
  inference: Inference,
  node: Call,
  name: string,
  { type, resolution }: Found,
  receiver: Type | undefined,
): Outcome {
  const { environment, scope } = inference
  const delegate = environment.delegateFor?.(node)
  const isTag = environment.isBuilder && scope.isInScript && !node.target && resolution.kind !== 'local'
  const isBuilder = receiver?.kind === 'instance' && answersAnyName(receiver.of, 'call')
  const isLoop = node.target !== undefined && !isBuilder && takesPlainClosures(name)
  const isOpen = !(delegate || isTag || isLoop || environment.language)
  const args = inferArguments(inference, node.args, { delegate, isOpen })
  // A builder writes what the closure of a variable gives.
  return { result: type.kind === 'closure' && !isTag ? type.result : UNKNOWN, args, members: [] }
}

/**
 * Whether lists, maps or strings have a method of that name that leaves its closure's delegate alone, as `each` does.
 */
function takesPlainClosures(name: string): boolean {
  const methods = [ListClass, MapClass, StringClass].flatMap((type) => membersNamed(instanceOf(type), name, 'method'))
  const closures = methods.flatMap(({ parameters }) =>
    parameters.flatMap(({ type }) => (type.kind === 'closure' ? [type] : [])),
  )
  return closures.length > 0 && closures.every(({ delegate, parameters }) => parameters && !delegate)
}

function callMethods(
  inference: Inference,
  receiver: Type,
  methods: readonly Member[],
  written: readonly Argument[],
): Outcome {
  const { types, closures, hasSpread } = prepareArguments(inference, written)
  const candidates = hasSpread ? [] : chooseOverloads(methods, types)
  const bindings = candidates.map((candidate) => bind(receiver, candidate, types, (index) => !closures.has(index)))
  for (const [index, closure] of closures) {
    const count = closure.parameters?.length ?? 1
    const contexts = candidates.map((candidate, which) =>
      closureContext(candidate, index, bindings[which], count, inference.environment.language !== undefined),
    )
    types[index] = inferClosure(inference, closure, commonContext(contexts, count))
    candidates.forEach(({ parameters }, which) => bindArgument(parameters[index], types[index], bindings[which]))
  }
  const results = candidates.map(({ member }, which) => substitute(member.type, bindings[which]))
  const members = [...new Set([...candidates.map(({ member }) => member), ...methods])]
  return { result: results.length > 0 ? joinAll(results) : UNKNOWN, args: types, members }
}

function bind(
  receiver: Type,
  { member, parameters }: Candidate,
  args: readonly Type[],
  isReady: (index: number) => boolean,
): Bindings {
  const bindings = receiverBindings(receiver, member)
  parameters.forEach((parameter, index) => isReady(index) && bindArgument(parameter, args[index], bindings))
  return bindings
}

/** The result of a method that an operator or a subscript stands for. */
export function resultOfMethod(inference: Inference, receiver: Type, name: string, args: readonly Type[]): Type {
  const { resolution, receiver: holder = receiver } = inference.members.find(receiver, name, 'call')
  const candidates = resolution.kind === 'member' ? chooseOverloads(resolution.members, args) : []
  const results = candidates.map((each) =>
    substitute(
      each.member.type,
      bind(holder, each, args, () => true),
    ),
  )
  return results.length > 0 ? joinAll(results) : UNKNOWN
}

/** `map.get('a')` and `map.containsKey('a')` name a key, as `map.a` does. */
function withKeyArgument(
  inference: Inference,
  node: Call,
  receiver: Type,
  member: Member | undefined,
  result: Type,
): Type {
  const [first] = node.args
  const shape = keyedShapeOf(receiver)
  if (!shape || first?.kind !== 'string' || member?.parameters[0]?.name !== 'key') return result
  const value = node.args[1]?.kind === 'entry' || node.args[1]?.kind === 'spread' ? undefined : node.args[1]
  const written = member.name.startsWith('put') ? ((value && inference.types.get(value)) ?? UNKNOWN) : undefined
  const type = noteKey(inference, node, first, receiver, shape, written)
  const readsKey = node.args.length === 1 && (member.name === 'get' || member.name === 'getAt')
  return readsKey ? type : withOrigins(result, type.origins)
}

export function inferNew(inference: Inference, node: NewExpression): Type {
  const type = inference.resolveType(node.type)
  const args = inferArguments(inference, node.args)
  if (node.body) inferAnonymousClass(inference, node.body)
  if (type.kind !== 'instance') return UNKNOWN
  const constructors = constructorsOf(type.of)
  const members = [...new Set([...chooseOverloads(constructors, args).map(({ member }) => member), ...constructors])]
  inference.calls.push({ node, name: CONSTRUCTOR, receiver: type, members, args })
  if (constructors.length === 0) notePropertyArguments(inference, node, type)
  return { ...type, isExact: !node.body }
}

/** `new Person(name: 'Ada')` sets properties, unless an annotation or a superclass takes the map. */
function notePropertyArguments(inference: Inference, node: NewExpression, receiver: Type): void {
  if (!node.args.every((argument) => argument.kind === 'entry')) return
  for (const entry of node.args) {
    if (entry.key?.kind !== 'string') continue
    const name = entry.key.value
    const { resolution } = inference.members.find(receiver, name, 'write')
    if (resolution.kind !== 'member') continue
    const span = spanInsideQuotes(inference.file, entry.key)
    inference.references.push({
      name,
      span,
      node: entry,
      use: 'write',
      receiver,
      resolution,
      type: inference.types.get(entry.value) ?? UNKNOWN,
    })
  }
}

export function inferMethodPointer(inference: Inference, node: MethodPointer): Type {
  const receiver = inferExpression(inference, node.target)
  const name = stringIn(node.name)
  if (name === undefined) inferExpression(inference, node.name)
  if (name === 'new') return { kind: 'closure', result: receiver.kind === 'static' ? instanceOf(receiver.of) : UNKNOWN }
  // `String::trim` names a method of the instances.
  const holders = receiver.kind === 'static' ? [receiver, instanceOf(receiver.of)] : [receiver]
  const members = holders.flatMap((holder) => membersNamed(holder, name ?? '', 'method'))
  if (name !== undefined) {
    const resolution = members.length > 0 ? ({ kind: 'member', members } as const) : NOT_KNOWN.resolution
    const span = spanInsideQuotes(inference.file, node.name)
    inference.references.push({ name, span, node, use: 'call', receiver, resolution, type: UNKNOWN })
  }
  return { kind: 'closure', result: UNKNOWN }
}
