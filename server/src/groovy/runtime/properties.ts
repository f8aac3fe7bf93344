/** Reads and writes properties by name: through getters and setters, fields, and the hooks that classes can have. */
import { castTo } from './conversion'
import { classOf, CollectionClass, ObjectClass } from './core-classes'
import { enclosingOf } from './dispatch'
import { MissingFieldException, raise, ReadOnlyPropertyException } from './exceptions'
import { GroovyClass } from './groovy-class'
import { currentHost } from './host'
import { elementsOf } from './iteration'
import { accessorName, type Field } from './members'
import { tableOf, type MethodTable } from './method-table'
import { missingProperty } from './missing-members'
import { callerWithoutArguments } from './overloads'
import type { UserObject, Value } from './value'

/** Gives `undefined` when the receiver has no such property. */
export type PropertyReader = (receiver: Value) => Value | undefined

const MAX_READERS_PER_CLASS = 2000

export function getProperty(receiver: Value, name: string): Value {
  const value = tryGetProperty(receiver, name)
  if (value === undefined) throw missingProperty(receiver, name)
  return value
}

export function tryGetProperty(receiver: Value, name: string): Value | undefined {
  return readerFor(tableOf(receiver), name)(receiver)
}

export function readerFor(table: MethodTable, name: string): PropertyReader {
  let reader = table.readers.get(name)
  if (!reader) {
    const isHooked = !table.isStatic && name !== 'metaClass' && table.overrides('getProperty')
    reader = isHooked ? (receiver) => callWith(table, receiver, 'getProperty', [name]) : unhookedReader(table, name)
    if (table.readers.size < MAX_READERS_PER_CLASS) table.readers.set(name, reader)
  }
  return reader
}

/** Reads as if the class did not override `getProperty`, which is what such an override falls back on. */
export function unhookedReader(table: MethodTable, name: string): PropertyReader {
  const declared = declaredReader(table, name) ?? ((receiver) => readUndeclared(table, receiver, name))
  const { dynamic } = table
  if (!dynamic?.get) return declared
  return (receiver) => {
    const value = dynamic.get?.(receiver, name)
    return value === undefined ? declared(receiver) : value
  }
}

/** Reads through a getter or a field, and looks nowhere else. */
export function readDeclaredProperty(receiver: Value, name: string): Value | undefined {
  return declaredReader(tableOf(receiver), name)?.(receiver)
}

export function declaredReader(table: MethodTable, name: string): PropertyReader | undefined {
  if (table.declaredReaders.has(name)) return table.declaredReaders.get(name)
  const reader = findDeclaredReader(table, name)
  if (table.declaredReaders.size < MAX_READERS_PER_CLASS) table.declaredReaders.set(name, reader)
  return reader
}

function findDeclaredReader(table: MethodTable, name: string): PropertyReader | undefined {
  const field = fieldFor(table, name)
  const getters = [...table.overloads(accessorName('get', name)), ...table.overloads(accessorName('is', name))].filter(
    // `String.name` is the class's own static member before it is Class.getName().
    ({ method, parameters }) => parameters.length === 0 && !(field && table.isStatic && !method.isStatic),
  )
  if (name === 'class' && table.isStatic) return (receiver) => receiver
  if (getters.length > 0) return callerWithoutArguments(getters[0])
  if (field) return (receiver) => readField(receiver, field)
  const nested = table.isStatic ? table.type.nested.get(name) : undefined
  return nested && (() => nested)
}

function readUndeclared(table: MethodTable, receiver: Value, name: string): Value | undefined {
  if (receiver === null) return undefined
  if (!table.isStatic && (Array.isArray(receiver) || table.type.isSubtypeOf(CollectionClass))) {
    const present = [...elementsOf(receiver)].filter((element) => element !== null)
    return present.map((element) => getProperty(element, name))
  }
  const enclosing = enclosingOf(receiver)
  const fromEnclosing = enclosing === undefined ? undefined : tryGetProperty(enclosing, name)
  if (fromEnclosing !== undefined) return fromEnclosing
  if (table.isStatic) return callWith(table, receiver, '$static_propertyMissing', [name])
  const fromGet = table.type.isBuiltIn ? undefined : callWith(table, receiver, 'get', [name])
  return fromGet === undefined ? callWith(table, receiver, 'propertyMissing', [name]) : fromGet
}

export function setProperty(receiver: Value, name: string, value: Value): void {
  if (!trySetProperty(receiver, name, value)) throw missingProperty(receiver, name)
}

/** Whether the receiver has such a property. */
export function trySetProperty(receiver: Value, name: string, value: Value): boolean {
  const table = tableOf(receiver)
  if (table.isStatic || !table.overrides('setProperty')) return setUnhooked(table, receiver, name, value)
  return callWith(table, receiver, 'setProperty', [name, value]) !== undefined
}

export function setUnhooked(table: MethodTable, receiver: Value, name: string, value: Value): boolean {
  if (receiver === null) return false
  if (table.dynamic?.set?.(receiver, name, value) || setDeclaredProperty(table, receiver, name, value)) return true
  const enclosing = enclosingOf(receiver)
  if (enclosing !== undefined && trySetProperty(enclosing, name, value)) return true
  const ofInstance = table.type.isBuiltIn ? ['propertyMissing'] : ['set', 'propertyMissing']
  const hooks = table.isStatic ? ['$static_propertyMissing'] : ofInstance
  if (hooks.some((hook) => callWith(table, receiver, hook, [name, value]) !== undefined)) return true
  return declaredReader(table, name) ? raiseReadOnly(table.type, name) : false
}

/** Writes through a setter or to a field, and looks nowhere else. */
export function setDeclaredProperty(table: MethodTable, receiver: Value, name: string, value: Value): boolean {
  const setterName = accessorName('set', name)
  if (callWith(table, receiver, setterName, [value]) !== undefined) return true
  const setter = table.overloads(setterName).find(({ parameters }) => parameters.length === 1)
  if (setter) return callWith(table, receiver, setterName, [castTo(value, setter.parameters[0].type)]) !== undefined
  const field = fieldFor(table, name)
  if (field?.isFinal) raiseReadOnly(table.type, name)
  if (field) writeField(receiver, field, value)
  return field !== undefined
}

function raiseReadOnly(type: GroovyClass, name: string): never {
  return raise(ReadOnlyPropertyException, `Cannot set readonly property: ${name} for class: ${type.name}`)
}

function callWith(table: MethodTable, receiver: Value, name: string, args: Value[]): Value | undefined {
  return table.linkFor(name, args).invoker?.(receiver, args)
}

function fieldFor(table: MethodTable, name: string): Field | undefined {
  const field = table.type.findField(name)
  return field && (field.isStatic || !table.isStatic) ? field : undefined
}

/** What `receiver.@name` gives. */
export function readAttribute(receiver: Value, name: string): Value {
  const { dynamic } = tableOf(receiver)
  return dynamic?.attribute ? dynamic.attribute(receiver, name) : readField(receiver, requireField(receiver, name))
}

/** What `receiver.@name = value` does. */
export function writeAttribute(receiver: Value, name: string, value: Value): Value {
  const { dynamic } = tableOf(receiver)
  if (!dynamic?.setAttribute) return writeField(receiver, requireField(receiver, name), value)
  dynamic.setAttribute(receiver, name, value)
  return value
}

function requireField(receiver: Value, name: string): Field {
  const type = receiver instanceof GroovyClass ? receiver : classOf(receiver)
  return (
    fieldFor(tableOf(receiver), name) ?? raise(MissingFieldException, `No such field: ${name} for class: ${type.name}`)
  )
}

export function readField(receiver: Value, field: Field): Value {
  return storageOf(receiver, field)[field.key] ?? null
}

export function writeField(receiver: Value, field: Field, value: Value): Value {
  const converted = field.type === ObjectClass ? value : castTo(value, field.type)
  return (storageOf(receiver, field)[field.key] = converted)
}

function storageOf(receiver: Value, field: Field): Record<string, Value> {
  if (!field.isStatic) return (receiver as UserObject).fields
  if (field.owner.initializer) field.owner.initialize()
  const { staticValues, statics } = field.owner
  const isConstant = statics === 'constant' && field.isFinal && typeof staticValues[field.key] !== 'object'
  if (!isConstant && statics !== 'pending') currentHost().noteUnrepeatable()
  return staticValues
}
