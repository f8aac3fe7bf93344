/** Iterators that can do more than go forward, and the methods of all iterators. */
import { GroovyMap, GroovySet } from '../../runtime/collections'
import {
  CharSequenceClass,
  classOf,
  isInstance,
  IterableClass,
  IteratorClass,
  ListClass,
  MapClass,
  ObjectClass,
} from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { constantsOf } from '../../runtime/enums'
import {
  ConcurrentModificationException,
  IllegalStateException,
  NoSuchElementException,
  raise,
  UnsupportedOperationException,
} from '../../runtime/exceptions'
import { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf, elementsOf, GroovyIterator } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import type { GroovyObject, Value } from '../../runtime/value'
import { checkPosition } from './bounds'
import { CopyOnWriteListClass, ListIteratorClass } from './classes'
import { functional } from './functions'
import { refuseChange } from './list-views'
import { MapValues } from './set-views'

/** Goes through a list as Java does, which notices when the list changes behind its back. */
class ListCursor implements GroovyObject, IterableIterator<Value> {
  readonly groovyClass = ListIteratorClass
  private expectedSize: number
  /** The index of the element that was given last, or -1. */
  private current = -1

  constructor(
    private readonly list: Value[],
    public position = 0,
  ) {
    this.expectedSize = list.length
  }

  get hasNext(): boolean {
    return this.position !== this.list.length
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<Value> {
    if (!this.hasNext) return { done: true, value: null }
    return { done: false, value: this.visit(this.position++) }
  }

  previous(): Value {
    return this.position === 0 ? raise(NoSuchElementException) : this.visit(--this.position)
  }

  set(element: Value): void {
    this.list[this.requireCurrent()] = element
  }

  add(element: Value): void {
    this.list.splice(this.position++, 0, element)
    this.noteChange()
  }

  remove(): void {
    this.position = this.requireCurrent()
    this.list.splice(this.position, 1)
    this.noteChange()
  }

  private visit(index: number): Value {
    if (this.list.length !== this.expectedSize) raise(ConcurrentModificationException)
    this.current = index
    return this.list[index]
  }

  private requireCurrent(): number {
    return this.current < 0 ? raise(IllegalStateException) : this.current
  }

  private noteChange(): void {
    this.expectedSize = this.list.length
    this.current = -1
  }
}

/** As `elementsOf`, but a loop that adds to its own list fails, where it would never end. */
export function steadyElementsOf(source: Value): Iterable<Value> {
  if (!Array.isArray(source)) return elementsOf(source)
  return classOf(source) === CopyOnWriteListClass ? [...source] : new ListCursor(source)
}

class RemovingIterator extends GroovyIterator {
  private current: Value | undefined

  constructor(
    elements: Value[],
    private readonly removeAt: (index: number) => void,
    private index = -1,
  ) {
    super(elements)
  }

  override take(): Value | undefined {
    this.index++
    return (this.current = super.take())
  }

  remove(): void {
    if (this.current === undefined) raise(IllegalStateException)
    this.current = undefined
    this.removeAt(this.index)
  }
}

function removingIterator(elements: Value[], owner: GroovySet | GroovyMap, keys: Value[]): GroovyIterator {
  return new RemovingIterator(elements, (index) => owner.delete(keys[index]))
}

function iteratorOf(self: Value): Value {
  if (Array.isArray(self)) return new ListCursor(classOf(self) === CopyOnWriteListClass ? [...self] : self)
  if (self instanceof GroovySet) return removingIterator([...self], self, [...self])
  if (self instanceof MapValues) return removingIterator([...self], self.map, [...self.map.keys()])
  if (self instanceof GroovyMap) return removingIterator(arrayOf(self), self, [...self.keys()])
  if (self instanceof GroovyClass && self.form === 'enum') return new GroovyIterator(constantsOf(self))
  const knowsItsElements = typeof self !== 'object' || self === null || Symbol.iterator in self
  if (knowsItsElements) return new GroovyIterator(elementsOf(self))
  return new GroovyIterator(isInstance(self, CharSequenceClass) ? elementsOf(stringOf(self)) : [self])
}

function remove(self: Value): void {
  if (self instanceof ListCursor || self instanceof RemovingIterator) self.remove()
  else refuseChange()
}

function builtIn(iterator: Value): GroovyIterator {
  return iterator instanceof GroovyIterator ? iterator : raise(UnsupportedOperationException)
}

function next(self: Value): Value {
  const element = builtIn(self).take()
  return element === undefined ? raise(NoSuchElementException) : element
}

declare(ObjectClass, () => [method('Iterator<Object> iterator()', 'What a loop over it goes through.', iteratorOf)])
declare(IterableClass, () => [method('Iterator<T> iterator()', 'Gives the elements one at a time.', iteratorOf)])
declare(MapClass, () => [
  method('Iterator<Map.Entry<K, V>> iterator()', 'Gives the entries one at a time.', iteratorOf),
])

declare(ListClass, () => [
  method('Iterator<T> iterator()', 'Gives the elements one at a time.', iteratorOf),
  method(
    'ListIterator<T> listIterator(int start = 0)',
    'An iterator that can go back and change the list.',
    (self: Value[], start: number = 0) => new ListCursor(self, checkPosition(start, self.length)),
  ),
])

declare(IteratorClass, () => [
  method('boolean hasNext()', 'Whether an element is left.', (self: Value) => builtIn(self).hasNext()),
  method('T next()', 'Takes the next element.', next),
  method('void remove()', 'Removes the element that was taken last from its collection.', remove),
  method('boolean asBoolean()', 'Whether an element is left.', (self: Value) => invoke(self, 'hasNext', [])),
  method('Iterator<T> iterator()', 'This iterator.', (self: Value) => self),
  method('boolean hasMoreElements()', 'The same as `hasNext`.', (self: Value) => invoke(self, 'hasNext', [])),
  method('T nextElement()', 'The same as `next`.', (self: Value) => invoke(self, 'next', [])),
  functional('void forEachRemaining({T -> void} action)', 'Runs the code for each element that is left.', forEach),
])

declare(IterableClass, () => [
  functional('void forEach({T -> void} action)', 'Runs the code for each element.', forEach),
])

export function forEach(self: Value, action: Value): void {
  const run = functionOf(action)
  for (const element of steadyElementsOf(self)) run(element)
}

declare(ListIteratorClass, () => [
  method('boolean hasNext()', 'Whether an element is left.', (self: ListCursor) => self.hasNext),
  method('T next()', 'Takes the next element.', (self: ListCursor) =>
    self.hasNext ? (self.next().value as Value) : raise(NoSuchElementException),
  ),
  method('boolean hasPrevious()', 'Whether an element lies behind.', (self: ListCursor) => self.position > 0),
  method('T previous()', 'Goes back by one element and gives it.', (self: ListCursor) => self.previous()),
  method('int nextIndex()', 'The index of the next element.', (self: ListCursor) => self.position),
  method('int previousIndex()', 'The index of the element behind.', (self: ListCursor) => self.position - 1),
  method('void set(T element)', 'Replaces the element that was given last.', (self: ListCursor, element: Value) =>
    self.set(element),
  ),
  method('void add(T element)', 'Inserts before the next element.', (self: ListCursor, element: Value) =>
    self.add(element),
  ),
])
