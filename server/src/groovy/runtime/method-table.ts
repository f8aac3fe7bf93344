import { ClassClass, classOf, InterceptableClass, ObjectClass } from './core-classes'
import { GroovyClass } from './groovy-class'
import { currentGeneration, extensionsOf } from './host'
import { CONSTRUCTOR, type DynamicMembers, type Method } from './members'
import { link, overloadsOf, type Invoker, type Overload } from './overloads'
import type { PropertyReader } from './properties'
import type { Value } from './value'

/** The outcome of choosing a method for arguments of certain classes. */
export interface Link {
  readonly argumentClasses: readonly GroovyClass[]
  /** `undefined` when no method takes them. */
  readonly invoker: Invoker | undefined
}

const MAX_LINKS_PER_NAME = 32

/** All the methods that can be called on the instances of a class, or on the class itself. */
export class MethodTable {
  readonly generation = currentGeneration()
  /** Caches that belong to `properties.ts`. */
  readonly declaredReaders = new Map<string, PropertyReader | undefined>()
  readonly readers = new Map<string, PropertyReader>()
  readonly dynamic: DynamicMembers<Value> | undefined
  readonly interceptsCalls: boolean
  private readonly byName = new Map<string, { overloads: readonly Overload[]; links: Link[] }>()

  /** @param sources the classes whose methods count, in the order in which they hide one another */
  constructor(
    readonly type: GroovyClass,
    readonly isStatic: boolean,
    private readonly sources: readonly GroovyClass[],
  ) {
    this.dynamic = isStatic ? undefined : sources.find((source) => source.dynamic)?.dynamic
    const hasAddedHook = sources.some((source) => extensionsOf(source).some(({ name }) => name === 'invokeMethod'))
    this.interceptsCalls = !isStatic && (hasAddedHook || type.isSubtypeOf(InterceptableClass))
  }

  linkFor(name: string, args: readonly Value[]): Link {
    const { overloads, links } = this.entryFor(name)
    for (const known of links) if (fitsLink(known, args)) return known
    const argumentClasses = args.map(classOf)
    const created = { argumentClasses, invoker: link(overloads, argumentClasses) }
    if (links.length < MAX_LINKS_PER_NAME) links.push(created)
    return created
  }

  overloads(name: string): readonly Overload[] {
    return this.entryFor(name).overloads
  }

  /** Whether users' code has the method, which matters for hooks such as `getProperty`. */
  overrides(name: string): boolean {
    return this.overloads(name).some(({ method }) => !method.signature)
  }

  allMethods(): Method[] {
    const sources = this.isStatic ? [...this.sources, ...ClassClass.ancestors] : this.sources
    const names = sources.flatMap((source) => [
      ...source.methods.keys(),
      ...extensionsOf(source).map(({ name }) => name),
    ])
    const callable = [...new Set(names)].filter((name) => name !== CONSTRUCTOR)
    return [...new Set(callable.flatMap((name) => this.overloads(name).map(({ method }) => method)))]
  }

  private entryFor(name: string): { overloads: readonly Overload[]; links: Link[] } {
    let entry = this.byName.get(name)
    if (!entry) this.byName.set(name, (entry = { overloads: this.collectOverloads(name), links: [] }))
    return entry
  }

  private collectOverloads(name: string): Overload[] {
    const methodsOf = (source: GroovyClass): Method[] => [
      ...extensionsOf(source).filter((method) => method.name === name),
      ...(source.methods.get(name) ?? []),
    ]
    if (name === CONSTRUCTOR) return methodsOf(this.type).flatMap(overloadsOf)
    const declared = this.sources.flatMap(methodsOf)
    const methods = this.isStatic
      ? [...declared.filter((method) => method.isStatic), ...ClassClass.ancestors.flatMap(methodsOf)]
      : declared.filter(isInherited)
    // An abstract method must lose to any implementation, wherever in the ancestry that stands.
    const implemented = methods.filter((method) => method.implementation)
    return (implemented.length > 0 ? implemented : methods).flatMap(overloadsOf)
  }
}

/** The static methods of Java's interfaces are not, so `map.of(x)` can call a closure that the map holds. */
function isInherited({ isStatic, owner, propertyName }: Method): boolean {
  return !(isStatic && owner.isBuiltIn && owner.isInterface && propertyName === undefined)
}

export function fitsLink({ argumentClasses }: Link, args: readonly Value[]): boolean {
  if (argumentClasses.length !== args.length) return false
  for (let index = 0; index < args.length; index++) {
    if (classOf(args[index]) !== argumentClasses[index]) return false
  }
  return true
}

export function tableOf(receiver: Value): MethodTable {
  return receiver instanceof GroovyClass ? staticTableOf(receiver) : instanceTableOf(classOf(receiver))
}

export function instanceTableOf(type: GroovyClass): MethodTable {
  if (type.instanceTable?.generation === currentGeneration()) return type.instanceTable
  const own = type.ancestors.filter((ancestor) => ancestor !== ObjectClass)
  const borrowed = type.ancestors.find((ancestor) => ancestor.borrowsFrom)?.borrowsFrom?.ancestors ?? [ObjectClass]
  return (type.instanceTable = new MethodTable(type, false, [...new Set([...own, ...borrowed])]))
}

export function staticTableOf(type: GroovyClass): MethodTable {
  if (type.staticTable?.generation === currentGeneration()) return type.staticTable
  return (type.staticTable = new MethodTable(type, true, type.ancestors))
}

/** What `super` means in the code of `caller`, for an object of class `type`. */
export function superTableOf(type: GroovyClass, caller: GroovyClass): MethodTable {
  return new MethodTable(type, false, type.ancestors.slice(type.ancestors.indexOf(caller) + 1))
}
