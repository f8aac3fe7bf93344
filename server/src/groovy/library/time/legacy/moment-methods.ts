/** What Date and Calendar share, most of it from Groovy. */
import type { Closure } from '../../../runtime/closure'
import type { GroovyMap } from '../../../runtime/collections'
import { method, property, type Declaration } from '../../../runtime/declare'
import { stringOf } from '../../../runtime/display'
import { hashOf } from '../../../runtime/equality'
import { GroovyRuntimeException, raise } from '../../../runtime/exceptions'
import type { GroovyClass } from '../../../runtime/groovy-class'
import { arrayOf } from '../../../runtime/iteration'
import type { Value } from '../../../runtime/value'
import * as classes from '../classes'
import { valueOfFields, zoneIdOf } from '../conversions'
import { epochDayOf } from '../days'
import { offsetZone } from '../zones'
import { DateFormat } from './date-format'
import { calendarFieldOf, Moment, type CalendarField } from './moment'

const FIELDS_BY_KEY: ReadonlyMap<Value, CalendarField> = new Map([
  ['year', 'YEAR'],
  ['month', 'MONTH'],
  ['date', 'DAY_OF_MONTH'],
  ['dayOfMonth', 'DAY_OF_MONTH'],
  ['hourOfDay', 'HOUR_OF_DAY'],
  ['minute', 'MINUTE'],
  ['second', 'SECOND'],
])

function setAll(self: Moment, changes: GroovyMap): Moment {
  for (const [key, value] of changes) {
    const field = typeof key === 'number' ? calendarFieldOf(key) : FIELDS_BY_KEY.get(key)
    if (field) self.set(field, Number(value))
  }
  return self
}

function daysLater(self: Moment, days: number): Moment {
  return self.copy().add('DAY_OF_MONTH', days)
}

function walking(name: 'upto' | 'downto', typeName: string): Declaration {
  const direction = name === 'upto' ? 1 : -1
  return method(
    `void ${name}(${typeName} end, {Self -> void} action)`,
    'Calls the closure with each day from here to the end.',
    (self: Moment, end: Moment, action: Closure) => {
      const isInside = (moment: Moment): boolean => (end.millis - moment.millis) * direction >= 0
      if (!isInside(self)) {
        const order = direction > 0 ? 'earlier' : 'later'
        raise(
          GroovyRuntimeException,
          `The argument (${stringOf(end)}) to ${name}() cannot be ${order} than the value (${stringOf(self)}) it's called on.`,
        )
      }
      for (let day = self; isInside(day); day = daysLater(day, direction)) action.call(day)
    },
  )
}

const CONVERSIONS = [
  classes.InstantClass,
  classes.LocalDateClass,
  classes.LocalTimeClass,
  classes.LocalDateTimeClass,
  classes.ZonedDateTimeClass,
  classes.OffsetDateTimeClass,
  classes.OffsetTimeClass,
  classes.YearClass,
  classes.YearMonthClass,
  classes.MonthDayClass,
  classes.MonthClass,
  classes.DayOfWeekClass,
]

export function momentMembers(type: GroovyClass): Declaration[] {
  const name = type.simpleName
  return [
    method(`int compareTo(${name} other)`, 'Orders from early to late.', (self: Moment, other: Moment) =>
      Math.sign(self.millis - other.millis),
    ),
    method(
      `boolean before(${name} other)`,
      'Whether it is earlier than the other.',
      (self: Moment, other: Moment) => self.millis < other.millis,
    ),
    method(
      `boolean after(${name} other)`,
      'Whether it is later than the other.',
      (self: Moment, other: Moment) => self.millis > other.millis,
    ),
    method(
      'boolean equals(Object other)',
      'Whether it is the same moment.',
      (self: Moment, other: Value) =>
        other instanceof Moment &&
        other.groovyClass.isSubtypeOf(type) &&
        other.millis === self.millis &&
        other.timeZone.id === self.timeZone.id,
    ),
    method('int hashCode()', 'A number that equal values share.', (self: Moment) => hashOf(BigInt(self.millis))),
    method('Self clone()', 'A copy.', (self: Moment) => self.copy()),
    method(
      'String format(String pattern)',
      'As text, by a pattern such as `d MMMM yyyy`.',
      (self: Moment, pattern: string) => new DateFormat(pattern, undefined, self.timeZone).format(self.millis),
    ),
    method('int getAt(int field)', 'A field, such as `Calendar.YEAR`.', (self: Moment, field: number) =>
      self.get(calendarFieldOf(field)),
    ),
    method('List<Integer> getAt(Collection<Integer> fields)', 'Several fields.', (self: Moment, fields: Value) =>
      arrayOf(fields).map((field) => self.get(calendarFieldOf(Number(field)))),
    ),
    method('void putAt(int field, int value)', 'Sets a field.', (self: Moment, field: number, value: number) =>
      self.set(calendarFieldOf(field), value),
    ),
    method(
      'void set(Map<Object, Integer> fields)',
      'Sets fields, by keys such as `year`, `month` (from 0) and `date`.',
      (self: Moment, fields: GroovyMap) => void setAll(self, fields),
    ),
    ...['copyWith', 'updated'].map((each) =>
      method(
        `Self ${each}(Map<Object, Integer> fields)`,
        'A copy with other values in some fields.',
        (self: Moment, fields: GroovyMap) => setAll(self.copy(), fields),
      ),
    ),
    method('Self clearTime()', 'Sets it to midnight.', (self: Moment) => self.clearTime()),
    method('Self plus(int days)', 'So many days later: `a + 3`.', daysLater),
    method('Self minus(int days)', 'So many days earlier: `a - 3`.', (self: Moment, days: number) =>
      daysLater(self, -days),
    ),
    method(
      `int minus(${name} earlier)`,
      'The days between the two, by the calendar: `a - b`.',
      (self: Moment, earlier: Moment) => epochDayOf(self.fields) - epochDayOf(earlier.fields),
    ),
    method('Self next()', 'A day later.', (self: Moment) => daysLater(self, 1)),
    method('Self previous()', 'A day earlier.', (self: Moment) => daysLater(self, -1)),
    walking('upto', name),
    walking('downto', name),
    ...CONVERSIONS.map((target) =>
      method(`${target.simpleName} to${target.simpleName}()`, `As a ${target.simpleName}.`, (self: Moment) =>
        valueOfFields(target, self.fields),
      ),
    ),
    property('ZoneId zoneId', 'Its zone.', (self: Moment) => zoneIdOf(self.timeZone.zone)),
    property('ZoneOffset zoneOffset', 'Its difference from UTC.', (self: Moment) =>
      zoneIdOf(offsetZone(self.fields.offset)),
    ),
  ]
}
