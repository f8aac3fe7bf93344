/** Says what `receiver.name` means, and calls it missing only where no value of that type could have it. */
import { ClassClass, CollectionClass, GStringClass, MapClass, StringClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { accessorName } from '../runtime/members'
import { builtInClasses } from '../runtime/registry'
import { ScriptClass } from '../runtime/script'
import { declarationsOf } from './declarations'
import { joinAll } from './join'
import type { Member } from './member'
import { answersAnyName, membersNamed, typeOfMember, type MemberUse } from './members-of'
import { elementOf, typeArgumentsFor } from './supertypes'
import { instanceOf, listOf, originsIn, UNKNOWN, withOrigins, type InstanceType, type Shape, type Type } from './type'
import type { Environment, Resolution } from './typed-program'

export interface Found {
  readonly resolution: Resolution
  /** Of a property, or of the value that is called. Unknown for a method, whose result depends on its arguments. */
  readonly type: Type
  /** The type that has the member, where that is not the one that was asked. */
  readonly receiver?: Type
}

export const NOT_KNOWN: Found = { resolution: { kind: 'unknown' }, type: UNKNOWN }

export function keyIn(shape: Shape, name: string): Found {
  const key = shape.key(name)
  const type = withOrigins(key?.type ?? shape.otherKeys ?? UNKNOWN, originsIn(shape, name))
  return { resolution: { kind: 'key', shape, key }, type }
}

export class MemberLookup {
  private readonly subclasses = new Map<GroovyClass, readonly GroovyClass[]>()

  /** @param ownClasses those of the file, beside the class path */
  constructor(
    private readonly environment: Environment,
    private readonly ownClasses: readonly GroovyClass[],
  ) {}

  find(receiver: Type, name: string, use: MemberUse): Found {
    const view = this.environment.language?.viewOf(receiver)
    if (view && receiver.kind === 'instance') return this.inView(receiver, view, name, use)
    const own = this.inExactly(receiver, name, use)
    if (own.resolution.kind !== 'missing' || receiver.kind !== 'instance') return own
    if (receiver.isGuess) return NOT_KNOWN
    const isTrusted = this.environment.trustsDeclarations && !receiver.of.isBuiltIn
    return receiver.isExact || isTrusted ? own : (this.inSubclasses(receiver, name, use) ?? own)
  }

  /** Leaves subclasses out. A script's variables are left to the caller. */
  inExactly(receiver: Type, name: string, use: MemberUse, isScriptItself = false): Found {
    if (receiver.kind === 'closure') return declared(receiver, name, use) ?? NOT_KNOWN
    if (receiver.kind !== 'instance' && receiver.kind !== 'static') return NOT_KNOWN
    const found = receiver.kind === 'instance' ? this.inInstance(receiver, name, use) : inClass(receiver, name, use)
    if (found) return found
    const { of } = receiver
    const hasVariables = receiver.kind === 'instance' && !isScriptItself && of.isSubtypeOf(ScriptClass)
    const isOpen =
      receiver.kind === 'instance'
        ? of === ClassClass || answersAnyName(of, use)
        : !of.isBuiltIn && answersAnyName(of, use)
    if (isOpen || hasVariables) return NOT_KNOWN
    const outer = of.isBuiltIn || !of.outer ? undefined : this.find(instanceOf(of.outer), name, use)
    if (outer && outer.resolution.kind !== 'missing') return outer
    return { resolution: { kind: 'missing', receiver }, type: UNKNOWN }
  }

  private inInstance(receiver: InstanceType, name: string, use: MemberUse): Found | undefined {
    const { shape, of } = receiver
    if (of.isSubtypeOf(MapClass)) return inMap(receiver, name, use)
    const isAskedFirst = use === 'read' && name !== 'class' && of.isBuiltIn && of.dynamic?.attribute !== undefined
    const member = isAskedFirst ? undefined : declared(receiver, name, use)
    const key = use === 'call' ? undefined : shape?.key(name)
    if (member) {
      return key && member.resolution.kind === 'member' && name !== 'class' ? { ...member, type: key.type } : member
    }
    if (shape && use !== 'call' && (key || answersAnyName(of, use))) return keyIn(shape, name)
    if (use !== 'read' || !(of.componentType || of.isSubtypeOf(CollectionClass))) return undefined
    if (answersAnyName(of, use)) return NOT_KNOWN
    const element = elementOf(receiver)
    const each = this.find(element, name, use)
    // With elements that are not known, this may as well be a property of a subclass.
    if (each.resolution.kind === 'unknown') return NOT_KNOWN
    const type = this.environment.refine?.(each.type) ?? each.type
    return { ...each, type: listOf(type), receiver: each.receiver ?? element }
  }

  /** The other language's members are too many to declare them all, so nothing is missing from a view. */
  private inView(receiver: InstanceType, view: GroovyClass, name: string, use: MemberUse): Found {
    const members = declarationsOf(view)
      .named(name)
      .filter(({ form }) => (form === 'method') === (use === 'call'))
    const viewed = instanceOf(view, [elementOf(receiver)])
    if (members.length === 0) return use === 'call' ? (declared(receiver, name, use) ?? NOT_KNOWN) : NOT_KNOWN
    const type = use === 'call' ? UNKNOWN : typeOfMember(viewed, members[0])
    return { resolution: { kind: 'member', members }, type, receiver: viewed }
  }

  private inSubclasses(receiver: InstanceType, name: string, use: MemberUse): Found | undefined {
    const found = this.subclassesOf(receiver.of).flatMap((of) => {
      const subtype: Type = { kind: 'instance', of, typeArguments: [] }
      const each = declared(subtype, name, use)
      if (each) return [{ ...each, receiver: subtype }]
      const takesAnyProperty = use !== 'call' && (of.isSubtypeOf(MapClass) || of.isSubtypeOf(CollectionClass))
      const isNewWay = takesAnyProperty && !receiver.of.isSubtypeOf(CollectionClass)
      // A list of XML nodes is always known as one.
      const isOpen = answersAnyName(of, use) && !(of.isBuiltIn && of.isSubtypeOf(CollectionClass))
      return isNewWay || isOpen ? [NOT_KNOWN] : []
    })
    if (found.length === 0) return undefined
    const declarations = found.map(({ resolution }) =>
      resolution.kind === 'member' ? resolution.members[0] : undefined,
    )
    const isOneMember = declarations.every((member) => member && member === declarations[0])
    return isOneMember ? found[0] : { ...NOT_KNOWN, type: joinAll(found.map(({ type }) => type)) }
  }

  private subclassesOf(type: GroovyClass): readonly GroovyClass[] {
    let found = this.subclasses.get(type)
    if (!found) {
      const all = new Set([...builtInClasses().values(), ...this.environment.classes.userClasses(), ...this.ownClasses])
      found = type === StringClass ? [GStringClass] : [...all].filter((each) => each !== type && each.isSubtypeOf(type))
      this.subclasses.set(type, found)
    }
    return found
  }
}

function declared(receiver: Type, name: string, use: MemberUse): Found | undefined {
  const properties = (): Member[] => {
    const named = membersNamed(receiver, name, 'property')
    if (named.length > 0) return named
    return membersNamed(receiver, accessorName('get', name), 'method').filter(({ parameters }) =>
      parameters.every(({ isOptional }) => isOptional),
    )
  }
  const methods = use === 'call' ? membersNamed(receiver, name, 'method') : []
  if (methods.length > 0) return { resolution: { kind: 'member', members: methods }, type: UNKNOWN }
  const [property] = properties()
  if (!property) return undefined
  const type = typeOfMember(receiver, property)
  // A user's property that holds a closure can be called.
  const isCallable = !property.owner.isBuiltIn && (type.kind === 'closure' || type.kind === 'unknown')
  return use !== 'call' || isCallable ? { resolution: { kind: 'member', members: [property] }, type } : undefined
}

function inClass(receiver: Type & { readonly of: GroovyClass }, name: string, use: MemberUse): Found | undefined {
  const nested = receiver.of.ancestors.map((ancestor) => ancestor.nested.get(name)).find(Boolean)
  if (nested && use === 'read') {
    return { resolution: { kind: 'class', of: nested }, type: { kind: 'static', of: nested } }
  }
  return declared(receiver, name, use) ?? (name === 'this' || name === 'super' ? NOT_KNOWN : undefined)
}

function inMap(receiver: InstanceType, name: string, use: MemberUse): Found | undefined {
  const { shape } = receiver
  const value = typeArgumentsFor(receiver, MapClass)[1] ?? UNKNOWN
  const member = declared(receiver, name, use)
  const isUsers = member?.resolution.kind === 'member' && !member.resolution.members[0].owner.isBuiltIn
  if (use !== 'call') {
    // Whether the key or the property wins depends on where the code stands.
    if (isUsers) return { ...member, type: UNKNOWN }
    return shape ? keyIn(shape, name) : { ...NOT_KNOWN, type: value }
  }
  if (member) return member
  if (shape?.key(name)) return keyIn(shape, name)
  const holdsNoClosure = shape ? shape.isComplete : value.kind === 'instance'
  return holdsNoClosure ? undefined : NOT_KNOWN
}
