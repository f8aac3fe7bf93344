import type * as Joda from '@js-joda/core'
import { javaArray, StringClass } from '../../../runtime/core-classes'
import { declare, method, property, staticMethod, staticProperty } from '../../../runtime/declare'
import { hashOf } from '../../../runtime/equality'
import { changeRegion, currentRegion } from '../../../runtime/host'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { defaultLocale, type Locale } from '../../text/locale'
import { currentMillis } from '../clock'
import { zoneIdOf } from '../conversions'
import type { TimeValue } from '../values'
import { zoneNameOf, ZONES_BY_ABBREVIATION } from '../zone-names'
import {
  fixedZone,
  offsetIn,
  offsetsAround,
  offsetText,
  regionIds,
  seasonsAround,
  standardOffsetAt,
  UTC,
  zoneNamed,
  type Zone,
} from '../zones'
import type { Moment } from './moment'

const TimeZoneClass = defineClass('java.util.TimeZone', 'A time zone, for Date and Calendar.')

export class TimeZone implements GroovyObject {
  readonly groovyClass = TimeZoneClass

  constructor(
    readonly zone: Zone,
    readonly id = zone.id,
  ) {}

  /** A time that the clocks repeat is taken as the later moment, and one that they skip as if they had not. */
  millisOf(localMillis: number): number {
    const { valid, before } = offsetsAround(this.zone, Math.floor(localMillis / 1000))
    return localMillis - (valid.at(-1) ?? before) * 1000
  }
}

/** Never the machine's, so that a site is the same everywhere. */
export const UTC_TIME_ZONE = new TimeZone(UTC)

export function defaultTimeZone(): TimeZone {
  return (currentRegion()?.timeZone as TimeZone | undefined) ?? UTC_TIME_ZONE
}

/** As in Java, an unknown name means GMT. */
function timeZoneNamed(id: string): TimeZone {
  const offset = id.startsWith('GMT') ? offsetIn(id.slice(3)) : undefined
  if (offset !== undefined) return new TimeZone(fixedZone(`GMT${offsetText(offset)}`, offset))
  const [region = id, hours = 0] = /^(?:[CEMP]S|JS)T$/.test(id) ? (ZONES_BY_ABBREVIATION.get(id) ?? []) : []
  if (id === 'EST' || id === 'MST') return new TimeZone(fixedZone(id, hours * 3600))
  const zone = /^(?:Z$|UT$|(?:UTC?)?[+-])/.test(id) ? undefined : zoneNamed(region)
  return zone ? new TimeZone(zone, id) : new TimeZone(fixedZone('GMT', 0))
}

export function timeZoneOf(zoneId: string): TimeZone {
  return timeZoneNamed(zoneId.replace(/^Z$/, 'UTC').replace(/^(?:UTC?)?(?=[+-])/, 'GMT'))
}

/** This year's moments in standard time and in summer time. */
function seasonsOf({ zone }: TimeZone): number[] {
  if (!zone.isRegion) return [0, 0]
  return seasonsAround(currentMillis() / 1000).sort((a, b) => zone.offsetAt(a) - zone.offsetAt(b))
}

function savingsOf(self: TimeZone): number {
  const [standard, summer] = seasonsOf(self).map((moment) => self.zone.offsetAt(moment))
  return (summer - standard) * 1000
}

function displayNameOf(self: TimeZone, isSummer: boolean, style: number, locale = defaultLocale()): string {
  return zoneNameOf(self.zone, seasonsOf(self)[isSummer ? 1 : 0], style === 0 ? 'short' : 'long', locale)
}

declare(TimeZoneClass, () => [
  staticProperty('int SHORT', 'The style of a name such as `CET`.', () => 0),
  staticProperty('int LONG', 'The style of a name that is written out.', () => 1),
  staticMethod('TimeZone getDefault()', 'UTC on every machine, until code sets another.', defaultTimeZone),
  staticMethod(
    'void setDefault(TimeZone? zone)',
    'For the rest of this page. What the script sets holds for its builds.',
    (zone: TimeZone | null) => changeRegion({ timeZone: zone ?? undefined }),
  ),
  staticMethod(
    'TimeZone getTimeZone(String id)',
    'The zone with a name such as `Europe/Paris`; GMT for an unknown one.',
    timeZoneNamed,
  ),
  staticMethod('TimeZone getTimeZone(ZoneId zone)', 'The same zone.', ({ inner }: TimeValue<Joda.ZoneId>) =>
    timeZoneOf(inner.id()),
  ),
  staticMethod('String[] getAvailableIDs()', 'The names of the regions.', () => javaArray(StringClass, regionIds())),
  property('String ID', 'Its name.', (self: TimeZone) => self.id),
  property(
    'int rawOffset',
    'The milliseconds that its standard time is ahead of UTC.',
    (self: TimeZone) => self.zone.offsetAt(seasonsOf(self)[0]) * 1000,
  ),
  property('int DSTSavings', 'The milliseconds that summer time adds.', savingsOf),
  method('boolean useDaylightTime()', 'Whether it has summer time.', (self: TimeZone) => savingsOf(self) > 0),
  method(
    'int getOffset(long millis)',
    'The milliseconds that it is ahead of UTC at that moment.',
    ({ zone }: TimeZone, millis: bigint) => zone.offsetAt(Number(millis) / 1000) * 1000,
  ),
  method(
    'boolean inDaylightTime(Date date)',
    'Whether it is summer time at that moment.',
    ({ zone }: TimeZone, { millis }: Moment) => zone.offsetAt(millis / 1000) !== standardOffsetAt(zone, millis / 1000),
  ),
  method(
    'String getDisplayName(Locale locale = Locale.default)',
    'The name of its standard time.',
    (self: TimeZone, locale?: Locale) => displayNameOf(self, false, 1, locale),
  ),
  method(
    'String getDisplayName(boolean isSummer, int style, Locale locale = Locale.default)',
    'The name of its standard or summer time.',
    displayNameOf,
  ),
  method('ZoneId toZoneId()', 'The same zone.', (self: TimeZone) => zoneIdOf(self.zone)),
  method(
    'boolean equals(Object other)',
    'Whether the names are the same.',
    (self: TimeZone, other: Value) => other instanceof TimeZone && other.id === self.id,
  ),
  method('int hashCode()', 'A hash of the name.', (self: TimeZone) => hashOf(self.id)),
  method('String toString()', 'Its name.', (self: TimeZone) => self.id),
])
