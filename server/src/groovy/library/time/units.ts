/** Units, fields and adjusters. */
import { declare, staticProperty, type Declaration } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import { bridged, bridgedProperty, bridgedStatic } from './bridge'
import { AdjusterClass, ChronoFieldClass, ChronoUnitClass, FieldClass, UnitClass } from './classes'
import { counterpartOf, TimeValue } from './values'

const AdjustersClass = defineClass('java.time.temporal.TemporalAdjusters', 'Common changes to a date, for `with`.')
const IsoFieldsClass = defineClass('java.time.temporal.IsoFields', 'Quarters, and the weeks of ISO 8601.')

const commonMembers = (): Declaration[] => [
  bridgedProperty('boolean dateBased', 'Whether it belongs to dates.', 'isDateBased'),
  bridgedProperty('boolean timeBased', 'Whether it belongs to times of day.', 'isTimeBased'),
]

declare(UnitClass, () => [
  ...commonMembers(),
  bridged('long between(Temporal start, Temporal end)', 'The whole units from the start to the end.'),
  bridgedProperty('Duration duration', 'Its length, on average.'),
])
declare(FieldClass, () => [...commonMembers(), bridged('ValueRange range()', 'The values that it can have.')])
declare(AdjusterClass, () => [bridged('T adjustInto(T temporal)', 'A changed copy of a date or time.')])

for (const type of [ChronoUnitClass, ChronoFieldClass]) {
  declare(type, () => [bridged('String toString()', 'Its name in mixed case, such as `Days`.')])
}

function isoConstant(type: GroovyClass, name: string, documentation: string): Declaration {
  return staticProperty(
    `${type.simpleName} ${name}`,
    documentation,
    () => new TimeValue(type, counterpartOf(IsoFieldsClass)[name]),
  )
}

declare(IsoFieldsClass, () => [
  isoConstant(FieldClass, 'QUARTER_OF_YEAR', 'The quarter, from 1 to 4.'),
  isoConstant(FieldClass, 'DAY_OF_QUARTER', 'The day, from 1 to 92.'),
  isoConstant(FieldClass, 'WEEK_OF_WEEK_BASED_YEAR', 'The week, from 1 to 53.'),
  isoConstant(FieldClass, 'WEEK_BASED_YEAR', 'The year that the week belongs to.'),
  isoConstant(UnitClass, 'QUARTER_YEARS', 'Three months.'),
])

declare(AdjustersClass, () =>
  Object.entries({
    'firstDayOfMonth()': 'To the first day of the month.',
    'lastDayOfMonth()': 'To the last day of the month.',
    'firstDayOfNextMonth()': 'To the first day of the next month.',
    'firstDayOfYear()': 'To the first day of the year.',
    'lastDayOfYear()': 'To the last day of the year.',
    'firstDayOfNextYear()': 'To the first day of the next year.',
    'firstInMonth(DayOfWeek day)': 'To the first such day of the month.',
    'lastInMonth(DayOfWeek day)': 'To the last such day of the month.',
    'dayOfWeekInMonth(int ordinal, DayOfWeek day)': 'To the second, third or other such day of the month.',
    'next(DayOfWeek day)': 'To the next such day.',
    'nextOrSame(DayOfWeek day)': 'To the next such day, unless it is one.',
    'previous(DayOfWeek day)': 'To the last such day before.',
    'previousOrSame(DayOfWeek day)': 'To the last such day before, unless it is one.',
  }).map(([signature, documentation]) => bridgedStatic(`TemporalAdjuster ${signature}`, documentation)),
)
