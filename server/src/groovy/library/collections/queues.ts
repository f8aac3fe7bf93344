import { isInstance, ListClass } from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { javaEquals } from '../../runtime/equality'
import { defineException, NoSuchElementException, raise, RuntimeException } from '../../runtime/exceptions'
import { GroovyIterator } from '../../runtime/iteration'
import type { Value } from '../../runtime/value'
import { ArrayIndexOutOfBoundsException, checkIndex } from './bounds'
import { DequeClass, QueueClass, StackClass, VectorClass } from './classes'
import { Heap } from './heap'
import { requireNonNull } from './optional'

const EmptyStackException = defineException('java.util.EmptyStackException', RuntimeException, 'The stack is empty.')

function present(queue: Value[], failure = NoSuchElementException): Value[] {
  return queue.length === 0 ? raise(failure) : queue
}

function accepted(queue: Value[], element: Value): Value {
  return isInstance(queue, ListClass) ? element : requireNonNull(element)
}

function addLast(self: Value[], element: Value): boolean {
  if (self instanceof Heap) self.offer(accepted(self, element))
  else self.push(accepted(self, element))
  return true
}

function addFirst(self: Value[], element: Value): boolean {
  return self.unshift(accepted(self, element)) > 0
}

function pollFirst(self: Value[]): Value {
  return self instanceof Heap ? self.poll() : (self.shift() ?? null)
}

function removeFirst(self: Value[]): Value {
  return pollFirst(present(self))
}

function peekFirst(self: Value[]): Value {
  return self[0] ?? null
}

function getFirst(self: Value[]): Value {
  return present(self)[0]
}

declare(QueueClass, () => [
  method('boolean add(T element)', 'Adds the element.', addLast),
  method('boolean offer(T element)', 'Adds the element.', addLast),
  method('T poll()', 'Removes and gives the head, or null.', pollFirst),
  method('T remove()', 'Removes and gives the head; fails if there is none.', removeFirst),
  method('T peek()', 'The head, or null.', peekFirst),
  method('T element()', 'The head; fails if there is none.', getFirst),
])

function dequeMethods(): Declaration[] {
  return [
    method(
      'void addFirst(T element)',
      'Inserts at the start.',
      (self: Value[], element: Value) => void addFirst(self, element),
    ),
    method(
      'void push(T element)',
      'Inserts at the start.',
      (self: Value[], element: Value) => void addFirst(self, element),
    ),
    method(
      'void addLast(T element)',
      'Adds at the end.',
      (self: Value[], element: Value) => void addLast(self, element),
    ),
    method('boolean offerFirst(T element)', 'Inserts at the start.', addFirst),
    method('boolean offerLast(T element)', 'Adds at the end.', addLast),
    method('T getFirst()', 'The first element; fails if there is none.', getFirst),
    method('T getLast()', 'The last element; fails if there is none.', (self: Value[]) => present(self).at(-1)),
    method('T peekFirst()', 'The first element, or null.', peekFirst),
    method('T peekLast()', 'The last element, or null.', (self: Value[]) => self.at(-1)),
    method('T pollFirst()', 'Removes and gives the first element, or null.', pollFirst),
    method('T pollLast()', 'Removes and gives the last element, or null.', (self: Value[]) => self.pop()),
    method('T pop()', 'Removes and gives the first element; fails if there is none.', removeFirst),
    method('T removeFirst()', 'Removes and gives the first element; fails if there is none.', removeFirst),
    method('T removeLast()', 'Removes and gives the last element; fails if there is none.', (self: Value[]) =>
      present(self).pop(),
    ),
    method(
      'Iterator<T> descendingIterator()',
      'Goes from last to first.',
      (self: Value[]) => new GroovyIterator(self.toReversed()),
    ),
  ]
}

declare(DequeClass, dequeMethods)

declare(VectorClass, () => [
  method('void addElement(T element)', 'Adds at the end.', (self: Value[], element: Value) => void self.push(element)),
  method(
    'T elementAt(int index)',
    'The element at the index.',
    (self: Value[], index: number) => self[checkIndex(index, self.length, ArrayIndexOutOfBoundsException)],
  ),
  method('T firstElement()', 'The first element; fails if there is none.', getFirst),
  method('T lastElement()', 'The last element; fails if there is none.', (self: Value[]) => present(self).at(-1)),
  method('Iterator<T> elements()', 'Gives the elements one at a time.', (self: Value[]) => new GroovyIterator(self)),
])

declare(StackClass, () => [
  method(
    'T push(T element)',
    'Puts the element on top, and gives it.',
    (self: Value[], element: Value) => self[self.push(element) - 1],
  ),
  method('T pop()', 'Removes and gives the top element.', (self: Value[]) => present(self, EmptyStackException).pop()),
  method('T peek()', 'The top element.', (self: Value[]) => present(self, EmptyStackException).at(-1)),
  method('boolean empty()', 'Whether it has no elements.', (self: Value[]) => self.length === 0),
  method(
    'int search(Object element)',
    'How far from the top the element is, counting from 1, or -1.',
    (self: Value[], element: Value) => {
      const index = self.findLastIndex((other) => javaEquals(element, other))
      return index < 0 ? -1 : self.length - index
    },
  ),
])
