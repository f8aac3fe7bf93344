/** `use(TimeCategory) { date + 2.weeks }`, and the durations of groovy.time. */
import { ComparableClass } from '../../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod } from '../../../runtime/declare'
import type { GroovyClass } from '../../../runtime/groovy-class'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject } from '../../../runtime/value'
import { currentMillis } from '../clock'
import { DAY_MILLIS } from '../days'
import { Moment, type CalendarField } from './moment'

const CategoryClass = defineClass('groovy.time.TimeCategory', 'For `use`: lets code say `date + 2.weeks`.')
const BaseClass = defineClass('groovy.time.BaseDuration', 'A length of time.', {
  isAbstract: true,
  implements: [ComparableClass],
})
const DurationClass = defineClass('groovy.time.Duration', 'A number of days.', { extends: BaseClass })
const TimeDurationClass = defineClass('groovy.time.TimeDuration', 'Days, hours, minutes and seconds.', {
  extends: DurationClass,
})
const DependentClass = defineClass('groovy.time.DatumDependentDuration', 'A length of time with months or years.', {
  extends: BaseClass,
})
const TimeDependentClass = defineClass('groovy.time.TimeDatumDependentDuration', 'Months or years with a time.', {
  extends: DependentClass,
})
const FromClass = defineClass('groovy.time.BaseDuration$From', 'The middle of `3.days.from.now`.')

const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'millis'] as const
const FIELDS: readonly CalendarField[] = [
  'YEAR',
  'MONTH',
  'DAY_OF_YEAR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
]

interface Duration extends GroovyObject {
  /** One for each of the units. */
  readonly counts: readonly number[]
}

/** @param counts those of the smallest units */
function durationOf(groovyClass: GroovyClass, counts: readonly number[]): Duration {
  return { groovyClass, counts: [...Array<number>(UNITS.length - counts.length).fill(0), ...counts] }
}

const isDependent = ({ groovyClass }: Duration): boolean => groovyClass.isSubtypeOf(DependentClass)
const hasTime = ({ groovyClass }: Duration): boolean =>
  groovyClass === TimeDurationClass || groovyClass === TimeDependentClass

function combine(left: Duration, right: Duration, sign: number): Duration {
  const [plain, dependent] = [left, right].some(hasTime)
    ? [TimeDurationClass, TimeDependentClass]
    : [DurationClass, DependentClass]
  return durationOf(
    [left, right].some(isDependent) ? dependent : plain,
    left.counts.map((count, index) => count + sign * right.counts[index]),
  )
}

function shift(date: Moment, { counts }: Duration, sign: number): Moment {
  return FIELDS.reduce((moment, field, index) => moment.add(field, sign * counts[index]), date.copy())
}

function fromNow(duration: Duration, sign: number): Moment {
  const moment = shift(new Moment(currentMillis()), duration, sign)
  return hasTime(duration) ? moment : moment.clearTime()
}

function millisOf(duration: Duration): number {
  const start = new Moment(isDependent(duration) ? currentMillis() : 0)
  return shift(start, duration, 1).millis - start.millis
}

function between(end: Moment, start: Moment): Duration {
  let rest = end.millis - start.millis
  const counts = [DAY_MILLIS, 3_600_000, 60_000, 1000, 1].map((size) => {
    const count = (rest / size) | 0
    rest %= size
    return count
  })
  return durationOf(TimeDurationClass, counts)
}

function textOf({ counts }: Duration): string {
  const parts = counts.slice(0, -2).flatMap((count, index) => (count === 0 ? [] : [`${count} ${UNITS[index]}`]))
  const [seconds, millis] = counts.slice(-2)
  if (seconds !== 0 || millis !== 0) parts.push(`${(seconds + millis / 1000).toFixed(3)} seconds`)
  return parts.join(', ') || '0'
}

const NAMED_UNITS: readonly (readonly [string, GroovyClass, number[]])[] = [
  ['Year', DependentClass, [1, 0, 0, 0, 0, 0, 0]],
  ['Month', DependentClass, [1, 0, 0, 0, 0, 0]],
  ['Week', DurationClass, [7, 0, 0, 0, 0]],
  ['Day', DurationClass, [1, 0, 0, 0, 0]],
  ['Hour', TimeDurationClass, [1, 0, 0, 0]],
  ['Minute', TimeDurationClass, [1, 0, 0]],
  ['Second', TimeDurationClass, [1, 0]],
  ['Millisecond', TimeDurationClass, [1]],
]

declare(CategoryClass, () => [
  ...NAMED_UNITS.flatMap(([unit, type, counts]) =>
    [unit, `${unit}s`].map((name) =>
      staticMethod(`${type.simpleName} get${name}(Integer count)`, `So many ${unit.toLowerCase()}s.`, (count: number) =>
        durationOf(
          type,
          counts.map((each) => (each * count) | 0),
        ),
      ),
    ),
  ),
  staticMethod(
    'Date plus(Date date, BaseDuration duration)',
    'Later by the duration.',
    (date: Moment, duration: Duration) => shift(date, duration, 1),
  ),
  staticMethod(
    'Date minus(Date date, BaseDuration duration)',
    'Earlier by the duration.',
    (date: Moment, duration: Duration) => shift(date, duration, -1),
  ),
  staticMethod('TimeDuration minus(Date end, Date start)', 'The time between the two.', between),
])

declare(BaseClass, () => [
  ...UNITS.map((unit, index) =>
    property(`int ${unit}`, `Its ${unit}, apart from its other units.`, (self: Duration) => self.counts[index]),
  ),
  property('Date ago', 'So long before now.', (self: Duration) => fromNow(self, -1)),
  property('From from', 'For `.from.now`.', (duration: Duration) => ({ groovyClass: FromClass, duration })),
  method('BaseDuration plus(BaseDuration other)', 'The sum, unit by unit.', (self: Duration, other: Duration) =>
    combine(self, other, 1),
  ),
  method('BaseDuration minus(BaseDuration other)', 'The difference, unit by unit.', (self: Duration, other: Duration) =>
    combine(self, other, -1),
  ),
  method('Date plus(Date date)', 'So long after the date.', (self: Duration, date: Moment) => shift(date, self, 1)),
  method('long toMilliseconds()', 'Its length.', (self: Duration) => BigInt(millisOf(self))),
  method('int compareTo(BaseDuration other)', 'Orders from short to long.', (self: Duration, other: Duration) =>
    Math.sign(millisOf(self) - millisOf(other)),
  ),
  method('String toString()', 'Such as `2 days, 3 hours`.', textOf),
])

declare(FromClass, () =>
  ['now', 'today'].map((name) =>
    property(`Date ${name}`, 'So long after now.', ({ duration }: { duration: Duration }) => fromNow(duration, 1)),
  ),
)

for (const [type, unitCount] of [
  [DurationClass, 5],
  [TimeDurationClass, 4],
  [TimeDurationClass, 5],
  [DependentClass, 7],
  [TimeDependentClass, 7],
] as const) {
  const parameters = UNITS.slice(-unitCount).map((unit) => `int ${unit}`)
  declare(type, () => [
    constructor(`${type.simpleName}(${parameters.join(', ')})`, 'That length of time.', (...counts: number[]) =>
      durationOf(type, counts),
    ),
  ])
}
