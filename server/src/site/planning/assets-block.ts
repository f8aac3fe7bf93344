import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { nameOf, parentOf, pathBelow, resolvePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { expectKeys } from '../expectations'
import { normalizeTarget, outsideFailure } from '../output/output'
import type { PlannedAsset } from '../project'
import type { Block } from '../script/settings'
import { pathOfFolder } from '../sources/providers'
import { callPlace, currentWorkspace } from '../workspace'
import type { RunningBuild } from './running-build'

const AssetsDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.AssetsDelegate',
  'What stands inside `assets { }`.',
)

interface AssetOrigin {
  /** The absolute path of a folder or of one file. */
  readonly path: string
  readonly isFile: boolean
  /** `.` for the root of the output. */
  readonly into: string
}

interface AssetsDelegate extends GroovyObject {
  readonly origins: AssetOrigin[]
}

export function listAssets(blocks: readonly Block[], build: RunningBuild): PlannedAsset[] {
  const workspace = currentWorkspace()
  const origins = [{ path: resolvePath(workspace.root, 'assets'), isFile: false, into: '.' }]
  const delegate: AssetsDelegate = { groovyClass: AssetsDelegateClass, origins }
  for (const block of blocks) {
    if (block.replaces) origins.length = 0
    workspace.attempt(block.place, () => block.run(delegate))
  }
  const distinct = new Map(origins.map((origin) => [`${origin.path}\n${origin.into}`, origin]))
  return [...distinct.values()].flatMap((origin) => assetsOf(origin, build))
}

function assetsOf({ path, isFile, into }: AssetOrigin, build: RunningBuild): PlannedAsset[] {
  build.sourceFolders.add(path)
  const assetAt = (sourceFile: string, target: string): PlannedAsset => ({
    sourceFile,
    targetPath: into === '.' ? target : `${into}/${target}`,
    place: new SourceFile(sourceFile, '').at(),
  })
  if (isFile) return [assetAt(path, nameOf(path))]
  return currentWorkspace()
    .reader.list(path, { keepsDotFiles: true })
    .map((file) => assetAt(`${path}/${file}`, file))
    .filter(({ sourceFile }) => pathBelow(build.outputDir, sourceFile) === undefined)
}

function addOrigin({ origins }: AssetsDelegate, options: GroovyMap | undefined, source: Value): void {
  const place = callPlace()
  const workspace = currentWorkspace()
  expectKeys(options ?? new GroovyMap(), ['into'], "'from'")
  const path = pathOfFolder(source)
  const kind = workspace.fileSystem.status(path)?.kind
  const typed = stringOf(options?.get('into') ?? '')
  const into = normalizeTarget(typed.replace(/^\/+/, '') || '.')
  if (kind === undefined) {
    const neighbours = (workspace.fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
    const message = `There is no folder or file '${workspace.shown(path)}'.${didYouMean(nameOf(path), neighbours)}`
    workspace.report(errorAt(place, 'unknown-assets', message))
  } else if (into === undefined) workspace.report(outsideFailure(typed).problemAt(place))
  else origins.push({ path, isFile: kind === 'file', into })
}

declare(AssetsDelegateClass, () =>
  ['String', 'File'].map((sourceType) =>
    method(
      `void from(Map<String, Object> options = [:], ${sourceType} source)`,
      "Copies what a folder holds, or one file, to the root of the output, or with `into: 'img'` to a folder of it.",
      addOrigin,
    ),
  ),
)
