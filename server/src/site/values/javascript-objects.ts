/** What can be learnt of an object of JavaScript without calling a getter, a method or a trap that a template has made. */
import { types } from 'node:util'

/** All there is to show of an object whose members tell nothing; `undefined` for any other. */
export function formOfOpaque(value: object): string | undefined {
  if (typeof value === 'function' || types.isProxy(value)) return typeof value
  if (types.isDate(value)) {
    const time = Date.prototype.getTime.call(value)
    return Number.isNaN(time) ? 'Invalid Date' : new Date(time).toISOString()
  }
  if (types.isRegExp(value)) return `/${Reflect.get(RegExp.prototype, 'source', value)}/`
  if (types.isNativeError(value)) return `${classNameOf(value)} '${ownStringOf(value, 'message').slice(0, 400)}'`
  if (Object.getPrototypeOf(value) === URL.prototype) return Reflect.get(URL.prototype, 'href', value)
  return ArrayBuffer.isView(value) || types.isBoxedPrimitive(value) ? classNameOf(value) : undefined
}

/** Empty for a plain object. */
export function classNameOf(value: object): string {
  const prototype: unknown = Object.getPrototypeOf(value)
  const name = prototype === Object.prototype ? '' : ownStringOf(ownMemberOf(prototype, 'constructor'), 'name')
  return name.slice(0, 60)
}

/** A subclass may have a `size` of its own. */
export function sizeOf(type: MapConstructor | SetConstructor, collection: object): number {
  return Reflect.get(type.prototype, 'size', collection)
}

function ownMemberOf(owner: unknown, key: string): unknown {
  return owner && !types.isProxy(owner) ? Object.getOwnPropertyDescriptor(owner, key)?.value : undefined
}

function ownStringOf(owner: unknown, key: string): string {
  const member = ownMemberOf(owner, key)
  return typeof member === 'string' ? member : ''
}
