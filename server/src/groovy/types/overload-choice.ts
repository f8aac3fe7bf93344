/** Narrows overloads by what is known of the arguments. Where that leaves several, any of them may run. */
import { CharSequenceClass, ClassClass, ClosureClass, NumberClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'

import { join } from './join'
import type { Member } from './member'
import { elementOf, typeArgumentsFor, type Bindings } from './supertypes'
import { instanceOf, UNKNOWN, type Type } from './type'

export interface Candidate {
  readonly member: Member
  /** The declared type for each argument. */
  readonly parameters: readonly Type[]
}

const OBJECT_DISTANCE = 100
const CONVERSION_DISTANCE = 50
const OTHER_ARITY_DISTANCE = 10

/** A distance, or else whether the argument may fit at all. */
type Fit = number | 'maybe' | 'no'

export function chooseOverloads(members: readonly Member[], args: readonly Type[]): Candidate[] {
  const owners = new Map<string, GroovyClass>()
  const possible: Candidate[] = []
  let best: { candidate: Candidate; distance: number } | undefined
  for (const member of members) {
    const parameters = parametersFor(member, args)
    const form = parameters?.map((type) => classOfType(type)?.name).join()
    // An override hides the method of an ancestor.
    if (!parameters || form === undefined || (owners.get(form) ?? member.owner) !== member.owner) continue
    owners.set(form, member.owner)
    const fits = parameters.map((parameter, index) => fitOf(args[index], parameter))
    if (fits.includes('no')) continue
    const distance = fits.reduce<number>((sum, fit) => sum + Number(fit), 0)
    if (Number.isNaN(distance)) possible.push({ member, parameters })
    else if (!best || distance < best.distance) best = { candidate: { member, parameters }, distance }
  }
  const all = best ? [best.candidate, ...possible] : possible
  const matching = all.filter(({ parameters }) => parameters.every((each, index) => hasSameArity(args[index], each)))
  return matching.length > 0 ? matching : all
}

/** Optional parameters are left out from the right. `undefined` when the number of arguments is wrong. */
function parametersFor({ parameters }: Member, args: readonly Type[]): Type[] | undefined {
  const last = parameters.at(-1)?.type
  const given = args.at(-1)
  const isGivenAsArray = args.length === parameters.length && given?.kind === 'instance' && given.of.componentType
  if (last?.kind === 'instance' && last.of.componentType && !isGivenAsArray && args.length >= parameters.length - 1) {
    // One argument that is not known may be the array itself.
    const rest = args.length === parameters.length && given?.kind === 'unknown' ? last : elementOf(last)
    return args.map((_, index) => (index < parameters.length - 1 ? parameters[index].type : rest))
  }
  let spare = args.length - parameters.filter(({ isOptional }) => !isOptional).length
  if (spare < 0 || args.length > parameters.length) return undefined
  return parameters.filter(({ isOptional }) => !isOptional || spare-- > 0).map(({ type }) => type)
}

function hasSameArity(argument: Type, parameter: Type): boolean {
  if (argument.kind !== 'closure' || parameter.kind !== 'closure') return true
  return !argument.parameters || !parameter.parameters || argument.parameters.length === parameter.parameters.length
}

function classOfType(type: Type): GroovyClass | undefined {
  if (type.kind === 'instance') return type.of
  if (type.kind === 'closure') return ClosureClass
  return type.kind === 'static' ? ClassClass : undefined
}

function fitOf(argument: Type, parameter: Type): Fit {
  const [given, wanted] = [classOfType(argument), classOfType(parameter)]
  if (!wanted) return OBJECT_DISTANCE
  if (!given) return 'maybe'
  if (argument.kind === 'closure' && parameter.kind === 'closure') {
    if (!argument.parameters) return 'maybe'
    return hasSameArity(argument, parameter) ? 0 : OTHER_ARITY_DISTANCE
  }
  const distance = given.distanceTo(wanted)
  if (distance !== undefined) return distance
  if (wanted.isSubtypeOf(given)) return 'maybe'
  const areBoth = (type: GroovyClass): boolean => given.isSubtypeOf(type) && wanted.isSubtypeOf(type)
  const isBorrowed = given.ancestors.some(({ borrowsFrom }) => borrowsFrom?.isSubtypeOf(wanted))
  const isCoerced = argument.kind === 'closure' && wanted.isInterface && isFunctional(wanted)
  return areBoth(NumberClass) || areBoth(CharSequenceClass) || isBorrowed || isCoerced ? CONVERSION_DISTANCE : 'no'
}

function isFunctional(type: GroovyClass): boolean {
  return !type.isBuiltIn || /^java\.util\.(?:function\.|Comparator)/.test(type.name)
}

/** Widens the type variables of a parameter so that the argument fits it. */
export function bindArgument(parameter: Type, argument: Type, bindings: Bindings): void {
  if (parameter.kind === 'variable') {
    const bound = bindings.get(parameter.name)
    if (parameter.name !== 'Self') bindings.set(parameter.name, bound ? join(bound, argument) : argument)
  } else if (parameter.kind === 'closure') {
    bindArgument(parameter.result, argument.kind === 'closure' ? argument.result : UNKNOWN, bindings)
  } else if (parameter.kind === 'instance') {
    let given: readonly Type[] = []
    if (argument.kind === 'static') given = [instanceOf(argument.of)]
    if (argument.kind === 'instance') given = typeArgumentsFor(argument, parameter.of)
    parameter.typeArguments.forEach((each, index) => bindArgument(each, given[index] ?? UNKNOWN, bindings))
  }
}
