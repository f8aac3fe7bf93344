/** Declares members that js-joda has under the same name. */
import { method, property, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import type { Value } from '../../runtime/value'
import { counterpartOf, fromJoda, inJoda, TimeValue, toJoda } from './values'

type Arguments = (Value | undefined)[]

function call(target: unknown, name: string, args: Arguments): unknown {
  const members = target as Record<string, (...args: unknown[]) => unknown>
  return members[name](...args.filter((value) => value !== undefined).map(toJoda))
}

function callerOf(signature: string, jodaName?: string): (target: () => unknown, args: Arguments) => Value {
  const [resultType, name] = signature.split(/[ (]/)
  return (target, args) => {
    const result = inJoda(() => call(target(), jodaName ?? name, args))
    return resultType === 'long' ? BigInt(result as number) : fromJoda(result)
  }
}

/** @param jodaName where it differs from that in the signature */
export function bridged(signature: string, documentation: string, jodaName?: string): Declaration {
  const caller = callerOf(signature, jodaName)
  return method(signature, documentation, (self: Value, ...args: Arguments) => caller(() => toJoda(self), args))
}

export function bridgedProperty(signature: string, documentation: string, jodaName?: string): Declaration {
  const caller = callerOf(signature, jodaName)
  return property(signature, documentation, (self: Value) => caller(() => toJoda(self), []))
}

export function bridgedStatic(signature: string, documentation: string): Declaration {
  const caller = callerOf(signature)
  return (owner) =>
    staticMethod(signature, documentation, (...args: Arguments) => caller(() => counterpartOf(owner), args))(owner)
}

export function bridgedConstant(name: string, documentation: string): Declaration {
  return (owner) =>
    staticProperty(`${owner.simpleName} ${name}`, documentation, () => fromJoda(counterpartOf(owner)[name]))(owner)
}

/** `plusDays`, `minusDays` and so on. */
export function arithmetic(...units: string[]): Declaration[] {
  return units.flatMap((unit) => {
    const name = unit.toLowerCase()
    return [
      bridged(`Self plus${unit}(long ${name})`, `A copy with so many ${name} more.`),
      bridged(`Self minus${unit}(long ${name})`, `A copy with so many ${name} less.`),
    ]
  })
}

export function equality(): Declaration[] {
  return [
    bridged('String toString()', 'The value as ISO 8601 writes it.'),
    bridged('int hashCode()', 'A number that equal values share.'),
    method(
      'boolean equals(Object other)',
      'Whether the two are the same in all their fields.',
      (self: TimeValue, other: Value) => other instanceof TimeValue && call(self.inner, 'equals', [other]) === true,
    ),
  ]
}
