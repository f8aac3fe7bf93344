import { declare, method } from '../../runtime/declare'
import { constantsOf, defineEnum, type EnumConstant } from '../../runtime/enums'
import { MAX_LONG, MIN_LONG } from '../../runtime/number'

const SECOND = 1_000_000_000n

/** The name of each constant, the name in its `to…` method, and its nanoseconds. */
const UNITS = [
  ['NANOSECONDS', 'Nanos', 1n],
  ['MICROSECONDS', 'Micros', 1000n],
  ['MILLISECONDS', 'Millis', 1_000_000n],
  ['SECONDS', 'Seconds', SECOND],
  ['MINUTES', 'Minutes', 60n * SECOND],
  ['HOURS', 'Hours', 3600n * SECOND],
  ['DAYS', 'Days', 86_400n * SECOND],
] as const

const TimeUnitClass = defineEnum(
  'java.util.concurrent.TimeUnit',
  'Converts between units of time.',
  UNITS.map(([name]) => name),
)

function convert(target: EnumConstant, count: bigint, source: EnumConstant): bigint {
  const exact = (count * UNITS[source.ordinal][2]) / UNITS[target.ordinal][2]
  if (exact > MAX_LONG) return MAX_LONG
  return exact < MIN_LONG ? MIN_LONG : exact
}

declare(TimeUnitClass, () => [
  method('long convert(long count, TimeUnit source)', 'So many of another unit, in whole ones of this.', convert),
  ...UNITS.map(([name, word], ordinal) =>
    method(
      `long to${word}(long count)`,
      `So many of this unit, in whole ${name.toLowerCase()}.`,
      (self: EnumConstant, count: bigint) => convert(constantsOf(TimeUnitClass)[ordinal], count, self),
    ),
  ),
])
