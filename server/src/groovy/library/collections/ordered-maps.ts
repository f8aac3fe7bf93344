/** The maps that do not keep the order of insertion. */
import { HashMapClass } from '../../runtime/core-classes'
import { hashOf, javaEquals } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import type { Value } from '../../runtime/value'
import { TreeMapClass } from './classes'
import { orderOf, type Order } from './comparators'
import { DerivedMap } from './map-views'
import { requireNonNull } from './optional'

const DEFAULT_CAPACITY = 16
const LOAD_FACTOR = 0.75

/** Goes through its keys as Java's HashMap does: by their buckets in a table that doubles as it fills. */
export class HashedMap extends DerivedMap {
  private capacity: number
  private order: Value[] | undefined
  private bucketHeads: Value[] = []

  constructor(
    override readonly groovyClass: GroovyClass = HashMapClass,
    capacity = DEFAULT_CAPACITY,
  ) {
    super()
    if (capacity < 0) raise(IllegalArgumentException, `Illegal initial capacity: ${capacity}`)
    this.capacity = tableSizeFor(capacity)
  }

  /** With the table that Java makes for a copy of so many entries. */
  static sizedFor(count: number, type: GroovyClass, least = count === 0 ? DEFAULT_CAPACITY : 1): HashedMap {
    return new HashedMap(type, Math.max(Math.floor(count / LOAD_FACTOR) + 1, least))
  }

  override keys(): MapIterator<Value> {
    this.order ??= [
      ...new Set([...this.bucketHeads.toReversed(), ...(Map.prototype.keys.call(this) as Iterable<Value>)]),
    ]
      .map((key) => ({ key, bucket: this.bucketOf(key) }))
      .sort((left, right) => left.bucket - right.bucket)
      .map(({ key }) => key)
    return this.order.values()
  }

  /** Java's `compute` and `merge` put a new key before the others in its bucket, and grow the table only afterwards. */
  putFirstInBucket(key: Value): void {
    if (this.size > this.threshold) this.capacity *= 2
    if (this.has(key)) return
    super.set(key, null)
    this.bucketHeads.push(key)
    this.order = undefined
  }

  override set(key: Value, value: Value): this {
    const sizeBefore = this.size
    super.set(key, value)
    if (this.size === sizeBefore) return this
    this.order = undefined
    if (this.size > this.threshold) this.capacity *= 2
    return this
  }

  override delete(key: Value): boolean {
    this.order = undefined
    this.bucketHeads = this.bucketHeads.filter((head) => !javaEquals(head, key))
    return super.delete(key)
  }

  override clear(): void {
    this.order = undefined
    this.bucketHeads = []
    super.clear()
  }

  protected get threshold(): number {
    return this.capacity * LOAD_FACTOR
  }

  private bucketOf(key: Value): number {
    const hash = hashOf(key)
    return (hash ^ (hash >>> 16)) & (this.capacity - 1)
  }
}

function tableSizeFor(capacity: number): number {
  return capacity <= 1 ? 1 : 2 ** (32 - Math.clz32(capacity - 1))
}

export class ConcurrentHashedMap extends HashedMap {
  override set(key: Value, value: Value): this {
    return super.set(requireNonNull(key), requireNonNull(value))
  }

  override putFirstInBucket(): void {
    // This kind of map adds every key at the end of its bucket.
  }

  protected override get threshold(): number {
    return super.threshold - 1
  }
}

/** A TreeMap. Keys that its order cannot tell apart are one key. */
export class SortedMap extends DerivedMap {
  readonly order: Order
  private readonly sortedKeys: Value[] = []
  private readonly sortedValues: Value[] = []

  constructor(
    readonly comparator: Value = null,
    override readonly groovyClass: GroovyClass = TreeMapClass,
  ) {
    super()
    this.order = orderOf(comparator)
  }

  override get size(): number {
    return this.sortedKeys.length
  }

  keyAt(index: number): Value | undefined {
    return this.sortedKeys[index]
  }

  /** How many keys come before this one, counting the key itself if `isInclusive`. */
  countBefore(key: Value, isInclusive: boolean): number {
    const index = this.search(key)
    return index < 0 ? -index - 1 : index + Number(isInclusive)
  }

  override keys(): MapIterator<Value> {
    return [...this.sortedKeys].values()
  }

  override entries(): MapIterator<[Value, Value]> {
    return this.sortedKeys.map((key, index): [Value, Value] => [key, this.sortedValues[index]]).values()
  }

  override values(): MapIterator<Value> {
    return [...this.sortedValues].values()
  }

  override get(key: Value): Value | undefined {
    return this.sortedValues[this.search(key)]
  }

  override has(key: Value): boolean {
    return this.search(key) >= 0
  }

  override set(key: Value, value: Value): this {
    if (key === null) this.order(key, key)
    const index = this.search(key)
    if (index >= 0) {
      this.sortedValues[index] = value
    } else {
      this.sortedKeys.splice(-index - 1, 0, key)
      this.sortedValues.splice(-index - 1, 0, value)
    }
    return this
  }

  override delete(key: Value): boolean {
    const index = this.search(key)
    if (index < 0) return false
    this.sortedKeys.splice(index, 1)
    this.sortedValues.splice(index, 1)
    return true
  }

  override clear(): void {
    this.sortedKeys.length = 0
    this.sortedValues.length = 0
  }

  private search(key: Value): number {
    return binarySearch(this.sortedKeys, key, reversedSign(this.order))
  }
}

/** A TreeMap asks its order about the wanted key first, where a binary search asks about it second. */
function reversedSign(order: Order): Order {
  return (element, wanted) => -order(wanted, element)
}

/** The index, or for an absent value `-(where it would go) - 1`. */
export function binarySearch(sorted: readonly Value[], wanted: Value, order: Order): number {
  let [low, high] = [0, sorted.length - 1]
  while (low <= high) {
    const middle = (low + high) >>> 1
    const result = order(sorted[middle], wanted)
    if (result === 0) return middle
    if (result < 0) low = middle + 1
    else high = middle - 1
  }
  return -low - 1
}
