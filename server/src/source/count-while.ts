/** How many items pass the test, by halving. Those that pass must all come before those that fail. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(items[middle])) low = middle + 1
    else high = middle
  }
  return low
}
