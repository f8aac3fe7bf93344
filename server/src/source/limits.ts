/** The editor has these as settings, and hands them to the processes that it starts. */
export const LIMITS = {
  'limits.seconds': { variable: 'SSG_LIMIT_SECONDS', standard: 10 },
  'limits.megabytes': { variable: 'SSG_LIMIT_MEGABYTES', standard: 1024 },
}

export type LimitName = keyof typeof LIMITS

export function limitFromEnvironment(name: LimitName): number {
  const { variable, standard } = LIMITS[name]
  const value = Number(process.env[variable])
  return value > 0 ? value : standard
}
