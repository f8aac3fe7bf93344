/**
 * How the library and the site declare members: each once, with its signature (see `signature.ts`), one line of
 * documentation and its implementation.
 *
 * Dispatch has checked and converted the arguments before an implementation sees them. A `String` or `CharSequence`
 * is a string, a `List` an array, a `Map` a GroovyMap, an `int` a number, a `long` a bigint, a `char` a Char, and
 * `T... rest` one array; the same holds for the receiver. An optional argument that was left out is `undefined`.
 */
import { arrayClassOf, ObjectClass } from './core-classes'
import type { GroovyClass } from './groovy-class'
import { accessorName, CONSTRUCTOR, type Implementation, type Method, type Parameter } from './members'
import { classInSignature } from './registry'
import { parseSignature, type Signature } from './signature'
import type { Value } from './value'

type Native = (...args: never[]) => Value | void

export type Declaration = (owner: GroovyClass) => Method | Method[]

/** `members` is not called until the class is first used. */
export function declare(owner: GroovyClass, members: () => Declaration[]): void {
  owner.addMethods(() => members().flatMap((declaration) => declaration(owner)))
}

/** The implementation takes the receiver, then the arguments. */
export function method(signature: string, documentation: string, implementation: Native): Declaration {
  return (owner) => new DeclaredMethod(owner, nameIn(signature), false, signature, documentation, implementation)
}

export function abstractMethod(signature: string, documentation: string): Declaration {
  return (owner) => new DeclaredMethod(owner, nameIn(signature), false, signature, documentation, undefined)
}

/** The implementation takes the arguments alone. */
export function staticMethod(signature: string, documentation: string, implementation: Native): Declaration {
  return (owner) =>
    new DeclaredMethod(owner, nameIn(signature), true, signature, documentation, withoutReceiver(implementation))
}

/** The signature reads `File(String path)`. The implementation takes the arguments and gives the new object. */
export function constructor(signature: string, documentation: string, implementation: Native): Declaration {
  return (owner) =>
    new DeclaredMethod(owner, CONSTRUCTOR, true, signature, documentation, withoutReceiver(implementation))
}

/** The signature reads `String name`. `getName()` and, with `set`, `setName(value)` come with it. */
export function property(signature: string, documentation: string, get: Native, set?: Native): Declaration {
  return (owner) => accessors(owner, false, signature, documentation, get, set)
}

/** A constant of the class, such as `int MAX_VALUE`. */
export function staticProperty(signature: string, documentation: string, get: () => Value): Declaration {
  return (owner) => accessors(owner, true, signature, documentation, get)
}

function accessors(
  owner: GroovyClass,
  isStatic: boolean,
  signature: string,
  documentation: string,
  get: Native,
  set?: Native,
): Method[] {
  const name = signature.slice(signature.lastIndexOf(' ') + 1)
  const accessor = (prefix: 'get' | 'is' | 'set', text: string, implementation: Native): Method =>
    new DeclaredMethod(owner, accessorName(prefix, name), isStatic, text, documentation, implementation, name)
  const methods = [accessor('get', signature, get)]
  if (signature.startsWith('boolean ')) methods.push(accessor('is', signature, get))
  if (set) methods.push(accessor('set', `void ${accessorName('set', name)}(${signature})`, set))
  return methods
}

function nameIn(signature: string): string {
  const end = signature.indexOf('(')
  return signature.slice(signature.lastIndexOf(' ', end) + 1, end)
}

function withoutReceiver(implementation: Native): Native {
  return (_owner, ...args) => implementation(...args)
}

/** Reads its signature only when that is needed, since a run uses few of the library's methods. */
class DeclaredMethod implements Method {
  readonly implementation: Implementation | undefined
  private signatureCache: Signature | undefined
  private parametersCache: readonly Parameter[] | undefined

  constructor(
    readonly owner: GroovyClass,
    readonly name: string,
    readonly isStatic: boolean,
    private readonly signatureText: string,
    readonly documentation: string,
    implementation: Native | undefined,
    readonly propertyName?: string,
  ) {
    this.implementation = implementation as Implementation | undefined
  }

  get signature(): Signature {
    return (this.signatureCache ??= parseSignature(this.signatureText))
  }

  get parameters(): readonly Parameter[] {
    return (this.parametersCache ??= this.signature.parameters.map(({ name, type, isOptional }) => {
      const erased = arrayClassOf(classInSignature(type.name, this.owner), type.dimensions)
      return { name, type: erased, isOptional, takesNull: type.isNullable || erased === ObjectClass }
    }))
  }
}
