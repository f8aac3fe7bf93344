import type { Closure } from '../../runtime/closure'
import { ListClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import type { Value } from '../../runtime/value'
import { fromEnd } from './bounds'
import { ListWithDefaultClass } from './classes'
import { aliasList } from './list-views'

interface Defaults {
  readonly makeDefault: Closure
  /** Whether a gap is filled with defaults at once, where it would hold nulls until they are read. */
  readonly isEager: boolean
}

type ListWithDefault = Value[] & Defaults

function withDefaults(list: Value[], makeDefault: Closure, isEager: boolean): ListWithDefault {
  return Object.assign(aliasList(list, ListWithDefaultClass), { makeDefault, isEager })
}

function get(self: ListWithDefault, index: number): Value {
  const position = fromEnd(index, self.length)
  while (self.length < position) self.push(self.isEager ? self.makeDefault.call(self.length) : null)
  if (position === self.length || (self[position] === null && !self.isEager)) {
    self[position] = self.makeDefault.call(position)
  }
  return self[position]
}

declare(ListClass, () => [
  ...['withDefault', 'withLazyDefault'].map((name) =>
    method(
      `List<T> ${name}({Integer -> T} makeDefault)`,
      'A view that makes a missing element when it is read.',
      (self: Value[], makeDefault: Closure) => withDefaults(self, makeDefault, false),
    ),
  ),
  method(
    'List<T> withEagerDefault({Integer -> T} makeDefault)',
    'A view that makes a missing element, and all before it, when it is read.',
    (self: Value[], makeDefault: Closure) => withDefaults(self, makeDefault, true),
  ),
])

declare(ListWithDefaultClass, () =>
  ['get', 'getAt'].map((name) =>
    method(`T ${name}(int index)`, 'The element at the index, which is made if it is missing.', get),
  ),
)
