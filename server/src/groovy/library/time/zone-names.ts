import type { Locale } from '../text/locale'
import { offsetText, type Zone } from './zones'

/** The abbreviations that are not the initials of the English name. */
const ABBREVIATIONS: Partial<Record<string, string>> = {
  'Alaska Daylight Time': 'AKDT',
  'Alaska Standard Time': 'AKST',
  'Argentina Standard Time': 'ART',
  'Brasilia Standard Time': 'BRT',
  'Brasilia Summer Time': 'BRST',
  'Central European Standard Time': 'CET',
  'Chile Standard Time': 'CLT',
  'Chile Summer Time': 'CLST',
  'Colombia Standard Time': 'COT',
  'Coordinated Universal Time': 'UTC',
  'Eastern European Standard Time': 'EET',
  'Hawaii-Aleutian Standard Time': 'HST',
  'Hong Kong Standard Time': 'HKT',
  'Indochina Time': 'ICT',
  'Iran Standard Time': 'IRST',
  'Malaysia Time': 'MYT',
  'Moscow Standard Time': 'MSK',
  'Nepal Time': 'NPT',
  'Pakistan Standard Time': 'PKT',
  'Peru Standard Time': 'PET',
  'Singapore Standard Time': 'SGT',
  'Taipei Standard Time': 'CST',
  'Taiwan Standard Time': 'CST',
  'Türkiye Standard Time': 'TRT',
  'West Africa Standard Time': 'WAT',
  'Western European Standard Time': 'WET',
  'Western Indonesia Time': 'WIB',
}

const ENGLISH_NAMES: Partial<Record<string, string>> = { UTC: 'Coordinated Universal Time', GMT: 'Greenwich Mean Time' }

/** What names in texts are read as: the zone, and the hours that the name says it is ahead of UTC. */
export const ZONES_BY_ABBREVIATION: ReadonlyMap<string, readonly [string, number]> = new Map([
  ['EST', ['America/New_York', -5]],
  ['EDT', ['America/New_York', -4]],
  ['CST', ['America/Chicago', -6]],
  ['CDT', ['America/Chicago', -5]],
  ['MST', ['America/Denver', -7]],
  ['MDT', ['America/Denver', -6]],
  ['PST', ['America/Los_Angeles', -8]],
  ['PDT', ['America/Los_Angeles', -7]],
  ['BST', ['Europe/London', 1]],
  ['WET', ['Europe/Lisbon', 0]],
  ['WEST', ['Europe/Lisbon', 1]],
  ['CET', ['Europe/Paris', 1]],
  ['CEST', ['Europe/Paris', 2]],
  ['EET', ['Europe/Bucharest', 2]],
  ['EEST', ['Europe/Bucharest', 3]],
  ['MSK', ['Europe/Moscow', 3]],
  ['JST', ['Asia/Tokyo', 9]],
  ['KST', ['Asia/Seoul', 9]],
  ['AEST', ['Australia/Sydney', 10]],
  ['AEDT', ['Australia/Sydney', 11]],
  ['NZST', ['Pacific/Auckland', 12]],
  ['NZDT', ['Pacific/Auckland', 13]],
])

const formats = new Map<string, Intl.DateTimeFormat>()

/** `undefined` where `Intl` has only an offset to give. */
function intlName(
  timeZone: string,
  epochSecond: number,
  timeZoneName: 'long' | 'short',
  tag: string,
): string | undefined {
  const key = `${timeZone} ${timeZoneName} ${tag}`
  const format = formats.get(key) ?? new Intl.DateTimeFormat(tag, { timeZone, timeZoneName })
  formats.set(key, format)
  const name = format.formatToParts(epochSecond * 1000).find(({ type }) => type === 'timeZoneName')?.value
  return name === undefined || /\d/.test(name) ? undefined : name
}

export function zoneNameOf(zone: Zone, epochSecond: number, length: 'long' | 'short', locale: Locale): string {
  const id = zone.id.replace(/^Etc\/(?=UTC$|GMT$)/, '')
  if (!zone.isRegion) {
    const english = length === 'long' ? ENGLISH_NAMES[id] : undefined
    if (!english || locale.language === 'en') return english ?? id
    return intlName(id, epochSecond, length, locale.tag) ?? english
  }
  const translated = locale.language === 'en' ? undefined : intlName(id, epochSecond, length, locale.tag)
  const english = intlName(id, epochSecond, 'long', 'en-US')
  if (translated || !english) return translated ?? `GMT${offsetText(zone.offsetAt(epochSecond))}`
  return length === 'long' ? english : (ABBREVIATIONS[english] ?? english.replace(/[^A-Z]/g, ''))
}
