/** Duration and Period. */
import type * as Joda from '@js-joda/core'
import { nonZero } from '../../runtime/arithmetic'
import { declare, method, property, type Declaration } from '../../runtime/declare'
import { getProperty } from '../../runtime/properties'
import type { Value } from '../../runtime/value'
import { arithmetic, bridged, bridgedConstant, bridgedProperty, bridgedStatic, equality } from './bridge'
import { AmountClass, DurationClass, PeriodClass } from './classes'
import { computed, type TimeValue } from './values'

type Duration = TimeValue<Joda.Duration>

const SECOND_NANOS = 1_000_000_000n

/** js-joda counts in doubles, which hold the nanoseconds of only 104 days. */
function nanosOf({ inner }: Duration): bigint {
  return BigInt(inner.seconds()) * SECOND_NANOS + BigInt(inner.nano())
}

function durationOf(nanos: bigint): Value {
  return computed(({ Duration }) => Duration.ofSeconds(Number(nanos / SECOND_NANOS), Number(nanos % SECOND_NANOS)))
}

declare(AmountClass, () => [
  ...equality(),
  bridged('long get(TemporalUnit unit)', 'Its part in that unit.'),
  bridged('long getAt(TemporalUnit unit)', 'Its part in that unit.', 'get'),
  bridged('T addTo(T temporal)', 'A date or time that is later by this amount.'),
  bridged('T subtractFrom(T temporal)', 'A date or time that is earlier by this amount.'),
  bridged('Self negated()', 'With the other sign.'),
  bridged('Self negative()', 'With the other sign: `-a`.', 'negated'),
  bridgedProperty('boolean zero', 'Whether it is no time at all.', 'isZero'),
  bridgedProperty('boolean negative', 'Whether it goes back in time.', 'isNegative'),
])

function part(unit: string, unitSeconds: number, count: number): Declaration {
  return method(
    `int to${unit}Part()`,
    `The ${unit.toLowerCase()} that larger units leave over.`,
    ({ inner }: Duration) => (Math.trunc(inner.seconds() / unitSeconds) % count) | 0,
  )
}

const DURATION_UNITS = ['Days', 'Hours', 'Minutes', 'Seconds', 'Millis', 'Nanos']

declare(DurationClass, () => [
  ...arithmetic(...DURATION_UNITS),
  ...DURATION_UNITS.map((unit) => bridgedStatic(`Duration of${unit}(long count)`, `So many ${unit.toLowerCase()}.`)),
  ...['Days', 'Hours', 'Minutes', 'Millis'].map((unit) =>
    bridged(`long to${unit}()`, `Its length in whole ${unit.toLowerCase()}.`),
  ),
  bridgedConstant('ZERO', 'No time at all.'),
  bridgedStatic('Duration ofSeconds(long seconds, long nanos)', 'So many seconds and nanoseconds.'),
  bridgedStatic('Duration of(long count, TemporalUnit unit)', 'So many units.'),
  bridgedStatic('Duration between(Temporal start, Temporal end)', 'The time from the start to the end.'),
  bridgedStatic('Duration parse(CharSequence text)', 'Reads a text such as `PT1H30M`.'),
  bridgedProperty('long seconds', 'Its length in whole seconds.'),
  bridgedProperty('int nano', 'The nanoseconds after the whole seconds.'),
  bridged('long toSeconds()', 'Its length in whole seconds.', 'seconds'),
  method('long toNanos()', 'Its length in nanoseconds.', nanosOf),
  bridged('long toDaysPart()', 'Its length in whole days.', 'toDays'),
  part('Hours', 3600, 24),
  part('Minutes', 60, 60),
  part('Seconds', 1, 60),
  method('int toMillisPart()', 'The milliseconds after the whole seconds.', ({ inner }: Duration) =>
    Math.floor(inner.nano() / 1_000_000),
  ),
  bridged('int toNanosPart()', 'The nanoseconds after the whole seconds.', 'nano'),
  bridged('int compareTo(Duration other)', 'Orders from short to long.'),
  bridged('Duration abs()', 'Without its sign.'),
  bridged('Duration positive()', 'Without its sign: `+a`.', 'abs'),
  ...['plus', 'minus'].flatMap((name) => [
    bridged(`Duration ${name}(Duration other)`, `This ${name} the other.`),
    bridged(`Duration ${name}(long count, TemporalUnit unit)`, `This ${name} so many units.`),
    bridged(`Duration ${name}(long seconds)`, `This ${name} so many seconds.`, `${name}Seconds`),
  ]),
  ...['multipliedBy', 'multiply'].map((name) =>
    method(`Duration ${name}(long factor)`, 'So many times as long.', (self: Duration, factor: bigint) =>
      durationOf(nanosOf(self) * factor),
    ),
  ),
  ...['dividedBy', 'div'].map((name) =>
    method(`Duration ${name}(long divisor)`, 'That part of it.', (self: Duration, divisor: bigint) =>
      durationOf(nanosOf(self) / nonZero(divisor, 'Cannot divide by zero')),
    ),
  ),
  method(
    'long dividedBy(Duration divisor)',
    'How many times the other fits in.',
    (self: Duration, divisor: Duration) => nanosOf(self) / nonZero(nanosOf(divisor)),
  ),
  method(
    'Duration truncatedTo(TemporalUnit unit)',
    'Without what is smaller than the unit.',
    (self: Duration, unit: Value) =>
      durationOf(nanosOf(self) - (nanosOf(self) % nanosOf(getProperty(unit, 'duration') as Duration))),
  ),
  property('boolean positive', 'Whether it is more than no time.', (self: Duration) => nanosOf(self) > 0n),
  property('boolean nonnegative', 'Whether it is no time or more.', (self: Duration) => nanosOf(self) >= 0n),
  property('boolean nonpositive', 'Whether it is no time or less.', (self: Duration) => nanosOf(self) <= 0n),
])

const PERIOD_UNITS = ['Years', 'Months', 'Days']

declare(PeriodClass, () => [
  ...arithmetic(...PERIOD_UNITS),
  ...[...PERIOD_UNITS, 'Weeks'].map((unit) =>
    bridgedStatic(`Period of${unit}(int count)`, `So many ${unit.toLowerCase()}.`),
  ),
  ...PERIOD_UNITS.flatMap((unit) => [
    bridgedProperty(`int ${unit.toLowerCase()}`, `Its ${unit.toLowerCase()}, apart from its other units.`),
    bridged(`Period with${unit}(int count)`, `A copy with so many ${unit.toLowerCase()}.`),
  ]),
  bridgedConstant('ZERO', 'No time at all.'),
  bridgedStatic('Period of(int years, int months, int days)', 'So many years, months and days.'),
  bridgedStatic('Period between(LocalDate start, LocalDate end)', 'The time from the start to the end.'),
  bridgedStatic('Period parse(CharSequence text)', 'Reads a text such as `P1Y2M3D`.'),
  ...['plus', 'minus'].flatMap((name) => [
    bridged(`Period ${name}(Period other)`, `This ${name} the other, unit by unit.`),
    bridged(`Period ${name}(long days)`, `This ${name} so many days.`, `${name}Days`),
  ]),
  bridged('Period multipliedBy(int factor)', 'So many times as long.'),
  bridged('Period multiply(int factor)', 'So many times as long.', 'multipliedBy'),
  bridged('Period normalized()', 'With each 12 months as a year.'),
  bridged('long toTotalMonths()', 'Its years and months, in months.'),
])
