import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { normalizeTarget, outsideFailure } from '../../output/output'
import { callPlace, currentSiteHost } from '../../site/running/calls'
import { expectKeys } from '../../site/running/expectations'
import type { SiteHost } from '../../site/running/site-host'
import { pathOfFolder } from '../../site/sources/providers'
import { nameOf, parentOf, pathBelow, resolvePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import { SourceFile, type Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { Block } from '../declared-settings'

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

export function listAssets(host: SiteHost, blocks: readonly Block[], outputDir: string): PlannedAsset[] {
  const origins = [{ path: resolvePath(host.root, 'assets'), isFile: false, into: '.' }]
  const delegate: AssetsDelegate = { groovyClass: AssetsDelegateClass, origins }
  for (const block of blocks) {
    if (block.replaces) origins.length = 0
    host.attempt(block.place, () => block.run(delegate))
  }
  const distinct = new Map(origins.map((origin) => [`${origin.path}\n${origin.into}`, origin]))
  return [...distinct.values()].flatMap((origin) => assetsOf(host, origin, outputDir))
}

function assetsOf(
  { activity, reader }: SiteHost,
  { path, isFile, into }: AssetOrigin,
  outputDir: string,
): PlannedAsset[] {
  activity.sourceFolders?.add(path)
  const assetAt = (sourceFile: string, target: string): PlannedAsset => ({
    sourceFile,
    targetPath: into === '.' ? target : `${into}/${target}`,
    place: new SourceFile(sourceFile, '').at(),
  })
  if (isFile) return [assetAt(path, nameOf(path))]
  return reader
    .list(path, { keepsDotFiles: true })
    .map((file) => assetAt(`${path}/${file}`, file))
    .filter(({ sourceFile }) => pathBelow(outputDir, sourceFile) === undefined)
}

function addOrigin({ origins }: AssetsDelegate, options: GroovyMap | undefined, source: Value): void {
  const place = callPlace()
  const host = currentSiteHost()
  expectKeys(options ?? new GroovyMap(), ['into'], "'from'")
  const path = pathOfFolder(source)
  const kind = host.fileSystem.status(path)?.kind
  const typed = stringOf(options?.get('into') ?? '')
  const into = normalizeTarget(typed.replace(/^\/+/, '') || '.')
  if (kind === undefined) {
    const neighbours = (host.fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
    const message = `There is no folder or file '${host.shown(path)}'.${didYouMean(nameOf(path), neighbours)}`
    host.report(errorAt(place, 'unknown-assets', message))
  } else if (into === undefined) host.report(outsideFailure(typed).problemAt(place))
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

export interface PlannedAsset {
  /** Absolute. */
  readonly sourceFile: string
  readonly targetPath: string
  readonly place: Place
}
