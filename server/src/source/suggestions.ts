/** The candidates that could be what was meant by `name`, nearest first. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  const typed = name.toLowerCase()
  const limit = Math.min(3, Math.floor((withoutExtension(name).length + 1) / 4))
  const near: { candidate: string; distance: number }[] = []
  for (const candidate of new Set(candidates)) {
    if (candidate === name) continue
    const known = candidate.toLowerCase()
    const distance = editDistance(typed, known, limit)
    if (distance <= limit) near.push({ candidate, distance })
    else if (stemOf(known) === stemOf(typed)) near.push({ candidate, distance: limit + 1 })
  }
  return near.sort((a, b) => a.distance - b.distance).map(({ candidate }) => candidate)
}

/** A sentence to append to a message, with its leading space, or `''` when nothing is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const [nearest] = nearNames(name, candidates)
  return nearest === undefined ? '' : ` Did you mean '${nearest}'?`
}

function withoutExtension(path: string): string {
  return path.replace(/\.[a-z]{2,6}$/, '')
}

/** Lets `head` and `site/head.ejs` find `head.gsp`. */
function stemOf(path: string): string {
  return withoutExtension(path.slice(path.lastIndexOf('/') + 1))
}

/** Counts a swap of two neighbours as one edit, since that is the commonest slip. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity
  let beforePrevious: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      if (swapped) row[j] = Math.min(row[j], beforePrevious[j - 2] + 1)
    }
    beforePrevious = previous
    previous = row
  }
  return previous[b.length]
}
