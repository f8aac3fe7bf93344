/** JavaScript's arrays and objects as Groovy sees them. */
import { GroovyMap } from '../../groovy/runtime/collections'
import { stringOf } from '../../groovy/runtime/display'
import type { Value } from '../../groovy/runtime/value'
import { toGroovy, toJavaScript } from './bridge'

export function isIndex(key: string | symbol): key is `${number}` {
  return typeof key === 'string' && /^\d+$/.test(key)
}

export function arrayAsList(array: unknown[]): Value[] {
  return new Proxy(array, {
    get(target, key): unknown {
      if (!isIndex(key)) return Reflect.get(target, key)
      return Number(key) < target.length ? toGroovy(target[key]) : undefined
    },
    set: (target, key, value: Value) => Reflect.set(target, key, isIndex(key) ? toJavaScript(value) : value),
  }) as Value[]
}

export class ObjectAsMap extends GroovyMap {
  constructor(private readonly object: Record<string, unknown>) {
    super()
  }

  override get size(): number {
    return Object.keys(this.object).length
  }

  override has(key: Value): boolean {
    return Object.hasOwn(this.object, stringOf(key))
  }

  override get(key: Value): Value | undefined {
    return this.has(key) ? toGroovy(this.object[stringOf(key)]) : undefined
  }

  override set(key: Value, value: Value): this {
    this.object[stringOf(key)] = toJavaScript(value)
    return this
  }

  override delete(key: Value): boolean {
    return this.has(key) && Reflect.deleteProperty(this.object, stringOf(key))
  }

  override clear(): void {
    for (const key of Object.keys(this.object)) this.delete(key)
  }

  override keys(): MapIterator<Value> {
    return this.snapshot().keys()
  }

  override values(): MapIterator<Value> {
    return this.snapshot().values()
  }

  override entries(): MapIterator<[Value, Value]> {
    return this.snapshot().entries()
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries()
  }

  override forEach(action: (value: Value, key: Value, map: Map<Value, Value>) => void): void {
    for (const [key, value] of this) action(value, key, this)
  }

  private snapshot(): Map<Value, Value> {
    return new Map(Object.entries(this.object).map(([key, value]) => [key, toGroovy(value)]))
  }
}
