/** Lists whose elements live elsewhere. Each is a proxy of an array, so that all code for lists works on it. */
import { classOf, ListClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { ConcurrentModificationException, raise, Thrown, UnsupportedOperationException } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf } from '../../runtime/iteration'
import { tableOf } from '../../runtime/method-table'
import { withClass, type Value } from '../../runtime/value'
import { checkSlice } from './bounds'
import { FixedListClass, ReversedListClass, SubListClass, UnmodifiableListClass } from './classes'
import { Range } from './range'

interface ListStore {
  size(): number
  get(index: number): Value
  /** Absent where elements cannot be replaced. */
  set?(index: number, element: Value): void
  /** Absent where the size is fixed. It drops elements from the end, or adds nulls there. */
  resize?(size: number): void
}

export function refuseChange(): never {
  const thrown = new Thrown(UnsupportedOperationException)
  thrown.report = () => ({
    code: 'exception',
    message: 'This collection cannot be changed in this way. Change a copy of it instead.',
  })
  throw thrown
}

function indexIn(key: string | symbol): number {
  return typeof key === 'string' && key.charCodeAt(0) <= LAST_DIGIT ? Number(key) : NaN
}

const LAST_DIGIT = '9'.charCodeAt(0)

export function listView(type: GroovyClass, store: ListStore): Value[] {
  const resize = (size: number): void => (store.resize ? store.resize(size) : refuseChange())
  return new Proxy(withClass<Value[]>([], type), {
    get(target, key): unknown {
      if (key === 'length') return store.size()
      const index = indexIn(key)
      return index < store.size() ? store.get(index) : Reflect.get(target, key)
    },
    has: (target, key) => indexIn(key) < store.size() || key in target,
    set(target, key, value: Value): boolean {
      const index = indexIn(key)
      if (key === 'length') resize(value as number)
      else if (Number.isNaN(index)) return Reflect.set(target, key, value)
      else {
        if (!store.set) refuseChange()
        if (index >= store.size()) resize(index + 1)
        store.set(index, value)
      }
      return true
    },
  })
}

export function readOnlyList(elements: readonly Value[], type = UnmodifiableListClass): Value[] {
  return listView(type, { size: () => elements.length, get: (index) => elements[index] })
}

export function fixedSizeList(elements: Value[]): Value[] {
  return listView(FixedListClass, {
    size: () => elements.length,
    get: (index) => elements[index],
    set: (index, element) => void (elements[index] = element),
  })
}

export function reversedList(elements: readonly Value[]): Value[] {
  return listView(ReversedListClass, {
    size: () => elements.length,
    get: (index) => elements[elements.length - 1 - index],
  })
}

export function subList(parent: Value[], start: number, end: number): Value[] {
  checkSlice(start, end, parent.length)
  let size = end - start
  let parentSize = parent.length
  return listView(SubListClass, {
    size: () => (parent.length === parentSize ? size : raise(ConcurrentModificationException)),
    get: (index) => parent[start + index],
    set: (index, element) => void (parent[start + index] = element),
    resize(newSize) {
      if (newSize < size) parent.splice(start + newSize, size - newSize)
      else parent.splice(start + size, 0, ...new Array<Value>(newSize - size).fill(null))
      size = newSize
      parentSize = parent.length
    },
  })
}

/** The same elements under another class. */
export function aliasList(elements: Value[], type: GroovyClass): Value[] {
  return listView(type, {
    size: () => elements.length,
    get: (index) => elements[index],
    set: (index, element) => void (elements[index] = element),
    resize(size) {
      while (elements.length < size) elements.push(null)
      elements.length = size
    },
  })
}

/** A List of a user's class, seen through its own `size`, `get`, `set`, `add` and `remove`. */
function usersList(list: Value): Value[] {
  const size = (): number => invoke(list, 'size', []) as number
  const change = (name: string, args: Value[]): Value =>
    tableOf(list).overrides(name) ? invoke(list, name, args) : refuseChange()
  return listView(classOf(list), {
    size,
    get: (index) => invoke(list, 'get', [index]),
    set: (index, element) => void change('set', [index, element]),
    resize(newSize) {
      for (let last = size(); last < newSize; last++) change('add', [last, null])
      for (let last = size() - 1; last >= newSize; last--) change('remove', [last])
    },
  })
}

ListClass.represent = (list) => {
  if (Array.isArray(list)) return list
  return list instanceof Range || !tableOf(list).overrides('get') ? readOnlyList(arrayOf(list)) : usersList(list)
}
