/** Calls methods by name, with all the places where Groovy looks when a class does not declare one. */
import { Closure } from './closure'
import { classOf, isInstance, javaArray, ListClass, ObjectClass } from './core-classes'
import { MissingMethodException, Thrown } from './exceptions'
import { GroovyClass } from './groovy-class'
import { arrayOf } from './iteration'
import { tableOf, type MethodTable } from './method-table'
import { missingMethod } from './missing-members'
import { readDeclaredProperty } from './properties'
import { functionalMethodOf } from './proxies'
import type { UserObject, Value } from './value'

export function invoke(receiver: Value, name: string, args: Value[]): Value {
  const result = tryInvoke(receiver, name, args)
  if (result === undefined) throw missingMethod(receiver, name, args)
  return result
}

/** `undefined` when there is no such method. */
export function tryInvoke(receiver: Value, name: string, args: Value[]): Value | undefined {
  const table = tableOf(receiver)
  if (table.interceptsCalls && name !== 'invokeMethod') return callHook(table, receiver, 'invokeMethod', name, args)
  const { invoker } = table.linkFor(name, args)
  return invoker ? invoker(receiver, args) : invokeUndeclared(table, receiver, name, args)
}

/** Calls a method that a class declares, and looks nowhere else. */
export function invokeDeclared(receiver: Value, name: string, args: Value[]): Value | undefined {
  return tableOf(receiver).linkFor(name, args).invoker?.(receiver, args)
}

export function respondsTo(receiver: Value, name: string): boolean {
  return tableOf(receiver).overloads(name).length > 0
}

function invokeUndeclared(table: MethodTable, receiver: Value, name: string, args: Value[]): Value | undefined {
  if (receiver === null) return undefined
  if (args.length === 1 && isInstance(args[0], ListClass)) {
    const spread = arrayOf(args[0])
    const isUsers = table.overloads(name).some(({ method }) => !method.signature)
    const invoker = isUsers ? table.linkFor(name, spread).invoker : undefined
    if (invoker) return invoker(receiver, spread)
  }
  const functional = name === 'call' ? functionalMethodOf(table.type) : undefined
  if (functional && functional.name !== name) return invokeDeclared(receiver, functional.name, args)
  const fromDynamic = table.dynamic?.call?.(receiver, name, args)
  if (fromDynamic !== undefined) return fromDynamic
  const held = table.type.isBuiltIn ? undefined : readDeclaredProperty(receiver, name)
  if (held instanceof Closure) return held.apply(args)
  const enclosing = enclosingOf(receiver)
  const fromEnclosing = enclosing === undefined ? undefined : tryInvoke(enclosing, name, args)
  if (fromEnclosing !== undefined) return fromEnclosing
  const fromHook = callHook(table, receiver, table.isStatic ? '$static_methodMissing' : 'methodMissing', name, args)
  if (fromHook !== undefined || table.isStatic || !table.overrides('invokeMethod')) return fromHook
  return callHook(table, receiver, 'invokeMethod', name, args)
}

function callHook(table: MethodTable, receiver: Value, hook: string, name: string, args: Value[]): Value | undefined {
  if (table.overloads(hook).length === 0) return undefined
  const hookArgs = [name, javaArray(ObjectClass, [...args])]
  return table.linkFor(hook, hookArgs).invoker?.(receiver, hookArgs)
}

/** Where the code of a nested class looks next: the outer object, or else the outer class. */
export function enclosingOf(receiver: Value): Value | undefined {
  if (receiver instanceof GroovyClass) return receiver.outer
  const { isBuiltIn, outer } = classOf(receiver)
  return isBuiltIn ? undefined : ((receiver as Partial<UserObject>).enclosing ?? outer)
}

/** As `tryInvoke`, but a `methodMissing` that refuses the name counts as no such method too. */
export function invokeUnlessRefused(receiver: Value, name: string, args: Value[]): Value | undefined {
  try {
    return tryInvoke(receiver, name, args)
  } catch (error) {
    const isRefusal =
      error instanceof Thrown && error.groovyClass === MissingMethodException && error.details.get('method') === name
    if (isRefusal && !error.report) return undefined
    throw error
  }
}
