/** From the options that several commands share to a project. What was typed wrongly throws a `UsageError`. */
import { loadProject } from '../build/load-project'
import type { Project } from '../build/project'
import type { TimeLimit } from '../build/time-limit'
import type { LogLevel } from '../groovy/runtime/host'
import type { ProjectOptions, SiteConsole } from '../site/running/project-options'
import type { Style } from '../source/colours'
import { DiskFileSystem } from '../source/disk-file-system'
import type { FileSystem } from '../source/file-system'
import { fromSystemPath, parentOf, resolvePath } from '../source/paths'
import { hasErrors, type Problem } from '../source/problem'
import { SCRIPT_NAME } from '../source/script-name'
import { UsageError, type Arguments } from './command'
import type { Terminal } from './terminal'

const LOG_LEVELS: readonly LogLevel[] = ['error', 'warn', 'info', 'debug', 'trace']
const LOG_STYLES: Partial<Record<LogLevel, Style>> = { error: 'red', warn: 'yellow' }

export function projectOptionsOf(args: Arguments, terminal: Terminal): ProjectOptions {
  const [root, fileSystem] = [terminal.folder, new DiskFileSystem()]
  const script = args.flags.get('script')?.map(fromSystemPath)[0]
  const scriptArgs = Object.fromEntries(pairsOf(args, 'scriptArgs'))
  const buildSrcDirs = args.flags.has('buildSrcDirs') ? itemsOf(args, 'buildSrcDirs').map(fromSystemPath) : undefined
  const missing = buildSrcDirs?.find((folder) => fileSystem.status(resolvePath(root, folder))?.kind !== 'folder')
  if (missing !== undefined) throw new UsageError(`There is no folder '${missing}'.`)
  return { root, fileSystem, script, scriptArgs, buildSrcDirs, console: consoleFor(args, terminal) }
}

/** For a run of the script that is only a means to another end. */
export function silenced(options: ProjectOptions): ProjectOptions {
  return { ...options, console: { print() {}, printError() {}, log() {} } }
}

/** Runs the script. */
export function openProject(limit: TimeLimit, options: ProjectOptions): Project {
  const project = limit.run(() => loadProject(options))
  requirePresence(project.problems, options)
  return project
}

/** Those of `--build`. `undefined` where one is wrong, which has been reported. */
export function buildNamesOf({ flags }: Arguments, project: Project, terminal: Terminal): string[] | undefined {
  const names = (flags.get('build') ?? []).flatMap((value) =>
    project.buildNames.includes(value) ? value : value.split(','),
  )
  const misnamed = hasErrors(project.problems) ? [] : names.flatMap((name) => project.problemWithBuild(name) ?? [])
  terminal.report(misnamed)
  return misnamed.length > 0 ? undefined : names
}

/** Of a flag that takes `KEY=VALUE,...`. */
export function pairsOf(args: Arguments, name: string): [string, string][] {
  return itemsOf(args, name).map(keyAndValueOf)
}

/** Refuses where the problems say that there is no project, or not the script that was named. */
export function requirePresence(problems: readonly Problem[], { root, script, fileSystem }: ProjectOptions): void {
  const absence = problems.find(({ code }) => code === 'no-script' || code === 'no-project')
  if (!absence) return
  const above = projectAbove(root, fileSystem)
  throw new UsageError(above && !script ? `This folder is inside a site. Run 'ssg' in '${above}'.` : absence.message)
}

/** The values of a flag that can be repeated and takes lists with commas. */
function itemsOf({ flags }: Arguments, name: string): string[] {
  return (flags.get(name) ?? []).flatMap((value) => value.split(',')).filter((item) => item !== '')
}

function keyAndValueOf(pair: string): [string, string] {
  const equals = pair.indexOf('=')
  if (equals < 1) throw new UsageError(`'${pair}' is no KEY=VALUE.`)
  return [pair.slice(0, equals), pair.slice(equals + 1)]
}

export function showsLevel({ flags }: Arguments, level: LogLevel): boolean {
  const chosen = LOG_LEVELS.findLast((candidate) => flags.has(candidate)) ?? 'warn'
  return LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(chosen)
}

function consoleFor(args: Arguments, terminal: Terminal): SiteConsole {
  return {
    print: (text) => terminal.print(text),
    printError: (text) => terminal.printError(text),
    log(level, message) {
      const style = LOG_STYLES[level] ?? 'dim'
      if (showsLevel(args, level)) terminal.say(`${terminal.paint(style, `${level}:`)} ${message}`)
    },
  }
}

function projectAbove(folder: string, fileSystem: FileSystem): string | undefined {
  const parent = parentOf(folder)
  if (parent === folder) return undefined
  return fileSystem.status(resolvePath(parent, SCRIPT_NAME)) ? parent : projectAbove(parent, fileSystem)
}
