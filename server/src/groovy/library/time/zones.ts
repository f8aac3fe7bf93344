/** Time zones. The rules of regions come from `Intl`, which is slow to start and so is not touched for UTC. */
import { DAY_SECONDS } from './days'

export interface Zone {
  readonly id: string
  readonly isRegion: boolean
  /** Seconds ahead of UTC. */
  offsetAt(epochSecond: number): number
}

export function fixedZone(id: string, offset: number): Zone {
  return { id, isRegion: false, offsetAt: () => offset }
}

/** The default zone on every machine, so that a site is the same everywhere. */
export const UTC = fixedZone('UTC', 0)

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

/** `+02:00`, with seconds only where there are some. */
export function offsetText(offset: number): string {
  const size = Math.abs(offset)
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 === 0 ? [] : [size % 60])]
  return (offset < 0 ? '-' : '+') + parts.map(twoDigits).join(':')
}

export function offsetZone(offset: number): Zone {
  return fixedZone(offset === 0 ? 'Z' : offsetText(offset), offset)
}

/** Reads `+2`, `+0200`, `-02:30` and the like. */
export function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = '0', seconds = '0'] =
    /^([+-])(\d\d?)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? []
  if (!sign) return undefined
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  return sign === '-' ? 0 - size : size
}

const known = new Map<string, Zone>()

/** `undefined` when there is no such zone. */
export function zoneNamed(id: string): Zone | undefined {
  const zone = known.get(id) ?? fixedZoneNamed(id) ?? regionNamed(id)
  if (zone) known.set(id, zone)
  return zone
}

function fixedZoneNamed(id: string): Zone | undefined {
  if (/^(Z|UT|(Etc\/)?(UTC|GMT))$/.test(id)) return fixedZone(id, 0)
  const prefix = /^(UTC?|GMT)?/.exec(id)?.[0] ?? ''
  const offset = offsetIn(id.slice(prefix.length))
  if (offset === undefined) return undefined
  return offset === 0 ? fixedZone(prefix || 'Z', 0) : fixedZone(prefix + offsetText(offset), offset)
}

/** `Intl` also takes any case and old abbreviations such as `PST`, which Java refuses. */
const REGION_ID = /^(?:[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)+|[A-Z][a-z]+|[CEMW]ET|[A-Z]{3}\d[A-Z]{3}|GB|NZ|PRC|ROK)$/
const LIMIT_SECONDS = 8e12

function regionNamed(id: string): Zone | undefined {
  if (!REGION_ID.test(id)) return undefined
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' })
    const offsetAt = (epochSecond: number): number => {
      const text = format.format(Math.max(-LIMIT_SECONDS, Math.min(epochSecond, LIMIT_SECONDS)) * 1000)
      return offsetIn(text.slice(text.indexOf('GMT') + 3)) ?? 0
    }
    return { id, isRegion: true, offsetAt }
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

export function regionIds(): string[] {
  return [...Intl.supportedValuesOf('timeZone'), 'GMT', 'UTC']
}

interface LocalOffsets {
  readonly before: number
  readonly after: number
  /** None for a time that the clocks skip, and two for one that they repeat. */
  readonly valid: readonly number[]
}

/** The offsets around a time on the zone's own clock. */
export function offsetsAround(zone: Zone, localSecond: number): LocalOffsets {
  const [before, after] = [zone.offsetAt(localSecond - DAY_SECONDS), zone.offsetAt(localSecond + DAY_SECONDS)]
  if (before === after) return { before, after, valid: [before] }
  return { before, after, valid: [before, after].filter((offset) => zone.offsetAt(localSecond - offset) === offset) }
}

/** The first second with another offset, which must come between the two moments. */
export function changeBetween(zone: Zone, start: number, end: number): number {
  const offset = zone.offsetAt(start)
  while (end - start > 1) {
    const middle = Math.floor((start + end) / 2)
    if (zone.offsetAt(middle) === offset) start = middle
    else end = middle
  }
  return end
}

/** A moment in January and one in July, of which at most one is in summer time. */
export function seasonsAround(epochSecond: number): number[] {
  const year = new Date(epochSecond * 1000).getUTCFullYear()
  return [0, 6].map((month) => Date.UTC(year, month, 15) / 1000)
}

export function standardOffsetAt(zone: Zone, epochSecond: number): number {
  return Math.min(...[epochSecond, ...seasonsAround(epochSecond)].map((moment) => zone.offsetAt(moment)))
}
