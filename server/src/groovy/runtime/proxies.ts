/** Closures and maps of closures that stand in for an interface or an abstract class. */
import { Closure } from './closure'
import type { GroovyMap } from './collections'
import { classOf, ObjectClass } from './core-classes'
import { invoke } from './dispatch'
import { GroovyClass } from './groovy-class'
import { instantiateAs } from './instantiation'
import type { Method } from './members'
import type { Value } from './value'

function abstractMethodsOf(type: GroovyClass): Method[] {
  const methods = type.ancestors.flatMap((ancestor) => [...ancestor.methods.values()].flat())
  const isImplemented = ({ name, parameters }: Method): boolean =>
    methods.some(
      (other) => other.implementation && other.name === name && other.parameters.length === parameters.length,
    )
  return methods.filter((method) => !method.implementation && !isImplemented(method))
}

const singleAbstractMethods = new WeakMap<GroovyClass, Method | undefined>()

/** The method that a closure implements when it is passed as a `type`; `undefined` when it cannot be. */
export function singleAbstractMethodOf(type: GroovyClass): Method | undefined {
  if (!type.isAbstract) return undefined
  if (!singleAbstractMethods.has(type)) {
    // The library's abstract classes, such as Iterable and Comparable, only look like functions.
    const isFunction = !type.isBuiltIn || FUNCTION_PACKAGE.test(type.name) || isOnlyAbstract(type)
    const methods = isFunction ? abstractMethodsOf(type) : []
    singleAbstractMethods.set(type, new Set(methods.map(({ name }) => name)).size === 1 ? methods[0] : undefined)
  }
  return singleAbstractMethods.get(type)
}

const FUNCTION_PACKAGE = /^java\.util\.(function\.|Comparator$)/

function isOnlyAbstract(type: GroovyClass): boolean {
  return type.methods.size === 1 && type.name !== 'java.lang.Comparable'
}

const closuresBehind = new WeakMap<object, Closure>()

export function closureAs(closure: Closure, type: GroovyClass): Value {
  const proxy = proxyOf(type, new Map(abstractMethodsOf(type).map(({ name }) => [name, closure])))
  closuresBehind.set(proxy as object, closure)
  return proxy
}

export function mapAs(map: GroovyMap, type: GroovyClass): Value {
  return proxyOf(type, map)
}

function proxyOf(type: GroovyClass, bodies: ReadonlyMap<Value, Value>): Value {
  const proxyClass = new GroovyClass(`${type.name}_groovyProxy`, 'class')
  proxyClass.superclass = type.isInterface ? ObjectClass : type
  proxyClass.interfaces = type.isInterface ? [type] : []
  const inherited = type.ancestors.flatMap((ancestor) => [...ancestor.methods.values()].flat())
  proxyClass.addMethods(() =>
    inherited.flatMap(({ name, parameters, isStatic }): Method[] => {
      const body = bodies.get(name)
      if (body === undefined || isStatic) return []
      const implementation = (_self: Value, ...args: (Value | undefined)[]): Value =>
        body instanceof Closure ? body.apply(args.filter((value) => value !== undefined)) : body
      return [{ name, owner: proxyClass, isStatic, parameters, implementation }]
    }),
  )
  return instantiateAs(proxyClass, proxyClass.superclass, [])
}

/** The method of an interface such as Function that the class implements. */
export function functionalMethodOf(type: GroovyClass): Method | undefined {
  const interfaces = type.ancestors.filter((ancestor) => ancestor.isInterface)
  return interfaces.map(singleAbstractMethodOf).find((method) => method)
}

/** What the library calls where it takes a Comparator, a Function or the like. */
export function functionOf(value: Value): (...args: Value[]) => Value {
  const closure = value instanceof Closure ? value : closuresBehind.get(value as object)
  if (closure) return (...args) => closure.apply(args)
  const name = functionalMethodOf(classOf(value))?.name ?? 'call'
  return (...args) => invoke(value, name, args)
}
