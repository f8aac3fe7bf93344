/**
 * Stops code that keeps taking memory, at its line. V8 itself would end the process without naming a place. Whatever
 * can repeat without bounds counts its rounds here: loops, calls of closures, and the values of a range.
 */
import { adviceOn, limitOn } from '../../source/limits'
import type { Place } from '../../source/source-file'
import { OutOfMemoryError, Thrown } from './exceptions'

const ROUNDS_BETWEEN_CLOCKS = 128
/** Asking for the memory is slow, so a page that is done sooner never does. */
const MILLISECONDS_BETWEEN_LOOKS = 10
const BYTES_PER_ELEMENT = 8
const MEGABYTE = 2 ** 20

let roundsLeft = ROUNDS_BETWEEN_CLOCKS
let nextLook: number | undefined
let leastUsed = Infinity

/** What was taken so far is not held against the code that runs next. */
export function restartMemoryWatch(): void {
  nextLook = undefined
  leastUsed = Infinity
}

/** @param place of a loop. Anything else is placed by the call that it runs in. */
export function countRound(place?: Place): void {
  if (--roundsLeft === 0) lookIfDue(place)
}

/** For a loop that can be endless. One that doubles a list has few rounds before the memory is gone. */
export function lookIfDue(place?: Place): void {
  roundsLeft = ROUNDS_BETWEEN_CLOCKS
  const now = Date.now()
  if (now < (nextLook ??= now + MILLISECONDS_BETWEEN_LOOKS)) return
  nextLook = now + MILLISECONDS_BETWEEN_LOOKS
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  leastUsed = Math.min(leastUsed, heapUsed + arrayBuffers)
  requireRoom(heapUsed + arrayBuffers - leastUsed, place)
}

/** Before a list or an array is made in one step. */
export function requireRoomForElements(count: number): void {
  requireRoom(count * BYTES_PER_ELEMENT)
}

function requireRoom(bytes: number, place?: Place): void {
  const megabytes = limitOn('limits.pageMegabytes')
  if (bytes <= megabytes * MEGABYTE) return
  const message = `This code takes more than ${megabytes} MB of memory. ${adviceOn('limits.pageMegabytes')}.`
  throw place ? memoryFailure(message).passThrough(place) : memoryFailure(message)
}

export function memoryFailure(message: string): Thrown {
  const thrown = new Thrown(OutOfMemoryError, message)
  thrown.report = () => ({ code: 'memory-limit', message })
  return thrown
}
