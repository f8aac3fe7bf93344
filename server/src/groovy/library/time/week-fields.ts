/** Weeks as a country counts them, which js-joda does not know. */
import { declare, method, property, staticMethod, staticProperty } from '../../runtime/declare'
import type { EnumConstant } from '../../runtime/enums'
import { raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'
import type { Locale } from '../text/locale'
import { AccessorClass } from './classes'
import { dayOfWeekOf, fieldsOf } from './conversions'
import {
  floorModulo,
  weekdayOf,
  weekOfMonthOf,
  weekOfYearOf,
  weekRuleOf,
  weeksSince,
  type Day,
  type WeekRule,
} from './days'
import { UnsupportedTemporalTypeException } from './exceptions'
import { hasDay } from './fields'

const WeekFieldsClass = defineClass('java.time.temporal.WeekFields', 'A way to count weeks.')
const WeekFieldClass = defineClass(
  'java.time.temporal.WeekFields$ComputedDayOfField',
  'A field of WeekFields, for `get`.',
)

interface WeekFields extends GroovyObject, WeekRule {}

interface WeekField extends GroovyObject {
  read(day: Day): number
}

const FIELDS: Record<string, [documentation: string, read: (day: Day, rule: WeekRule) => number]> = {
  dayOfWeek: [
    'The day of the week, from 1 for its first.',
    (day, rule) => floorModulo(weekdayOf(day) - rule.firstWeekday, 7) + 1,
  ],
  weekOfMonth: ['The week of the month, which is 0 before its first.', weekOfMonthOf],
  weekOfYear: ['The week of the year, which is 0 before its first.', (day, rule) => weeksSince(1, day, rule)],
  weekOfWeekBasedYear: ['The week, from 1 to 53.', (day, rule) => weekOfYearOf(day, rule).week],
  weekBasedYear: ['The year that the week belongs to.', (day, rule) => weekOfYearOf(day, rule).year],
}

function weekFields(firstWeekday: number, minimalDays: number): WeekFields {
  return { groovyClass: WeekFieldsClass, firstWeekday, minimalDays }
}

declare(WeekFieldsClass, () => [
  staticProperty('WeekFields ISO', 'Weeks start on Monday, and the first has four days at least.', () =>
    weekFields(1, 4),
  ),
  staticProperty('WeekFields SUNDAY_START', 'Weeks start on Sunday.', () => weekFields(7, 1)),
  staticMethod('WeekFields of(Locale locale)', 'As that country counts.', (locale: Locale) => ({
    groovyClass: WeekFieldsClass,
    ...weekRuleOf(locale),
  })),
  staticMethod(
    'WeekFields of(DayOfWeek first, int minimalDays)',
    'With that first day, and a first week of so many days at least.',
    (first: EnumConstant, minimalDays: number) => weekFields(first.ordinal + 1, minimalDays),
  ),
  property('DayOfWeek firstDayOfWeek', 'The day on which weeks start.', (self: WeekFields) =>
    dayOfWeekOf(self.firstWeekday),
  ),
  property(
    'int minimalDaysInFirstWeek',
    'The days that a first week has at least.',
    (self: WeekFields) => self.minimalDays,
  ),
  ...Object.entries(FIELDS).map(([name, [documentation, read]]) =>
    method(`ComputedDayOfField ${name}()`, documentation, (self: WeekFields): WeekField => ({
      groovyClass: WeekFieldClass,
      read: (day) => read(day, self),
    })),
  ),
])

declare(AccessorClass, () => [
  method(
    'int get(ComputedDayOfField field)',
    'The value of a field of WeekFields.',
    (self: GroovyObject, field: WeekField) => {
      const fields = fieldsOf(self)
      return hasDay(fields)
        ? field.read(fields)
        : raise(UnsupportedTemporalTypeException, 'Unsupported field: DayOfWeek')
    },
  ),
])
