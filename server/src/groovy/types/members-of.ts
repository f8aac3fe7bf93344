/** The declared members of a type, in the order in which dispatch finds them. */
import { ClassClass, ClosureClass, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { CONSTRUCTOR } from '../runtime/members'
import { scriptVariables } from '../runtime/script'
import { declarationsOf } from './declarations'
import type { Member } from './member'
import { bindingsFor, substitute, type Bindings } from './supertypes'
import { instanceOf, type Type } from './type'
import type { ForeignLanguage } from './typed-program'

export type MemberUse = 'read' | 'write' | 'call'

/** Methods through which a class answers names that it does not declare. */
const HOOKS: Record<MemberUse, readonly string[]> = {
  read: ['propertyMissing', 'getProperty', 'get', '$static_propertyMissing'],
  write: ['propertyMissing', 'setProperty', 'set', '$static_propertyMissing'],
  call: ['methodMissing', 'invokeMethod', '$static_methodMissing'],
}

function sourcesOf(type: GroovyClass): GroovyClass[] {
  const own = type.ancestors.filter((ancestor) => ancestor !== ObjectClass)
  const borrowed = type.ancestors.find((ancestor) => ancestor.borrowsFrom)?.borrowsFrom?.ancestors ?? [ObjectClass]
  return [...new Set([...own, ...borrowed])]
}

function collect(type: Type, pick: (source: GroovyClass) => readonly Member[]): Member[] {
  const of = (source: GroovyClass): Member[] =>
    sourcesOf(source)
      .flatMap(pick)
      .filter(({ form }) => form !== 'constructor')
  if (type.kind === 'instance') return of(type.of)
  if (type.kind === 'closure') return of(ClosureClass)
  return type.kind === 'static' ? [...of(type.of).filter(({ isStatic }) => isStatic), ...of(ClassClass)] : []
}

/** All properties and methods, with every overload. The keys of its shape are not among them. */
export function membersOf(type: Type, language?: ForeignLanguage): Member[] {
  const view = language?.viewOf(type)
  return view ? [...declarationsOf(view).members] : collect(type, (source) => declarationsOf(source).members)
}

export function membersNamed(type: Type, name: string, form: Member['form']): Member[] {
  return collect(type, (source) => declarationsOf(source).named(name)).filter((member) => member.form === form)
}

export function constructorsOf(type: GroovyClass): readonly Member[] {
  return declarationsOf(type).named(CONSTRUCTOR)
}

/** Whether objects of the class may answer any name. The variables of a script do not count. */
export function answersAnyName(type: GroovyClass, use: MemberUse): boolean {
  const hook = ({ read: 'get', write: 'set', call: 'call' } as const)[use]
  return sourcesOf(type).some((source) => {
    const declarations = declarationsOf(source)
    if (declarations.isOpen || (source.dynamic?.[hook] && source.dynamic.get !== scriptVariables.get)) return true
    const hooks = source.isBuiltIn ? HOOKS[use].slice(0, 1) : HOOKS[use]
    return hooks.some((name) => declarations.named(name).some(({ form }) => form === 'method'))
  })
}

/** The type variables that the receiver settles in the declaration of a member. */
export function receiverBindings(receiver: Type, { owner, isStatic }: Member): Bindings {
  const bindings: Bindings = receiver.kind === 'instance' && !isStatic ? bindingsFor(receiver, owner) : new Map()
  if (receiver.kind === 'closure' && owner === ClosureClass) bindings.set('R', receiver.result)
  if (receiver.kind === 'static' && owner === ClassClass) bindings.set('T', instanceOf(receiver.of))
  return bindings.set('Self', receiver)
}

/** The type of a property, or the result of a method as far as the receiver settles it. */
export function typeOfMember(receiver: Type, member: Member): Type {
  return substitute(member.type, receiverBindings(receiver, member))
}
