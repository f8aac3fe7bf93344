import { Char } from '../../groovy/runtime/char'
import { classOf, EnumClass } from '../../groovy/runtime/core-classes'
import { isNumber } from '../../groovy/runtime/number'
import type { Value } from '../../groovy/runtime/value'

const IMMUTABLE_CLASS =
  /^java\.(?:time\.\w+|util\.(?:Locale|UUID)|net\.UR[IL]|io\.File)$|\.ssg\.(?:SiteSpec|text\.Text)$/

/** Whether nothing can change the value, and its form says all about it. */
export function isImmutable(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return true
  if (isNumber(value) || value instanceof Char) return true
  const type = classOf(value)
  return type.isBuiltIn && (IMMUTABLE_CLASS.test(type.name) || type.isSubtypeOf(EnumClass))
}
