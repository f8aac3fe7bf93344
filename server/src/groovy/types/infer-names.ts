/** What a name without a receiver means: a local, a class, an import, or a member of a delegate or an owner. */
import type { Span } from '../../source/source-file'
import { simpleNameOf } from '../compiler/class-names'
import { ClosureClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import type { Expression, Identifier } from '../syntax/tree'
import { declarationsOf } from './declarations'
import type { Inference } from './inference'
import { stringIn } from './literals'
import { NOT_KNOWN, type Found } from './member-lookup'
import type { MemberUse } from './members-of'
import type { Scope } from './scope'
import { guessed, instanceOf, originsIn, UNKNOWN, withOrigins, type Type } from './type'
import type { Local } from './typed-program'

export function ownersOf({ user, isStatic }: Scope): Type[] {
  const { type } = user.definition
  return isStatic ? [{ kind: 'static', of: type }, instanceOf(type)] : [instanceOf(type)]
}

/** @param value what is written */
export function inferIdentifier(inference: Inference, node: Identifier, use: 'read' | 'write', value = UNKNOWN): Type {
  const { name, start, end } = node
  const of = use === 'read' ? classNamedBy(inference, node) : undefined
  const found: Found = of
    ? { resolution: { kind: 'class', of }, type: { kind: 'static', of } }
    : findName(inference, name, node, use, value)
  const { resolution, receiver } = found
  if (use === 'write' && resolution.kind === 'local' && resolution.local.form !== 'binding') {
    inference.assign(resolution.local, value)
  }
  const refined = receiver && inference.environment.refine?.(found.type, { node, receiver, name })
  const type = use === 'write' ? value : (refined ?? found.type)
  inference.references.push({ name, span: { start, end }, node, use, resolution, type })
  return type
}

/** The class that `Name` or `a.b.Name` means, unless a variable hides it. */
export function classNamedBy({ scope, unit, environment }: Inference, node: Expression): GroovyClass | undefined {
  const words: string[] = []
  let current = node
  for (; current.kind === 'property'; current = current.target) {
    const word = current.navigation === 'plain' ? stringIn(current.name) : undefined
    if (word === undefined || (words.length === 0 && !/^\p{Lu}/u.test(word))) return undefined
    words.unshift(word)
  }
  if (current.kind !== 'identifier' || scope.find(current.name) || environment.language?.isGlobal(current.name)) {
    return undefined
  }
  const { type } = scope.user.definition
  const couldBeClass = words.length > 0 || /^\p{Lu}/u.test(current.name) || unit.names.isNamedHere(current.name)
  if (!couldBeClass) return undefined
  const namesakes = declarationsOf(type).named(current.name)
  if (namesakes.some(({ form }) => form === 'property')) return undefined
  return unit.names.find([current.name, ...words].join('.'), type)
}

export function findName(inference: Inference, name: string, span: Span, use: MemberUse, value = UNKNOWN): Found {
  const { scope, environment, usage } = inference
  const local = scope.find(name)
  if (local) return { resolution: { kind: 'local', local }, type: inference.typeOfLocal(local) }
  const imported = findImported(inference, name, use)
  if (imported) return imported
  const closures = environment.isBuilder && scope.isInScript && use !== 'call' ? [] : scope.closures
  let isCertain = !closures.some(({ isOpen }) => isOpen) && !(closures.length > 0 && usage.assignments.has('delegate'))
  for (const { delegate } of closures) {
    if (!delegate) continue
    if (name === 'delegate' && use === 'read') return { ...NOT_KNOWN, type: closures[0].delegate ?? UNKNOWN }
    if (delegate.kind === 'unknown' || delegate.kind === 'null') return NOT_KNOWN
    const found = inference.members.find(delegate, name, use)
    const { resolution } = found
    const isUnlisted = resolution.kind === 'key' && !resolution.key && use === 'read'
    if (resolution.kind === 'unknown' || isUnlisted) isCertain = false
    else if (resolution.kind !== 'missing') {
      const isGuess = delegate.kind === 'instance' && delegate.isGuess
      return { receiver: delegate, ...found, type: isGuess ? guessed(found.type) : found.type }
    }
  }
  const found = scope.isInScript ? findInScript(inference, name, span, use, value) : findInOwners(inference, name, use)
  if (found.resolution.kind !== 'missing') return found
  const isClosuresOwn =
    closures.length > 0 && (name === 'doCall' || declarationsOf(ClosureClass).named(name).length > 0)
  if (!isCertain || isClosuresOwn) return { ...NOT_KNOWN, type: found.type }
  return inference.withDoubts({ ...found, resolution: { kind: 'missing', receiver: undefined } }, name)
}

function findImported({ unit, members, scope }: Inference, name: string, use: MemberUse): Found | undefined {
  const { importedMembers, staticallyImported } = unit.names
  if (declarationsOf(scope.user.definition.type).named(name).length > 0) return undefined
  const named = importedMembers.get(name)
  for (const of of named ? [named.type] : staticallyImported) {
    const receiver: Type = { kind: 'static', of }
    const found = members.find(receiver, named?.name ?? name, use)
    const isOwn = found.resolution.kind === 'member' && found.resolution.members[0].isStatic
    if (isOwn) return { ...found, receiver }
  }
  const isOfBrokenImport = unit.program.imports.some((declaration) => {
    const isBroken = unit.problems.some(({ place }) => place.span.start === declaration.name.start)
    const importedName = declaration.alias?.text ?? simpleNameOf(declaration.name.text)
    return isBroken && (declaration.isStar || importedName === name)
  })
  return named || isOfBrokenImport ? NOT_KNOWN : undefined
}

function findInOwners({ scope, members }: Inference, name: string, use: MemberUse): Found {
  const all = ownersOf(scope).map((owner): Found => ({ receiver: owner, ...members.find(owner, name, use) }))
  const found = all.find(({ resolution }) => resolution.kind !== 'missing') ?? all[0]
  // The code of a trait may rely on whatever class takes it on.
  return found.resolution.kind === 'missing' && scope.user.definition.type.isInterface ? NOT_KNOWN : found
}

function findInScript(inference: Inference, name: string, span: Span, use: MemberUse, value: Type): Found {
  const { environment, usage, scope, members } = inference
  const { variables, isBuilder, language } = environment
  const self = instanceOf(scope.user.definition.type)
  const member = language ? undefined : members.inExactly(self, name, use, true)
  const declared = member?.resolution.kind === 'member' ? member.resolution.members[0] : undefined
  const isDeclaredHere = declared?.owner === scope.user.definition.type
  const comesFirst = use === 'call' ? declared?.form === 'method' : isDeclaredHere && !isBuilder
  if (member && comesFirst) return { ...member, receiver: self }

  const origins = originsIn(variables, name)
  const key = variables.key(name)
  const isAssigned = usage.assignments.has(name)
  if (key) return { resolution: { kind: 'variable', key }, type: withOrigins(isAssigned ? UNKNOWN : key.type, origins) }
  const isBuildersOwn = name === 'model' || name === 'out'
  if (member && declared && (!isBuilder || isBuildersOwn || isDeclaredHere)) return { ...member, receiver: self }
  if (isAssigned) return assignedVariable(inference, name, span, use, value)

  const isOpen = isBuilder
    ? use === 'call' || name === 'unescaped'
    : member?.resolution.kind === 'unknown' || language?.isGlobal(name)
  const isCertain = !isOpen && !usage.setsUnknownVariables && !usage.assignedKeys.has(name) && variables.isComplete
  return {
    resolution: isCertain ? { kind: 'missing', receiver: undefined } : { kind: 'unknown' },
    type: withOrigins(language?.typeOfGlobal(name) ?? UNKNOWN, origins),
  }
}

/** Only a variable that is assigned once has a type, since any closure or method can run at any time. */
function assignedVariable(
  { bindings, usage }: Inference,
  name: string,
  span: Span,
  use: MemberUse,
  value: Type,
): Found {
  let local: Local | undefined = bindings.get(name)
  if (!local) {
    const [first = span, second] = usage.assignments.get(name) ?? []
    const type = use === 'write' && !second && !usage.mutated.has(name) ? value : UNKNOWN
    bindings.set(name, (local = { name, form: 'binding', span: { start: first.start, end: first.end }, type }))
  }
  return { resolution: { kind: 'local', local }, type: local.type }
}
