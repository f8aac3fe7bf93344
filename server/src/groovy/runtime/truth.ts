import { invoke } from './dispatch'
import type { Value } from './value'

/** Groovy truth. An object decides through its `asBoolean()`. */
export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object') return Boolean(value)
  if (value === null) return false
  if (Array.isArray(value) && !('fields' in value)) return value.length > 0
  return invoke(value, 'asBoolean', []) === true
}
