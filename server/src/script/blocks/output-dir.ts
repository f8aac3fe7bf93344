/** Which folder a build writes to, and whether it may. */
import { GroovyFile } from '../../groovy/library/io/file'
import { nativeClosure } from '../../groovy/runtime/closure'
import { CharSequenceClass, isInstance } from '../../groovy/runtime/core-classes'
import { constructor, declare, method, property, staticMethod, staticProperty } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { getProperty } from '../../groovy/runtime/properties'
import { functionOf } from '../../groovy/runtime/proxies'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Settings } from '../../site/running/build'
import { blaming } from '../../site/running/calls'
import { refuse } from '../../site/running/expectations'
import type { SiteHost } from '../../site/running/site-host'
import { SOURCE_KINDS } from '../../site/sources/source-kinds'
import { fromSystemPath, pathBelow, resolvePath } from '../../source/paths'
import { errorAt, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { DEFAULT_BUILD } from '../build-list'
import type { OutputDirSetting } from '../declared-settings'

const OutputDirClass = defineClass('com.jessebrault.ssg.buildscript.OutputDir', 'The folder that a build writes to.')
const BuildClass = defineClass('com.jessebrault.ssg.buildscript.Build', 'A build, as `outputDirFunction` sees it.')

class OutputDir implements GroovyObject {
  readonly groovyClass: GroovyClass = OutputDirClass

  constructor(readonly path: string) {}
}

interface BuildView extends GroovyObject {
  readonly build: Pick<Settings, 'name' | 'siteSpec' | 'globals'>
}

/** The folders that hold sources without the script saying so. */
export function standardFolders(): string[] {
  return [...SOURCE_KINDS.flatMap(({ folders }) => folders), 'assets', 'data']
}

export function defaultOutputDir(buildName: string): string {
  return buildName === DEFAULT_BUILD ? 'build' : buildName
}

/** As the script gives it, which may be relative to the project. */
export function outputDirFor(settings: readonly OutputDirSetting[], build: BuildView['build']): string {
  const view: BuildView = { groovyClass: BuildClass, build }
  return fromSystemPath(lastOutputDirOf(settings, view).path)
}

function lastOutputDirOf(settings: readonly OutputDirSetting[], view: BuildView): OutputDir {
  const last = settings.at(-1)
  if (!last) return new OutputDir(defaultOutputDir(view.build.name))
  const { value, kind, place } = last
  return blaming(place, () => {
    if (kind === 'folder') return outputDirOf(value)
    const inherited = nativeClosure(1, () => lastOutputDirOf(settings.slice(0, -1), view))
    return outputDirOf(functionOf(kind === 'mapper' ? functionOf(value)(inherited) : value)(view))
  })
}

function outputDirOf(value: Value): OutputDir {
  if (value instanceof OutputDir) return value
  if (value instanceof GroovyFile) return new OutputDir(value.path)
  if (isInstance(value, CharSequenceClass)) return new OutputDir(stringOf(value))
  return refuse('The output folder must be', 'a string, a File or an OutputDir', value)
}

/** Call it when all sources are listed. `undefined` when the folder is fit. */
export function checkOutputDir(
  host: SiteHost,
  outputDir: string,
  sourceFolders: Iterable<string>,
  place: Place,
): Problem | undefined {
  const { fileSystem, unrecorded, root, buildSrcFolders } = host
  const unfit = (reason: string): Problem => {
    const message = `The output folder '${host.shown(outputDir)}' ${reason}. Choose another with 'outDir'.`
    return errorAt(place, 'unfit-output-folder', message)
  }
  // The build changes this folder itself, and its files vouch for it.
  if (unrecorded.status(outputDir)?.kind === 'file') return unfit('is a file')
  const output = unrecorded.realPath(outputDir)
  const standard = standardFolders().map((name) => resolvePath(root, name))
  for (const folder of [root, ...standard, ...buildSrcFolders, ...sourceFolders]) {
    const below = pathBelow(output, fileSystem.realPath(folder))
    if (below === undefined) continue
    const sources = folder === root ? 'the project' : `the source folder '${host.shown(folder)}'`
    return unfit(`${below === '' ? 'is' : 'contains'} ${sources}`)
  }
  return undefined
}

declare(OutputDirClass, () => [
  ...['String', 'File'].map((type) =>
    constructor(`OutputDir(${type} path)`, 'A folder, relative to the project.', outputDirOf),
  ),
  staticProperty('OutputDir DEFAULT', 'The folder `build`.', () => new OutputDir(defaultOutputDir(DEFAULT_BUILD))),
  property('String path', 'Its path.', (self: OutputDir) => self.path),
  ...['asString', 'toString'].map((name) => method(`String ${name}()`, 'Its path.', (self: OutputDir) => self.path)),
  method('File asFile()', 'The folder as a File.', (self: OutputDir) => new GroovyFile(self.path)),
])

declare(BuildClass, () => [
  property('String name', 'The name of the build that is being run.', ({ build }: BuildView) => build.name),
  property('SiteSpec siteSpec', 'The title and the address of the site.', ({ build }: BuildView) => build.siteSpec),
  property('Map<String, Object> globals', 'The globals of the build.', ({ build }: BuildView) => build.globals),
])

declare(defineClass('com.jessebrault.ssg.buildscript.OutputDirFunctions', 'Values for `outputDirFunction`.'), () => [
  staticProperty('Closure<OutputDir> DEFAULT', '`build` for the default build, and its name for any other.', () =>
    nativeClosure(1, (build) => new OutputDir(defaultOutputDir(stringOf(getProperty(build, 'name'))))),
  ),
  staticMethod('Closure<OutputDir> of(Object folder)', 'The same folder for every build.', (folder: Value) =>
    nativeClosure(1, () => outputDirOf(folder)),
  ),
])
