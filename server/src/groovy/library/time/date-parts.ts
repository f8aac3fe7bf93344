/** Year, YearMonth, MonthDay, Month and DayOfWeek. */
import { declare, method, property, staticMethod, type Declaration } from '../../runtime/declare'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import type { GroovyClass } from '../../runtime/groovy-class'
import type { GroovyObject, Value } from '../../runtime/value'
import type { Locale } from '../text/locale'
import { arithmetic, bridged, bridgedProperty, bridgedStatic, equality } from './bridge'
import { DayOfWeekClass, MonthClass, MonthDayClass, YearClass, YearMonthClass } from './classes'
import { dayOfWeekOf, fieldsOf, monthOf, valueOfFields } from './conversions'
import { floorModulo, isLeapYear } from './days'
import { formatterOfPattern } from './format/formatter'
import { nameStyleOf, namesOf } from './format/names'
import { dayOfMonthMembers, monthMembers, yearMembers } from './local-dates'
import { comparisons, operators, textAndClockMembers } from './temporals'

function commonMembers(type: GroovyClass, pattern: string): Declaration[] {
  return [...textAndClockMembers(type, () => formatterOfPattern(pattern)), ...equality(), ...comparisons(type)]
}

declare(YearClass, () => [
  ...commonMembers(YearClass, 'u'),
  ...operators(YearClass, 'YEARS'),
  ...arithmetic('Years'),
  bridgedStatic('Year of(int year)', 'That year.'),
  staticMethod('boolean isLeap(long year)', 'Whether that year has 366 days.', (year: bigint) =>
    isLeapYear(Number(year)),
  ),
  bridgedProperty('int value', 'The number of the year.'),
  bridgedProperty('boolean leap', 'Whether it has 366 days.', 'isLeap'),
  bridged('int length()', 'The number of its days.'),
  bridged('LocalDate atDay(int dayOfYear)', 'That day of the year.'),
  bridged('YearMonth atMonth(int month)', 'That month of the year.'),
  bridged('YearMonth atMonth(Month month)', 'That month of the year.'),
  bridged('YearMonth leftShift(Month month)', 'That month of the year.', 'atMonth'),
  bridged('LocalDate atMonthDay(MonthDay day)', 'That day in this year.'),
  bridged('LocalDate leftShift(MonthDay day)', 'That day in this year.', 'atMonthDay'),
])

declare(YearMonthClass, () => [
  ...commonMembers(YearMonthClass, 'uuuu-MM'),
  ...operators(YearMonthClass, 'MONTHS'),
  ...arithmetic('Years', 'Months'),
  ...yearMembers(),
  ...monthMembers(),
  bridgedStatic('YearMonth of(int year, int month)', 'That month; months count from 1.'),
  bridgedStatic('YearMonth of(int year, Month month)', 'That month.'),
  bridgedProperty('boolean leapYear', 'Whether its year has 366 days.', 'isLeapYear'),
  bridged('boolean isValidDay(int day)', 'Whether the month has that day.'),
  bridged('int lengthOfMonth()', 'The number of its days.'),
  bridged('int lengthOfYear()', 'The days in its year.'),
  bridged('LocalDate atDay(int day)', 'That day of the month.'),
  bridged('LocalDate leftShift(int day)', 'That day of the month.', 'atDay'),
  bridged('LocalDate atEndOfMonth()', 'Its last day.'),
])

declare(MonthDayClass, () => [
  ...commonMembers(MonthDayClass, '--MM-dd'),
  ...monthMembers(),
  ...dayOfMonthMembers(),
  bridgedStatic('MonthDay of(int month, int day)', 'That day; months count from 1.'),
  bridgedStatic('MonthDay of(Month month, int day)', 'That day.'),
  bridged('boolean isValidYear(int year)', 'Whether that year has this day.'),
  bridged('LocalDate atYear(int year)', 'This day in that year.'),
  bridged('LocalDate leftShift(int year)', 'This day in that year.', 'atYear'),
])

function cycleMembers(
  type: GroovyClass,
  field: 'MonthOfYear' | 'DayOfWeek',
  of: (value: number) => Value,
): Declaration[] {
  const constants = constantsOf(type)
  const shifted = ({ ordinal }: EnumConstant, count: bigint): Value =>
    constants[floorModulo(ordinal + Number(count), constants.length)]
  return [
    staticMethod(`${type.simpleName} of(int value)`, `The one with that number, where ${constants[0].name} is 1.`, of),
    staticMethod(`${type.simpleName} from(TemporalAccessor date)`, 'That of a date.', (date: GroovyObject) =>
      valueOfFields(type, fieldsOf(date)),
    ),
    property('int value', `Its number, where ${constants[0].name} is 1.`, (self: EnumConstant) => self.ordinal + 1),
    method('Self plus(long count)', 'So many later, going round.', shifted),
    method('Self minus(long count)', 'So many earlier, going round.', (self: EnumConstant, count: bigint) =>
      shifted(self, -count),
    ),
    method(
      'String getDisplayName(TextStyle style, Locale locale)',
      'Its name in a language.',
      (self: EnumConstant, style: EnumConstant, locale: Locale) =>
        namesOf(field, nameStyleOf(style.name), locale).get(self.ordinal + 1),
    ),
  ]
}

declare(MonthClass, () => [
  ...cycleMembers(MonthClass, 'MonthOfYear', monthOf),
  bridged('int length(boolean isLeapYear)', 'The number of its days.'),
  bridged('int minLength()', 'The fewest days that it can have.'),
  bridged('int maxLength()', 'The most days that it can have.'),
  bridged('int firstDayOfYear(boolean isLeapYear)', 'The day of the year on which it starts.'),
  bridged('Month firstMonthOfQuarter()', 'The month that starts its quarter.'),
  method('MonthDay leftShift(int day)', 'That day of the month.', (self: GroovyObject, day: number) =>
    valueOfFields(MonthDayClass, { ...fieldsOf(self), day }),
  ),
  method('YearMonth leftShift(Year year)', 'This month in that year.', (self: GroovyObject, year: GroovyObject) =>
    valueOfFields(YearMonthClass, { ...fieldsOf(year), ...fieldsOf(self) }),
  ),
])

const SATURDAY = 5

declare(DayOfWeekClass, () => [
  ...cycleMembers(DayOfWeekClass, 'DayOfWeek', dayOfWeekOf),
  property('boolean weekend', 'Whether it is Saturday or Sunday.', (self: EnumConstant) => self.ordinal >= SATURDAY),
  property('boolean weekday', 'Whether it is Monday to Friday.', (self: EnumConstant) => self.ordinal < SATURDAY),
])
