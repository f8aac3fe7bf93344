import { lazy } from '../../source/lazy'
import type { SourceFile } from '../../source/source-file'
import { currentHost } from './host'
import type { DynamicMembers, Field, Method } from './members'
import type { MethodTable } from './method-table'
import type { GroovyObject, Value } from './value'

export type ClassForm = 'class' | 'interface' | 'trait' | 'enum' | 'record' | 'annotation' | 'primitive' | 'array'

/** The groups of methods that are being made, each with the list that it was taken from. */
const unfinished: { readonly make: MethodMaker; readonly pending: MethodMaker[] }[] = []

type MethodMaker = () => readonly Method[]

/** For after a time-out, which stops code anywhere and runs no `finally`. The library's classes outlive that. */
export function restoreUnfinishedMethods(): void {
  for (const { make, pending } of unfinished.splice(0).reverse()) pending.unshift(make)
}

/** A class of the library or of the user. The Groovy value `String` is one of these. */
export class GroovyClass implements GroovyObject {
  /** `java.lang.Object` and `java.lang.Class`, which are instances of this class themselves. */
  static root: GroovyClass
  static ofClasses: GroovyClass

  superclass: GroovyClass | undefined
  interfaces: readonly GroovyClass[] = []
  isAbstract = false
  isBuiltIn = false
  documentation: string | undefined
  typeParameters: readonly string[] = []
  /** Supertypes as the library wrote them, such as `Collection<T>`. */
  genericSupertypes: readonly string[] = []

  outer: GroovyClass | undefined
  /** Whether its instances belong to an instance of `outer`. */
  isInner = false
  readonly nested = new Map<string, GroovyClass>()
  readonly fields = new Map<string, Field>()
  readonly staticValues: Record<string, Value> = Object.create(null) as Record<string, Value>
  /** Sets the static fields. Present until it has run, which is on first use. */
  initializer: (() => void) | undefined
  /** Whether its initializer is running, or has given values that follow from the code alone, or has not. */
  statics: 'pending' | 'constant' | 'variable' = 'constant'
  /** The file that declares a class of the user. */
  source: SourceFile | undefined
  /** Sets the fields that this class or trait itself declares, in a new instance. */
  instanceInitializer: ((self: Value) => void) | undefined

  /** What `getClass()` gives. A class that only holds the added methods of one object hides behind its superclass. */
  publicClass: GroovyClass = this
  /** For an array class. */
  componentType: GroovyClass | undefined
  /** For a primitive class. */
  boxed: GroovyClass | undefined
  /** A class whose methods work on instances of this one although it is no ancestor, as List's do on arrays. */
  borrowsFrom: GroovyClass | undefined
  dynamic: DynamicMembers<Value> | undefined
  /** Brings any instance into the one JavaScript form that the library's methods expect for this type. */
  represent: ((value: Value) => Value) | undefined
  /** Makes an instance from a value of another class, or gives `undefined`. `isExplicit` is true for `as`. */
  convert: ((value: Value, isExplicit: boolean) => Value | undefined) | undefined

  /** Caches that belong to `method-table.ts`. */
  instanceTable: MethodTable | undefined
  staticTable: MethodTable | undefined

  private readonly pendingMethods: MethodMaker[] = []
  private readonly methodsByName = new Map<string, Method[]>()
  private ancestorsCache: readonly GroovyClass[] | undefined
  private distancesCache: ReadonlyMap<GroovyClass, number> | undefined
  private arrayClassCache: GroovyClass | undefined

  /** @param name qualified, with `$` before the name of a nested class */
  constructor(
    readonly name: string,
    readonly form: ClassForm,
  ) {}

  get groovyClass(): GroovyClass {
    return GroovyClass.ofClasses
  }

  get simpleName(): string {
    if (this.componentType) return `${this.componentType.simpleName}[]`
    return this.name.slice(Math.max(this.name.lastIndexOf('.'), this.name.lastIndexOf('$')) + 1)
  }

  get packageName(): string {
    return this.name.slice(0, Math.max(0, this.name.lastIndexOf('.')))
  }

  get isInterface(): boolean {
    return this.form === 'interface' || this.form === 'trait' || this.form === 'annotation'
  }

  /** The methods are made when one is first looked for, which keeps start-up short. */
  addMethods(make: MethodMaker): void {
    this.pendingMethods.push(lazy(make))
  }

  /** Those that this class declares itself, by name. */
  get methods(): ReadonlyMap<string, readonly Method[]> {
    // One at a time, since making some methods can mean looking at those that were added before them.
    for (let make = this.pendingMethods.shift(); make; make = this.pendingMethods.shift()) {
      unfinished.push({ make, pending: this.pendingMethods })
      try {
        for (const method of make()) {
          const overloads = this.methodsByName.get(method.name)
          if (!overloads) this.methodsByName.set(method.name, [method])
          else if (!overloads.includes(method)) overloads.push(method)
        }
      } finally {
        unfinished.pop()
      }
    }
    return this.methodsByName
  }

  /** This class and all its supertypes, in the order in which their members hide one another. */
  get ancestors(): readonly GroovyClass[] {
    if (this.ancestorsCache) return this.ancestorsCache
    const traits = this.interfaces.filter((type) => type.form === 'trait').reverse()
    const others = this.interfaces.filter((type) => type.form !== 'trait')
    const parents = [...traits, ...(this.superclass ? [this.superclass] : []), ...others]
    const all = [this, ...parents.flatMap((parent) => parent.ancestors), GroovyClass.root]
    return (this.ancestorsCache = all.filter((type, index) => all.lastIndexOf(type) === index))
  }

  /** The steps of inheritance up to `ancestor`, or `undefined` when it is none. */
  distanceTo(ancestor: GroovyClass): number | undefined {
    if (this.componentType && ancestor.componentType) {
      const isPrimitive = this.componentType.form === 'primitive' && this !== ancestor
      return isPrimitive ? undefined : this.componentType.distanceTo(ancestor.componentType)
    }
    return (this.distancesCache ??= this.measureDistances()).get(ancestor)
  }

  isSubtypeOf(type: GroovyClass): boolean {
    return this === type || this.distanceTo(type) !== undefined
  }

  /** The field of that name, here or in an ancestor. */
  findField(name: string): Field | undefined {
    for (const ancestor of this.ancestors) {
      const field = ancestor.fields.get(name)
      if (field) return field
    }
    return undefined
  }

  /** `T[]` for this `T`. `complete` is called once, with the new class. */
  arrayClass(complete: (arrayClass: GroovyClass) => void): GroovyClass {
    if (!this.arrayClassCache) {
      this.arrayClassCache = new GroovyClass(`${this.name}[]`, 'array')
      this.arrayClassCache.componentType = this
      complete(this.arrayClassCache)
    }
    return this.arrayClassCache
  }

  initialize(): void {
    const initializer = this.initializer
    if (!initializer) return
    const host = currentHost()
    const countBefore = host.questionCount
    let hasEnded = false
    this.initializer = undefined
    this.statics = 'pending'
    try {
      initializer()
      hasEnded = true
    } finally {
      this.statics = hasEnded && host.questionCount === countBefore ? 'constant' : 'variable'
    }
  }

  private measureDistances(): Map<GroovyClass, number> {
    const distances = new Map<GroovyClass, number>([[this, 0]])
    for (const [type, distance] of distances) {
      for (const parent of [...type.interfaces, type.superclass]) {
        if (parent && !distances.has(parent)) distances.set(parent, distance + 1)
      }
    }
    if (this !== GroovyClass.root) distances.set(GroovyClass.root, OBJECT_DISTANCE)
    return distances
  }
}

/** Any other ancestor is a better fit for an argument than Object. */
const OBJECT_DISTANCE = 100
