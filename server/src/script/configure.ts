/** Runs the blocks that give the settings of a build. */
import { currentRegion } from '../groovy/runtime/host'
import type { Settings } from '../site/running/build'
import type { SiteHost } from '../site/running/site-host'
import { resolvePath } from '../source/paths'
import type { Place } from '../source/source-file'
import { templateLanguages } from '../templates/languages'
import { configureAsciiDoc } from './blocks/asciidoc-block'
import { configureDefaults } from './blocks/defaults-block'
import { configureGlobals } from './blocks/globals-block'
import { configureMarkup } from './blocks/markup-block'
import { outputDirFor } from './blocks/output-dir'
import { configureSiteSpec } from './blocks/site-spec-block'
import { configureMarkdown, configureUrls } from './blocks/switches'
import { configureTypes, type Types } from './blocks/types-block'
import type { Block, BlockName, DeclaredSettings } from './declared-settings'

export interface Configuration {
  readonly settings: Settings
  readonly types: Types
}

interface Choice {
  readonly name: string
  readonly includeDrafts?: boolean
  /** Where the build is declared. */
  readonly place: Place
}

export function blocksNamed(name: BlockName, layers: readonly DeclaredSettings[]): Block[] {
  return layers.flatMap(({ blocks }) => blocks.filter((block) => block.name === name))
}

/** What the last layer that has a say has said. */
export function lastSet<Key extends Exclude<keyof DeclaredSettings, 'blocks'>>(
  key: Key,
  layers: readonly DeclaredSettings[],
): DeclaredSettings[Key] {
  return layers.findLast((layer) => layer[key] !== undefined)?.[key]
}

/** `undefined` where a block fails. The others still run, so that one run reports all their mistakes. */
export function configure(
  host: SiteHost,
  layers: readonly DeclaredSettings[],
  choice: Choice,
): Configuration | undefined {
  const { name, includeDrafts, place } = choice
  const run = <T>(blockName: BlockName, runBlocks: (blocks: readonly Block[]) => T): T | undefined =>
    host.attempt(place, () => runBlocks(blocksNamed(blockName, layers)))
  const siteSpec = run('siteSpec', configureSiteSpec)
  const globals = run('globals', configureGlobals)
  const types = run('types', configureTypes)
  const markup = run('markup', (blocks) => configureMarkup(host, blocks))
  const markdown = run('markdown', configureMarkdown)
  const asciidoc = run('asciidoc', configureAsciiDoc)
  const defaults = run('defaults', configureDefaults)
  const urls = run('urls', configureUrls)
  if (!siteSpec || !globals || !types || !markup || !markdown || !asciidoc || !defaults || !urls) return undefined

  const { engine, fileSystem, root } = host
  const outputDirs = layers.flatMap(({ outputDir }) => outputDir ?? [])
  const settings = {
    name,
    includesDrafts: includeDrafts || (lastSet('drafts', layers) ?? false),
    outputDir: resolvePath(root, outputDirFor(outputDirs, { name, siteSpec, globals })),
    siteSpec,
    globals,
    defaults,
    urls,
    markdown,
    asciidoc,
    markup,
    region: currentRegion(),
    templateContext: {
      engine,
      fileSystem,
      markup,
      languages: templateLanguages(),
      partsFolder: resolvePath(root, 'parts'),
    },
  }
  return { settings, types }
}
