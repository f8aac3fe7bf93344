/** Near names among what may be thousands of files, in a time that does not grow with their number. */
import { nearNames } from '../../source/suggestions'

const NEIGHBOURS = 30

/**
 * A slip near the end of a name leaves it beside the right one in the alphabet, and one near its start does so read
 * backwards.
 */
interface Orders {
  readonly forwards: readonly string[]
  readonly backwards: readonly string[]
}

const orders = new WeakMap<object, Orders>()

/** @param files a map that does not change */
export function nearFileNames(name: string, files: ReadonlyMap<string, unknown>): string[] {
  if (files.size <= 4 * NEIGHBOURS) return nearNames(name, files.keys())
  const names = (): string[] => [...files.keys()]
  const sorted = orders.get(files) ?? { forwards: names().sort(), backwards: names().map(reversed).sort() }
  orders.set(files, sorted)
  return nearNames(name, [...around(name, sorted.forwards), ...around(reversed(name), sorted.backwards).map(reversed)])
}

function reversed(text: string): string {
  return [...text].reverse().join('')
}

function around(name: string, sorted: readonly string[]): string[] {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (sorted[middle] < name) low = middle + 1
    else high = middle
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS)
}
