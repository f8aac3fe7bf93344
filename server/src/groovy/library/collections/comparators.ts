import { Closure } from '../../runtime/closure'
import { castTo } from '../../runtime/conversion'
import { classOf, ComparableClass, isInstance, Primitive } from '../../runtime/core-classes'
import { abstractMethod, constructor, declare, method, staticMethod } from '../../runtime/declare'
import { hashOf, javaEquals } from '../../runtime/equality'
import { ClassCastException, NullPointerException, raise } from '../../runtime/exceptions'
import { compareIfPossible } from '../../runtime/ordering'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { functional, implementing, staticFunctional } from './functions'

export const ComparatorClass = defineClass('java.util.Comparator<T>', 'Puts two values in order.', {
  form: 'interface',
})
const OrderByClass = defineClass('groovy.util.OrderBy<T>', 'Compares by what closures give, one after the other.', {
  implements: [[ComparatorClass, '<T>']],
})

export type Order = (left: Value, right: Value) => number

/** How Groovy sorts: as `<=>`, and values that have no order by their hash codes. */
export function lenientOrder(left: Value, right: Value): number {
  const order = compareIfPossible(left, right)
  if (order !== undefined) return order
  if (javaEquals(left, right)) return 0
  return hashOf(left) > hashOf(right) ? 1 : -1
}

/** How Java sorts, which refuses null and values of unlike classes. */
function naturalOrder(left: Value, right: Value): number {
  if (left === null || right === null) {
    raise(NullPointerException, 'Cannot compare null without a Comparator that allows it')
  }
  const [first, second] = [classOf(left), classOf(right)]
  const order = first !== second && first.isBuiltIn && second.isBuiltIn ? undefined : compareIfPossible(left, right)
  const wanted = isInstance(left, ComparableClass) ? second : ComparableClass
  return order ?? raise(ClassCastException, `class ${first.name} cannot be cast to class ${wanted.name}`)
}

/** The order of a Comparator or of a closure of two parameters; the natural one without either. */
export function orderOf(comparator: Value | undefined): Order {
  if (comparator === undefined || comparator === null) return naturalOrder
  const compareTwo = functionOf(comparator)
  return (left, right) => {
    const result = compareTwo(left, right)
    return typeof result === 'number' ? result : (castTo(result, Primitive.int) as number)
  }
}

export function comparatorOf(order: Order): Value {
  return implementing(ComparatorClass, order)
}

export function reversed(order: Order): Order {
  return (left, right) => order(right, left)
}

function byKey(key: Value, keyOrder?: Value): Order {
  const [keyOf, order] = [functionOf(key), orderOf(keyOrder)]
  return (left, right) => order(keyOf(left), keyOf(right))
}

function thenBy(first: Value, second: Order): Value {
  const order = orderOf(first)
  return comparatorOf((left, right) => order(left, right) || second(left, right))
}

function withNulls(placeOfNull: number, comparator: Value): Value {
  const order: Order = comparator === null ? () => 0 : orderOf(comparator)
  return comparatorOf((left, right) => {
    if (left !== null && right !== null) return order(left, right)
    if (left === right) return 0
    return left === null ? placeOfNull : -placeOfNull
  })
}

declare(ComparatorClass, () => [
  abstractMethod('int compare(T left, T right)', 'Negative if the left comes first, positive if the right does.'),
  staticMethod('Comparator<T> naturalOrder()', 'The order of `compareTo`.', () => comparatorOf(naturalOrder)),
  staticMethod('Comparator<T> reverseOrder()', 'The reverse of the natural order.', () =>
    comparatorOf(reversed(naturalOrder)),
  ),
  staticMethod('Comparator<T> nullsFirst(Comparator<T>? others)', 'Puts null before all else.', (others: Value) =>
    withNulls(-1, others),
  ),
  staticMethod('Comparator<T> nullsLast(Comparator<T>? others)', 'Puts null after all else.', (others: Value) =>
    withNulls(1, others),
  ),
  staticFunctional(
    'Comparator<T> comparing({T -> K} key, Comparator<K> keyOrder = null)',
    'Compares by a key.',
    (key: Value, keyOrder?: Value) => comparatorOf(byKey(key, keyOrder)),
  ),
  method('Comparator<T> reversed()', 'The opposite order.', (self: Value) => comparatorOf(reversed(orderOf(self)))),
  method(
    'Comparator<T> thenComparing(Comparator<T> next)',
    'Settles ties by another order.',
    (self: Value, next: Value) => thenBy(self, orderOf(next)),
  ),
  functional(
    'Comparator<T> thenComparing({T -> K} key, Comparator<K> keyOrder = null)',
    'Settles ties by a key.',
    (self: Value, key: Value, keyOrder?: Value) =>
      thenBy(self, key instanceof Closure && key.parameterCount === 2 ? orderOf(key) : byKey(key, keyOrder)),
  ),
  ...['Int', 'Long', 'Double'].flatMap((kind) => [
    staticFunctional(`Comparator<T> comparing${kind}({T -> Number} key)`, 'Compares by a number.', (key: Value) =>
      comparatorOf(byKey(key)),
    ),
    functional(
      `Comparator<T> thenComparing${kind}({T -> Number} key)`,
      'Settles ties by a number.',
      (self: Value, key: Value) => thenBy(self, byKey(key)),
    ),
  ]),
])

interface OrderBy extends GroovyObject {
  readonly keys: Value[]
}

function orderBy(keys: Value[]): OrderBy {
  return { groovyClass: OrderByClass, keys: [...keys] }
}

declare(OrderByClass, () => [
  constructor('OrderBy({T -> Object} key)', 'Compares by one key.', (key: Closure) => orderBy([key])),
  constructor('OrderBy(List<Closure> keys = [])', 'Compares by each key in turn.', (keys: Value[] = []) =>
    orderBy(keys),
  ),
  method(
    'void add({T -> Object} key)',
    'Settles ties by one more key.',
    (self: OrderBy, key: Closure) => void self.keys.push(key),
  ),
  method(
    'int compare(T left, T right)',
    'The order by the first key that differs.',
    (self: OrderBy, left: Value, right: Value) => {
      for (const keyOf of self.keys.map(functionOf)) {
        const order = lenientOrder(keyOf(left), keyOf(right))
        if (order !== 0) return order
      }
      return 0
    },
  ),
])
