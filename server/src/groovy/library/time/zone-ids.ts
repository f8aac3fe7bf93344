/** ZoneId and ZoneOffset. */
import type * as Joda from '@js-joda/core'
import { GroovySet } from '../../runtime/collections'
import { declare, method, property, staticMethod } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import { bridged, bridgedConstant, bridgedProperty, bridgedStatic, equality } from './bridge'
import { ZoneIdClass, ZoneOffsetClass } from './classes'
import { zoneIdOf, zoneOf } from './conversions'
import { defaultTimeZone, timeZoneOf } from './legacy/time-zone'
import { computed, TimeValue } from './values'
import { regionIds, standardOffsetAt, type Zone } from './zones'

const RulesClass = defineClass('java.time.zone.ZoneRules', 'The offsets that a zone has over time.')

type Rules = TimeValue<Zone>
type Instant = TimeValue<Joda.Instant>

declare(ZoneIdClass, () => [
  ...equality(),
  bridgedStatic('ZoneId of(String id)', 'The zone with a name such as `Europe/Paris`, `UTC` or `+02:00`.'),
  bridgedStatic('ZoneId ofOffset(String prefix, ZoneOffset offset)', 'A zone such as `GMT+02:00`.'),
  staticMethod('ZoneId systemDefault()', 'That of `TimeZone.default`, which is UTC at first.', () =>
    zoneIdOf(defaultTimeZone().zone),
  ),
  staticMethod('Set<String> getAvailableZoneIds()', 'The names of the regions.', () => new GroovySet(regionIds())),
  bridgedProperty('String id', 'Its name.'),
  method('TimeZone toTimeZone()', 'The same zone, for Date and Calendar.', (self: TimeValue<Joda.ZoneId>) =>
    timeZoneOf(self.inner.id()),
  ),
  bridged('ZoneId normalized()', 'Its offset if that never changes, and else itself.'),
  property(
    'ZoneRules rules',
    'Its offsets over time.',
    (self: TimeValue<Joda.ZoneId>) => new TimeValue(RulesClass, zoneOf(self)),
  ),
])

declare(ZoneOffsetClass, () => [
  bridgedConstant('UTC', 'No offset, written `Z`.'),
  bridgedStatic('ZoneOffset of(String id)', 'The offset of a text such as `+02:00`.'),
  bridgedStatic('ZoneOffset ofHours(int hours)', 'So many hours ahead of UTC.'),
  bridgedStatic('ZoneOffset ofHoursMinutes(int hours, int minutes)', 'So many hours and minutes ahead of UTC.'),
  bridgedStatic('ZoneOffset ofTotalSeconds(int seconds)', 'So many seconds ahead of UTC.'),
  bridgedProperty('int totalSeconds', 'The seconds that it is ahead of UTC.'),
  bridged('int compareTo(ZoneOffset other)', 'Orders from east to west.'),
])

declare(RulesClass, () => [
  method(
    'ZoneOffset getOffset(Instant instant)',
    'The offset at that moment.',
    ({ inner: zone }: Rules, { inner }: Instant) =>
      computed(({ ZoneOffset }) => ZoneOffset.ofTotalSeconds(zone.offsetAt(inner.epochSecond()))),
  ),
  method(
    'ZoneOffset getOffset(LocalDateTime time)',
    'The offset when the clocks show that time.',
    ({ inner: zone }: Rules, { inner }: TimeValue<Joda.LocalDateTime>) =>
      computed(({ ZoneId }) => inner.atZone(ZoneId.of(zone.id)).offset()),
  ),
  method(
    'boolean isDaylightSavings(Instant instant)',
    'Whether it is summer time at that moment.',
    ({ inner: zone }: Rules, { inner }: Instant) =>
      zone.offsetAt(inner.epochSecond()) !== standardOffsetAt(zone, inner.epochSecond()),
  ),
])
