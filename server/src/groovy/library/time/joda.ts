/** js-joda, which does the arithmetic of java.time, with the zones of `Intl` plugged in. It loads on first use. */
import type * as Joda from '@js-joda/core'
import { lazy } from '../../../source/lazy'
import { raise } from '../../runtime/exceptions'
import { DAY_SECONDS } from './days'
import { ZoneRulesException } from './exceptions'
import { changeBetween, offsetsAround, zoneNamed, type Zone } from './zones'

export const joda = lazy(() => {
  const library = require('@js-joda/core') as typeof Joda
  library.ZoneRulesProvider.getRules = (id) => new RegionRules(library, requireZone(id)) as unknown as Joda.ZoneRules
  return library
})

export function requireZone(id: string): Zone {
  return zoneNamed(id) ?? raise(ZoneRulesException, `Unknown time-zone ID: ${id}`)
}

/** The part of ZoneRules that js-joda itself calls. */
class RegionRules {
  constructor(
    private readonly library: typeof Joda,
    private readonly zone: Zone,
  ) {}

  isFixedOffset(): boolean {
    return !this.zone.isRegion
  }

  offset(instant: Joda.Instant): Joda.ZoneOffset {
    return this.offsetOf(this.zone.offsetAt(instant.epochSecond()))
  }

  validOffsets(local: Joda.LocalDateTime): Joda.ZoneOffset[] {
    return offsetsAround(this.zone, local.toEpochSecond(this.offsetOf(0))).valid.map((each) => this.offsetOf(each))
  }

  isValidOffset(local: Joda.LocalDateTime, offset: Joda.ZoneOffset): boolean {
    return this.validOffsets(local).some((valid) => valid.equals(offset))
  }

  transition(local: Joda.LocalDateTime): Joda.ZoneOffsetTransition | null {
    const localSecond = local.toEpochSecond(this.offsetOf(0))
    const { before, after, valid } = offsetsAround(this.zone, localSecond)
    if (valid.length === 1) return null
    const change = changeBetween(this.zone, localSecond - DAY_SECONDS, localSecond + DAY_SECONDS)
    const start = this.library.LocalDateTime.ofEpochSecond(change, 0, this.offsetOf(before))
    return this.library.ZoneOffsetTransition.of(start, this.offsetOf(before), this.offsetOf(after))
  }

  private offsetOf(seconds: number): Joda.ZoneOffset {
    return this.library.ZoneOffset.ofTotalSeconds(seconds)
  }
}
