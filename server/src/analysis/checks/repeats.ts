import type { Problem } from '../../source/problem'

/**
 * By the line, since a run stops a step later than a check looks, and a buffer's line ends may differ from the file's.
 */
function faultOf({ code, place: { file, span } }: Problem): string {
  return `${code} ${file.lineAndColumn(span.start).line} ${file.path}`
}

/**
 * Of a fault that was found in several ways, keeps what the first list says, unless a later one takes it more
 * seriously.
 */
export function withoutRepeats<P extends Problem>(lists: readonly (readonly P[])[]): P[] {
  const errors = new Set(
    lists
      .flat()
      .filter(({ severity }) => severity === 'error')
      .map(faultOf),
  )
  const known = new Set<string>()
  return lists.flatMap((list) => {
    const isOutweighed = (problem: P): boolean =>
      problem.severity !== 'error' &&
      errors.has(faultOf(problem)) &&
      !list.some((other) => other.severity === 'error' && faultOf(other) === faultOf(problem))
    const fresh = list.filter((problem) => !known.has(faultOf(problem)) && !isOutweighed(problem))
    for (const problem of fresh) known.add(faultOf(problem))
    return fresh
  })
}
