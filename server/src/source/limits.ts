/** The editor has these as settings, and hands them to the processes that it starts. */
export const LIMITS = {
  'limits.seconds': { variable: 'SSG_LIMIT_SECONDS', standard: 10 },
  'limits.megabytes': { variable: 'SSG_LIMIT_MEGABYTES', standard: 1024 },
  'limits.pageMegabytes': { variable: 'SSG_LIMIT_PAGE_MEGABYTES', standard: 256 },
  'limits.sourceMegabytes': { variable: 'SSG_LIMIT_SOURCE_MEGABYTES', standard: 16 },
  'limits.codeNesting': { variable: 'SSG_LIMIT_CODE_NESTING', standard: 200 },
  'limits.partNesting': { variable: 'SSG_LIMIT_PART_NESTING', standard: 100 },
  'limits.yamlAliases': { variable: 'SSG_LIMIT_YAML_ALIASES', standard: 100 },
}

export type LimitName = keyof typeof LIMITS

const LIMIT_NAMES = Object.keys(LIMITS) as LimitName[]

export function limitFromEnvironment(name: LimitName): number {
  const { variable, standard } = LIMITS[name]
  const value = Number(process.env[variable])
  return value > 0 ? value : standard
}

let inForce: Partial<Record<LimitName, number>> = {}

/** For this process, in place of the environment. */
export function setLimits(valueOf: (name: LimitName) => number): void {
  inForce = Object.fromEntries(LIMIT_NAMES.map((name) => [name, valueOf(name)]))
}

export function limitOn(name: LimitName): number {
  return (inForce[name] ??= limitFromEnvironment(name))
}

/** What hands limits to another process. */
export function environmentWith(valueOf: (name: LimitName) => number): Record<string, string> {
  return Object.fromEntries(LIMIT_NAMES.map((name) => [LIMITS[name].variable, String(valueOf(name))]))
}

/** Work that is refused before it has taken the memory. */
export class OutOfRoom extends Error {
  constructor(work: string, name: LimitName) {
    super(`${work} would take more than ${limitOn(name)} MB of memory. ${adviceOn(name)}.`)
  }
}

export function unlessOutOfRoom<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof OutOfRoom) return undefined
    throw error
  }
}

/** A sentence without its full stop. */
export function adviceOn(name: LimitName): string {
  return `The setting 'ssg.${name}' or the variable ${LIMITS[name].variable} raises the limit`
}
