import type { Problem } from './problem'

const MAX_UNFOLDED = 5
const SHOWN = 3
/** Their messages differ only in what they quote of each text. */
const QUOTING_CODES = /^(?:front-matter-value|missing-date|published-draft|invalid-alias|duplicate-key)$/

/** For a list that people read: of a mistake that many files share, the first few, the last of them with a count. */
export function withRepeatsFolded(problems: readonly Problem[]): Problem[] {
  const groups = new Map<string, Problem[]>()
  for (const problem of problems) {
    const { code, severity, message } = problem
    const [headline] = message.split('\n', 1)
    const isQuoting = QUOTING_CODES.test(code)
    const key = `${severity} ${code} ${isQuoting ? headline.replace(/'[^']*'/g, '') : headline}`
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem])
  }
  const replaced = new Map<Problem, Problem[]>()
  for (const group of groups.values()) {
    const fileCount = new Set(group.map(({ place }) => place.file.path)).size
    if (fileCount <= MAX_UNFOLDED) continue
    const last = group[SHOWN - 1]
    const count = `${fileCount} files have this problem, and only the first are shown. 'ssg check --format json' lists all.`
    replaced.set(last, [{ ...last, message: `${last.message}\n${count}` }])
    for (const problem of group.slice(SHOWN)) replaced.set(problem, [])
  }
  return problems.flatMap((problem) => replaced.get(problem) ?? problem)
}
