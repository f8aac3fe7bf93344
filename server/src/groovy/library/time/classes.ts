/** The classes of java.time. */
import { ComparableClass, SerializableClass } from '../../runtime/core-classes'
import { defineEnum } from '../../runtime/enums'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import { MONTH_NAMES, WEEKDAY_NAMES } from './days'

function defineInterface(name: string, documentation: string, ...parents: GroovyClass[]): GroovyClass {
  return defineClass(`java.time.temporal.${name}`, documentation, { form: 'interface', implements: parents })
}

export const AccessorClass = defineInterface('TemporalAccessor', 'Anything that has fields of a date or time.')
export const AdjusterClass = defineInterface('TemporalAdjuster', 'A change to a date, such as to the end of its month.')
export const TemporalClass = defineInterface('Temporal', 'A date or time that can be added to.', AccessorClass)
export const AmountClass = defineInterface('TemporalAmount', 'A Duration or a Period.')
export const UnitClass = defineInterface('TemporalUnit', 'A unit of time, such as days.')
export const FieldClass = defineInterface('TemporalField', 'A field of a date or time, such as the day of the month.')

function defineValue(name: string, documentation: string, ...interfaces: GroovyClass[]): GroovyClass {
  return defineClass(`java.time.${name}`, documentation, { implements: [...interfaces, SerializableClass] })
}

const temporal = [TemporalClass, AdjusterClass, ComparableClass]
export const LocalDateClass = defineValue('LocalDate', 'A day, such as 2024-03-09.', ...temporal)
export const LocalTimeClass = defineValue('LocalTime', 'A time of day, such as 14:05.', ...temporal)
export const LocalDateTimeClass = defineValue('LocalDateTime', 'A day and a time, in no zone.', ...temporal)
export const OffsetTimeClass = defineValue('OffsetTime', 'A time of day with an offset from UTC.', ...temporal)
export const OffsetDateTimeClass = defineValue(
  'OffsetDateTime',
  'A day and a time with an offset from UTC.',
  ...temporal,
)
export const ZonedDateTimeClass = defineValue(
  'ZonedDateTime',
  'A day and a time in a zone.',
  TemporalClass,
  ComparableClass,
)
export const InstantClass = defineValue('Instant', 'A moment, the same all over the world.', ...temporal)
export const YearClass = defineValue('Year', 'A year, such as 2024.', ...temporal)
export const YearMonthClass = defineValue('YearMonth', 'A month of a year, such as 2024-03.', ...temporal)
export const MonthDayClass = defineValue(
  'MonthDay',
  'A day of any year, such as a birthday.',
  AccessorClass,
  AdjusterClass,
  ComparableClass,
)
export const DurationClass = defineValue('Duration', 'An exact length of time.', AmountClass, ComparableClass)
export const PeriodClass = defineValue('Period', 'A number of years, months and days.', AmountClass)
export const ZoneIdClass = defineClass('java.time.ZoneId', 'A time zone.', { isAbstract: true })
/** No file names it: `values.ts` finds it among the exports, as it does the styles below. */
export const ZoneRegionClass = defineClass('java.time.ZoneRegion', 'A time zone with a name.', { extends: ZoneIdClass })
export const ZoneOffsetClass = defineClass('java.time.ZoneOffset', 'A fixed difference from UTC.', {
  extends: ZoneIdClass,
  implements: [ComparableClass],
})
export const ValueRangeClass = defineClass('java.time.temporal.ValueRange', 'The values that a field can have.')

function defineConstants(
  name: string,
  documentation: string,
  names: string,
  ...interfaces: GroovyClass[]
): GroovyClass {
  const type = defineEnum(`java.time.${name}`, documentation, names.toUpperCase().split(/\s+/))
  type.interfaces = interfaces
  return type
}

export const MonthClass = defineConstants('Month', 'A month.', MONTH_NAMES.join(' '), AccessorClass, AdjusterClass)
export const DayOfWeekClass = defineConstants(
  'DayOfWeek',
  'A day of the week.',
  WEEKDAY_NAMES.join(' '),
  AccessorClass,
  AdjusterClass,
)
export const ChronoUnitClass = defineConstants(
  'temporal.ChronoUnit',
  'The units of time.',
  'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER',
  UnitClass,
)
export const ChronoFieldClass = defineConstants(
  'temporal.ChronoField',
  'The fields of dates and times.',
  `NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE SECOND_OF_DAY
  MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY CLOCK_HOUR_OF_DAY AMPM_OF_DAY DAY_OF_WEEK
  ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR EPOCH_DAY ALIGNED_WEEK_OF_MONTH
  ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA INSTANT_SECONDS OFFSET_SECONDS`,
  FieldClass,
)
export const FormatStyleClass = defineConstants(
  'format.FormatStyle',
  'How long a localized date is.',
  'FULL LONG MEDIUM SHORT',
)
export const TextStyleClass = defineConstants(
  'format.TextStyle',
  'How long the name of a month or day is.',
  'FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE',
)
