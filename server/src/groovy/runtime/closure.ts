import { classOf, ClosureClass, isInstance, ListClass, ObjectClass } from './core-classes'
import type { GroovyClass } from './groovy-class'
import { arrayOf } from './iteration'
import type { Implementation, Parameter } from './members'
import { fitsLink, type Link } from './method-table'
import { wrongClosureArguments } from './missing-members'
import { link, overloadsOf, type Overload } from './overloads'
import { countRound } from './memory-watch'
import type { GroovyObject, Value } from './value'

export const ResolveStrategy = { OWNER_FIRST: 0, DELEGATE_FIRST: 1, OWNER_ONLY: 2, DELEGATE_ONLY: 3, TO_SELF: 4 }

/** It gets the closure itself first, since copies of a closure share their code and differ in their delegate. */
type ClosureCode = (closure: Closure, ...args: (Value | undefined)[]) => Value | undefined

/** The parameters of a closure, shared by all closures that one piece of source makes. */
export class ClosureShape {
  /** The number of arguments that can be passed on unchecked, or -1. */
  readonly plainCount: number
  private readonly links: Link[] = []
  private overloadsCache: readonly Overload[] | undefined

  constructor(readonly parameters: readonly Parameter[]) {
    this.plainCount = parameters.every(({ type }) => type === ObjectClass) ? parameters.length : -1
  }

  linkFor(args: readonly Value[]): Link {
    const known = this.links.find((candidate) => fitsLink(candidate, args))
    if (known) return known
    const argumentClasses = args.map(classOf)
    const created = { argumentClasses, invoker: link(this.overloads, argumentClasses) }
    if (this.links.length < MAX_LINKS) this.links.push(created)
    return created
  }

  private get overloads(): readonly Overload[] {
    const implementation = ((closure: Closure, ...args: Value[]) => closure.code(closure, ...args)) as Implementation
    const method = { name: 'doCall', owner: ClosureClass, isStatic: false, parameters: this.parameters, implementation }
    return (this.overloadsCache ??= overloadsOf(method))
  }
}

const MAX_LINKS = 16

export class Closure implements GroovyObject {
  readonly groovyClass: GroovyClass = ClosureClass
  delegate: Value
  resolveStrategy: number = ResolveStrategy.OWNER_FIRST

  constructor(
    readonly owner: Value,
    readonly thisObject: Value,
    readonly shape: ClosureShape,
    readonly code: ClosureCode,
  ) {
    this.delegate = owner
  }

  /** Groovy's `maximumNumberOfParameters`, by which methods decide between `{ entry -> }` and `{ key, value -> }`. */
  get parameterCount(): number {
    return this.shape.parameters.length
  }

  /** Where a name without a receiver is looked for. */
  get searchOrder(): Value[] {
    const { owner, delegate } = this
    switch (this.resolveStrategy) {
      case ResolveStrategy.OWNER_FIRST:
        return owner === delegate ? [owner] : [owner, delegate]
      case ResolveStrategy.DELEGATE_FIRST:
        return owner === delegate ? [owner] : [delegate, owner]
      case ResolveStrategy.OWNER_ONLY:
        return [owner]
      default:
        return this.resolveStrategy === ResolveStrategy.DELEGATE_ONLY ? [delegate] : []
    }
  }

  call(...args: Value[]): Value {
    countRound()
    return args.length === this.shape.plainCount ? (this.code(this, ...args) ?? null) : this.apply(args)
  }

  /** A single list is spread over the parameters where it does not fit as it is. */
  apply(args: Value[]): Value {
    if (args.length === this.shape.plainCount) return this.code(this, ...args) ?? null
    const { invoker } = this.shape.linkFor(args)
    if (invoker) return invoker(this, args)
    if (args.length === 1 && (Array.isArray(args[0]) || isInstance(args[0], ListClass))) {
      const spread = arrayOf(args[0])
      const spreadInvoker = this.shape.linkFor(spread).invoker
      if (spreadInvoker) return spreadInvoker(this, spread)
    }
    throw wrongClosureArguments(this, args)
  }

  rehydrate(delegate: Value, owner: Value, thisObject: Value): Closure {
    const copy = new Closure(owner, thisObject, this.shape, this.code)
    copy.delegate = delegate
    copy.resolveStrategy = this.resolveStrategy
    return copy
  }

  /** A copy that asks `delegate` first, as the block of `with` or of a DSL does. */
  delegatingTo(delegate: Value): Closure {
    const copy = this.rehydrate(delegate, this.owner, this.thisObject)
    copy.resolveStrategy = ResolveStrategy.DELEGATE_FIRST
    return copy
  }
}

export function untypedParameter(name: string, isOptional = false): Parameter {
  return { name, type: ObjectClass, isOptional, takesNull: true }
}

/** A closure whose code is TypeScript. It passes on any arguments, whatever number of parameters it claims. */
export function nativeClosure(parameterCount: number, code: (...args: Value[]) => Value, owner: Value = null): Closure {
  return new NativeClosure(owner, parameterCount, code)
}

class NativeClosure extends Closure {
  constructor(
    owner: Value,
    parameterCount: number,
    private readonly nativeCode: (...args: Value[]) => Value,
  ) {
    const parameters = Array.from({ length: parameterCount }, (_, index) => untypedParameter(`argument${index + 1}`))
    super(owner, owner, new ClosureShape(parameters), (_closure, ...args) => nativeCode(...(args as Value[])))
  }

  override apply(args: Value[]): Value {
    return this.nativeCode(...args)
  }

  override rehydrate(delegate: Value, owner: Value): Closure {
    const copy = new NativeClosure(owner, this.parameterCount, this.nativeCode)
    copy.delegate = delegate
    return copy
  }
}
