import type { GroovyClass } from '../../runtime/groovy-class'
import type { GroovyObject, Value } from '../../runtime/value'
import { PriorityQueueClass } from './classes'
import { orderOf, type Order } from './comparators'

/** A PriorityQueue. It lays out its elements as Java's does, since that shows when one is printed or looped over. */
export class Heap extends Array<Value> implements GroovyObject {
  readonly groovyClass: GroovyClass = PriorityQueueClass
  private readonly order: Order

  constructor(readonly comparator: Value = null) {
    super()
    this.order = orderOf(comparator)
  }

  static override get [Symbol.species](): ArrayConstructor {
    return Array
  }

  offer(element: Value): void {
    let index = this.length
    while (index > 0) {
      const parent = (index - 1) >> 1
      if (this.order(element, this[parent]) >= 0) break
      this[index] = this[parent]
      index = parent
    }
    this[index] = element
  }

  poll(): Value {
    const least = this[0] ?? null
    const last = this.pop() ?? null
    if (this.length > 0) this.sink(0, last)
    return least
  }

  /** Makes a heap of elements in any order. */
  restore(): this {
    for (let index = (this.length >> 1) - 1; index >= 0; index--) this.sink(index, this[index])
    return this
  }

  private sink(start: number, element: Value): void {
    let index = start
    while (index < this.length >> 1) {
      let child = 2 * index + 1
      if (child + 1 < this.length && this.order(this[child], this[child + 1]) > 0) child++
      if (this.order(element, this[child]) <= 0) break
      this[index] = this[child]
      index = child
    }
    this[index] = element
  }
}
