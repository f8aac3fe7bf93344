import { nativeClosure, type Closure } from './closure'
import { isInstance } from './core-classes'
import { invoke } from './dispatch'
import { NullPointerException, raise } from './exceptions'
import { GroovyClass } from './groovy-class'
import { javaArray } from './core-classes'
import { initialValueOf, instantiate } from './instantiation'
import { CONSTRUCTOR } from './members'
import { instanceTableOf, staticTableOf, tableOf } from './method-table'
import type { Overload } from './overloads'
import type { Value } from './value'

/** `target.&name` and `target::name`. On a class, an instance method takes its receiver as the first argument. */
export function methodPointer(target: Value, name: string): Closure {
  if (target === null) raise(NullPointerException, `Cannot access method pointer for '${name}' on null object`)
  if (!(target instanceof GroovyClass)) {
    const count = Math.max(0, ...countsOf(tableOf(target).overloads(name)))
    return nativeClosure(count, (...args) => invoke(target, name, args), target)
  }
  if (name === 'new' && target.componentType) {
    const { componentType } = target
    const emptyArray = (length: Value): Value[] =>
      Array.from({ length: Number(length) }, () => initialValueOf(componentType))
    return nativeClosure(1, (length) => javaArray(componentType, emptyArray(length)), target)
  }
  if (name === 'new') {
    const count = Math.max(0, ...countsOf(staticTableOf(target).overloads(CONSTRUCTOR)))
    return nativeClosure(count, (...args) => instantiate(target, args), target)
  }
  const overloads = instanceTableOf(target).overloads(name)
  const unbound = overloads.filter(({ method }) => !method.isStatic)
  const count = unbound.length > 0 ? Math.min(...countsOf(unbound)) + 1 : Math.max(0, ...countsOf(overloads))
  const call = (...args: Value[]): Value => {
    const hasReceiver = unbound.length > 0 && args.length > 0 && isInstance(args[0], target)
    const isInstanceCall = hasReceiver && tableOf(args[0]).linkFor(name, args.slice(1)).invoker !== undefined
    const isStaticCall = overloads.some(
      ({ method, parameters }) => method.isStatic && parameters.length === args.length,
    )
    return isInstanceCall && !isStaticCall ? invoke(args[0], name, args.slice(1)) : invoke(target, name, args)
  }
  return nativeClosure(count, call, target)
}

function countsOf(overloads: readonly Overload[]): number[] {
  return overloads.map(({ parameters }) => parameters.length)
}
