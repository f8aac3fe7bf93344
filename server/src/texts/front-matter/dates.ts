/** Dates as authors type them, in front matter and in the names of files. */
import { withoutComment } from './front-matter-value'

export interface Day {
  readonly year: number
  /** From 1. */
  readonly month: number
  readonly day: number
}

export interface DateTime extends Day {
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly nano: number
  readonly offsetMinutes: number
}

export const MIDNIGHT = { hour: 0, minute: 0, second: 0, nano: 0, offsetMinutes: 0 }
const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?`
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`
const MONTH_NAME = String.raw`(?<month>[a-z]{3,})\.?`
const FORMS = [
  String.raw`(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)日?`,
  String.raw`${DAY}\.? +${MONTH_NAME},? +(?<year>\d{4})`,
  String.raw`${MONTH_NAME} +${DAY},? +(?<year>\d{4})`,
].map((form) => new RegExp(String.raw`^${WEEKDAY}${form}(?:(?:T|,? +)(?<time>\d\d?:\d\d.*))?$`, 'i'))

const CLOCK = /^(\d\d?):(\d\d)(?::(\d\d?)(?:[.,](\d+))?)? *(?:([ap])\.?m\.?)? *(.*?)(?: *\(.*\))?$/i
const OFFSET = /^(?:UTC|GMT)?([-+])(\d\d?)(?::?([0-5]\d))?(?: +[A-Z]+)?$/i
/** By their offsets in hours. `CST`, `BST` and `IST` are left out, since each names several zones. */
const ZONES = new Map(
  Object.entries({
    '-8': 'PST',
    '-7': 'PDT MST',
    '-6': 'MDT',
    '-5': 'CDT EST',
    '-4': 'EDT',
    '0': 'Z UT UTC GMT',
    '1': 'CET',
    '2': 'CEST EET',
    '3': 'EEST',
    '9': 'JST KST',
  }).flatMap(([hours, names]) => names.split(' ').map((name) => [name, Number(hours)])),
)
const LEADING_DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[-_ ]+|$)/

/** The day that was typed, whatever time and zone follow it. `undefined` where it is none. */
export function parseDay(typed: string): (Day & { readonly time?: string }) | undefined {
  for (const form of FORMS) {
    const found = form.exec(withoutComment(typed))?.groups
    const day = found && dayOf(Number(found.year), monthOf(found.month), Number(found.day))
    if (found) return day && { ...day, time: found.time }
  }
  return undefined
}

/** Midnight and UTC where the time and the offset are left out. `undefined` where it is none. */
export function parseDateTime(typed: string): DateTime | undefined {
  const day = parseDay(typed)
  if (day?.time === undefined) return day && { ...day, ...MIDNIGHT }
  const [, hours, minutes, seconds = '0', fraction = '', half, zone = ''] = CLOCK.exec(day.time) ?? []
  const hour =
    half === undefined || Number(hours) > 12 ? Number(hours) : (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0)
  const [minute, second, offsetMinutes] = [Number(minutes), Number(seconds), minutesOf(zone)]
  const isSound = hour < 24 && minute < 60 && second < 60 && Math.abs(offsetMinutes) <= 18 * 60
  const nano = Number(fraction.slice(0, 9).padEnd(9, '0'))
  return isSound ? { ...day, hour, minute, second, nano, offsetMinutes } : undefined
}

/** Of a name such as `2024-05-01-low-water`; `undefined` where it starts with none. */
export function leadingDateOf(name: string): { readonly date: DateTime; readonly rest: string } | undefined {
  const [typed, year, month, day] = LEADING_DATE.exec(name) ?? []
  const found = typed === undefined ? undefined : dayOf(Number(year), Number(month), Number(day))
  return found && { date: { ...found, ...MIDNIGHT }, rest: name.slice(typed?.length) }
}

/** As `OffsetDateTime` compares: by the instant, and then by what the clock showed. */
export function compareDates(a: DateTime, b: DateTime): number {
  const instantOf = ({ year, month, day, hour, minute, second, offsetMinutes }: DateTime): number =>
    Date.UTC(year, month - 1, day, hour, minute - offsetMinutes, second)
  return instantOf(a) - instantOf(b) || a.nano - b.nano || a.offsetMinutes - b.offsetMinutes
}

function dayOf(year: number, month: number, day: number): Day | undefined {
  // The calendar repeats every 400 years, and `Date` takes a year below 100 for one of the 1900s.
  const length = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()
  return month >= 1 && month <= 12 && day >= 1 && day <= length ? { year, month, day } : undefined
}

/** 0 for a word that names no month. */
function monthOf(typed: string): number {
  return /\d/.test(typed) ? Number(typed) : MONTHS.findIndex((month) => month.startsWith(typed.toLowerCase())) + 1
}

/** NaN for what names no offset. */
function minutesOf(zone: string): number {
  const [, sign, hours, minutes = '0'] = OFFSET.exec(zone) ?? []
  if (sign === undefined) return (ZONES.get(zone.toUpperCase() || 'UTC') ?? NaN) * 60
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) || 0
}
