import type { FileSystem } from '../../source/file-system'
import type { Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { GroovyClass } from './groovy-class'
import type { Method } from './members'
import type { GroovyObject } from './value'

export type LogLevel = 'error' | 'warn' | 'info' | 'debug' | 'trace'

/** What `Locale.setDefault` and `TimeZone.setDefault` have set. */
export interface Region {
  readonly locale?: GroovyObject
  readonly timeZone?: GroovyObject
}

/** The piece of work that code is running for, such as one page. */
export interface Activity {
  readonly problems: Problem[]
  /** Called when it is over, the last first. */
  endings?: (() => void)[]
  /** `undefined` until its own code has set a default. */
  region?: Region
}

/** All that Groovy code can reach of the world outside it. Paths are absolute. */
export interface Host {
  /** Where relative `File` paths start. */
  readonly root: string
  readonly fileSystem: FileSystem
  readonly activity: Activity
  /** The one that the activity has started with. */
  readonly inheritedRegion?: Region
  /** Grows with each question to the disk, and with each `noteUnrepeatable`. */
  readonly questionCount: number
  /** Whether code is compiled with the probes through which the preview sees its values. */
  readonly hasProbes?: boolean
  /** Standard output and standard error. */
  print(text: string): void
  printError(text: string): void
  log(level: LogLevel, message: string): void
  /** These three throw an IOException where writing is not allowed. */
  writeFile(path: string, content: Uint8Array): void
  makeFolder(path: string): void
  deleteFile(path: string): void
  /** Called when code reads what may differ on the next run: the clock, random numbers, shared state. */
  noteUnrepeatable(): void
  /** Called for each use of a file that is read only once. */
  noteUse?(path: string): void
  /** Stands around each run of a page, template, part, layout or include. */
  runTemplate?<T>(file: SourceFile, action: () => T): T
}

/** The classes that code can name. `undefined` where there is none of that name. */
export interface ClassSource {
  readonly classPath: readonly string[]
  readonly defaultImports: readonly string[]
  find(name: string): GroovyClass | undefined
  /** @param name as the JVM has it, with `$` before a nested class */
  load(name: string): GroovyClass | undefined
}

/** What the code of one project shares. */
export interface Environment {
  readonly host: Host
  readonly loader: ClassSource
  /** Methods added through `metaClass` or `use`, which other projects in this process must not see. */
  readonly extensions: Map<GroovyClass, Method[]>
  /** The system properties that code has set. */
  readonly systemProperties: Map<string, string>
}

/** Groovy code runs synchronously, so one variable can say whose code is running. */
let current: Environment | undefined
let generation = 0

export function runIn<T>(environment: Environment, action: () => T): T {
  const previous = current
  switchTo(environment)
  try {
    return action()
  } finally {
    switchTo(previous)
  }
}

function switchTo(environment: Environment | undefined): void {
  const isExtended = (side: Environment | undefined): boolean => side !== undefined && side.extensions.size > 0
  if (environment !== current && (isExtended(environment) || isExtended(current))) generation++
  current = environment
}

export function currentEnvironment(): Environment {
  if (!current) throw new Error('Groovy code was called outside GroovyEngine.run.')
  return current
}

/** Whether users' code has added methods to classes, which all later code sees. */
export function hasExtensions(): boolean {
  return currentEnvironment().extensions.size > 0
}

export function currentHost(): Host {
  return currentEnvironment().host
}

/** `undefined` where no code has set a default, and outside all code. */
export function currentRegion(): Region | undefined {
  return current?.host.activity.region ?? current?.host.inheritedRegion
}

/** For the rest of the activity. */
export function changeRegion(change: Region): void {
  currentHost().activity.region = { ...currentRegion(), ...change }
}

/** Changes whenever the methods of a class may have, so that caches of them are dropped. */
export function currentGeneration(): number {
  return generation
}

/** The latest first. */
export function extensionsOf(type: GroovyClass): readonly Method[] {
  return current?.extensions.get(type) ?? []
}

export function setExtensions(type: GroovyClass, methods: Method[]): void {
  if (methods.length > 0) currentEnvironment().extensions.set(type, methods)
  else currentEnvironment().extensions.delete(type)
  generation++
}
