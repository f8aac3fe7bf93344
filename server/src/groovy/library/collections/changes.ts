/** The few changes that all others are made of. They go through the methods of any class that has its own. */
import { GroovySet, type GroovyMap } from '../../runtime/collections'
import { ArrayListClass, classOf } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { javaEquals } from '../../runtime/equality'
import { arrayOf, elementsOf } from '../../runtime/iteration'
import { missingMethod } from '../../runtime/missing-members'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { Heap } from './heap'
import { Range } from './range'
import { MapValues } from './set-views'
import { listOf } from './similar'

function isPlainList(value: Value): boolean {
  return classOf(value) === ArrayListClass
}

export function addTo(collection: Value, element: Value): boolean {
  if (!isPlainList(collection)) return isTruthy(invoke(collection, 'add', [element]))
  ;(collection as Value[]).push(element)
  return true
}

/** Whether any was added. */
export function addAllTo(collection: Value, source: Value): boolean {
  let isChanged = false
  for (const element of listOf(source)) isChanged = addTo(collection, element) || isChanged
  return isChanged
}

/** Java arrays borrow the methods of lists, but lack those that change the size. */
export function resizable(list: Value[], methodName: string, args: Value[] = []): Value[] {
  if (classOf(list).componentType) throw missingMethod(list, methodName, args)
  return list
}

/** As `splice`, which cannot take very many elements. */
export function replaceSlice(list: Value[], start: number, end: number, elements: readonly Value[]): void {
  const rest = [...elements, ...list.slice(end)]
  if (list.length > start + rest.length) list.length = start + rest.length
  for (let index = 0; index < rest.length; index++) list[start + index] = rest[index]
}

/** Whether any was removed. */
export function removeWhere(collection: Value, test: (element: Value) => boolean): boolean {
  if (Array.isArray(collection)) {
    const kept = collection.filter((element) => !test(element))
    if (kept.length === collection.length) return false
    replaceSlice(resizable(collection, 'removeAll'), 0, collection.length, kept)
    if (collection instanceof Heap) collection.restore()
    return true
  }
  let isChanged = false
  const iterator = invoke(collection, 'iterator', [])
  for (const element of elementsOf(iterator)) {
    if (!test(element)) continue
    invoke(iterator, 'remove', [])
    isChanged = true
  }
  return isChanged
}

export function replaceContent(collection: Value, elements: Value[]): void {
  if (Array.isArray(collection)) return replaceSlice(collection, 0, collection.length, elements)
  invoke(collection, 'clear', [])
  addAllTo(collection, elements)
}

export function putInto(map: GroovyMap, key: Value, value: Value): void {
  if (map.groovyClass.isBuiltIn) map.set(key, value)
  else invoke(map, 'put', [key, value])
}

export function readFrom(map: GroovyMap, key: Value): Value {
  return map.groovyClass.isBuiltIn ? map.lookUp(key) : invoke(map, 'get', [key])
}

/** Whether the collection holds the element by its own rule: `equals`, or the order of a sorted set. */
export function holds(collection: Value, element: Value): boolean {
  if (collection instanceof GroovySet) return collection.has(element)
  const elements = arrayOf(collection)
  return typeof element === 'object' ? elements.some((other) => javaEquals(element, other)) : elements.includes(element)
}

export function sizeOf(source: Value): number {
  if (source instanceof GroovySet || source instanceof Range) return source.size
  return source instanceof MapValues ? source.map.size : arrayOf(source).length
}
