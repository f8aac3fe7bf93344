import type { Place, SourceFile, Span } from '../../source/source-file'
import { castTo } from './conversion'
import { classOf } from './core-classes'
import { invokeDeclared, tryInvoke } from './dispatch'
import { stringOf } from './display'
import { NullPointerException, raise, type Thrown } from './exceptions'
import { asThrown } from './failure'
import type { GroovyClass } from './groovy-class'
import { elementsOf } from './iteration'
import { fitsLink, instanceTableOf, superTableOf, tableOf, type Link, type MethodTable } from './method-table'
import { missingMethod, missingProperty, type LocalNames } from './missing-members'
import { link } from './overloads'
import {
  declaredReader,
  readAttribute,
  readDeclaredProperty,
  readerFor,
  setDeclaredProperty,
  trySetProperty,
  type PropertyReader,
} from './properties'
import type { Value } from './value'

let running: CallSite | undefined

/** Where the call stands that users' code made last. A built-in method reads it before it calls any such code. */
export function currentCallPlace(): Place | undefined {
  return running && running.file.at(running.span)
}

/**
 * One place in the source where a member is used. It remembers what the name meant for the last receiver, and adds
 * itself to the trace of an exception that passes, so compiled code carries positions at no cost while all goes well.
 */
export class CallSite implements Place {
  private table: MethodTable | undefined
  private link: Link | undefined
  private reader: PropertyReader | undefined
  private superTables: Map<GroovyClass, MethodTable> | undefined

  /** @param locals present where the source gives a name alone, and the receiver is the closure or `this` */
  constructor(
    readonly file: SourceFile,
    readonly span: Span,
    readonly name: string,
    private readonly locals?: LocalNames,
  ) {}

  /** For a name that is computed, as in `object."$name"`. */
  named(name: Value): CallSite {
    return new CallSite(this.file, this.span, stringOf(name), this.locals)
  }

  locate(error: unknown): Thrown {
    return asThrown(error).passThrough(this)
  }

  guard<T>(action: () => T): T {
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      running = this
      return action()
    } catch (error) {
      throw this.locate(error)
    }
  }

  call(receiver: Value, args: Value[]): Value {
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      running = this
      const table = tableOf(receiver)
      if (table !== this.table || !this.link || !fitsLink(this.link, args)) {
        this.link = table.linkFor(this.name, args)
        this.table = table
        this.reader = undefined
      }
      const { invoker } = this.link
      const result = invoker && !table.interceptsCalls ? invoker(receiver, args) : tryInvoke(receiver, this.name, args)
      if (result === undefined) throw missingMethod(receiver, this.name, args, this.locals)
      return result
    } catch (error) {
      throw this.locate(error)
    }
  }

  /** @param casts for each argument that is cast to choose an overload, the class that it is to count as */
  callWithCasts(casts: readonly (GroovyClass | undefined)[], receiver: Value, args: Value[]): Value {
    const classes = args.map((value, index) => casts[index] ?? classOf(value))
    // The library relies on being told that an argument is null.
    const overloads = tableOf(receiver)
      .overloads(this.name)
      .filter(({ method }) => !method.signature || !args.includes(null))
    const invoker = link(overloads, classes)
    return invoker ? this.guard(() => invoker(receiver, args)) : this.call(receiver, args)
  }

  get(receiver: Value): Value {
    try {
      const table = tableOf(receiver)
      if (table !== this.table || !this.reader) {
        this.reader = readerFor(table, this.name)
        this.table = table
        this.link = undefined
      }
      const value = this.reader(receiver)
      if (value === undefined) throw missingProperty(receiver, this.name, this.locals)
      return value
    } catch (error) {
      throw this.locate(error)
    }
  }

  set(receiver: Value, value: Value): Value {
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      running = this
      if (receiver === null) raise(NullPointerException, `Cannot set property '${this.name}' on null object`)
      if (!trySetProperty(receiver, this.name, value)) throw missingProperty(receiver, this.name, this.locals)
      return value
    } catch (error) {
      throw this.locate(error)
    }
  }

  cast(value: Value, type: GroovyClass): Value {
    return classOf(value) === (type.boxed ?? type) ? value : this.guard(() => castTo(value, type))
  }

  /** `receiver*.name(args)` */
  callEach(receiver: Value, args: Value[]): Value {
    return this.spread(receiver, (element) => this.call(element, args))
  }

  /** `receiver*.name` */
  getEach(receiver: Value): Value {
    return this.spread(receiver, (element) => this.get(element))
  }

  /** `receiver*.@name` */
  getFieldOfEach(receiver: Value): Value {
    return this.guard(() => this.spread(receiver, (element) => readAttribute(element, this.name)))
  }

  setEach(receiver: Value, value: Value): Value {
    this.spread(receiver, (element) => this.set(element, value))
    return value
  }

  /** A name alone that may be a static member of one of the classes that `import static` names. */
  callImported(imported: readonly GroovyClass[], receiver: Value, args: Value[]): Value {
    for (const type of imported) {
      if (!this.hasStaticMethod(type)) continue
      const result = this.guard(() => invokeDeclared(type, this.name, args))
      if (result !== undefined) return result
    }
    return this.call(receiver, args)
  }

  getImported(imported: readonly GroovyClass[], receiver: Value): Value {
    for (const type of imported) {
      // What every Class has, such as `name`, is not imported.
      if (declaredReader(tableOf(type.groovyClass), this.name) && !type.findField(this.name)) continue
      const value = this.guard(() => readDeclaredProperty(type, this.name))
      if (value !== undefined) return value
    }
    return this.get(receiver)
  }

  /** @param caller the class in whose code `super` stands */
  callSuper(self: Value, caller: GroovyClass, args: Value[]): Value {
    return this.guard(() => {
      const { invoker } = this.superTable(self, caller).linkFor(this.name, args)
      if (!invoker) throw missingMethod(caller.superclass ?? caller, this.name, args)
      return invoker(self, args)
    })
  }

  /** `Trait.super.name(args)` */
  callAs(self: Value, type: GroovyClass, args: Value[]): Value {
    return this.guard(() => {
      const { invoker } = instanceTableOf(type).linkFor(this.name, args)
      if (!invoker) throw missingMethod(type, this.name, args)
      return invoker(self, args)
    })
  }

  getSuper(self: Value, caller: GroovyClass): Value {
    const reader = declaredReader(this.superTable(self, caller), this.name)
    return reader ? (this.guard(() => reader(self)) ?? null) : this.get(self)
  }

  setSuper(self: Value, caller: GroovyClass, value: Value): Value {
    const isSet = this.guard(() => setDeclaredProperty(superTableOf(classOf(self), caller), self, this.name, value))
    return isSet ? value : this.set(self, value)
  }

  private superTable(self: Value, caller: GroovyClass): MethodTable {
    const type = classOf(self)
    let table = (this.superTables ??= new Map()).get(type) as MethodTable | undefined
    if (!table) this.superTables.set(type, (table = superTableOf(type, caller)))
    return table
  }

  private hasStaticMethod(type: GroovyClass): boolean {
    return tableOf(type)
      .overloads(this.name)
      .some(({ method }) => method.isStatic && type.isSubtypeOf(method.owner) && method.owner.superclass)
  }

  private spread(receiver: Value, use: (element: Value) => Value): Value {
    return receiver === null
      ? null
      : Array.from(elementsOf(receiver), (element) => (element === null ? null : use(element)))
  }
}
