import { GroovyMap } from '../../groovy/runtime/collections'
import { classOf } from '../../groovy/runtime/core-classes'
import type { Value } from '../../groovy/runtime/value'
import type { PlannedAsset } from '../../script/blocks/assets-block'
import type { SourceProviders } from '../../script/blocks/sources-block'
import type { Build } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import { TITLE_SPELLINGS } from '../../site/running/site-spec'
import { nameOfModel } from '../../site/sources/models'
import { Source, TemplateSource } from '../../site/sources/source'
import { PAGES, PARTS, TEMPLATES, TEXTS } from '../../site/sources/source-kinds'
import { HtmlTask } from '../../site/tasks/html-tasks'
import { extensionOf, resolvePath } from '../../source/paths'
import type { AddedSource, BuildFacts, RendererFacts, SourceRole } from '../facts'
import { factsOfValues } from './value-facts'

export function factsOf(
  host: SiteHost,
  build: Build,
  sources: SourceProviders,
  assets: readonly PlannedAsset[],
  sourceFolders: Iterable<string>,
): BuildFacts {
  const { siteTitle, baseUrl } = build.siteSpec
  const { configuration } = build.markup
  const pages = build.tasks.all.filter((task) => task instanceof HtmlTask)
  const sourceOf = ({ spec: { subject } }: HtmlTask): string | undefined =>
    subject instanceof Source ? subject.sourceFile : undefined
  return host.engine.run(() => ({
    name: build.name,
    outputDir: build.outputDir,
    baseUrl,
    sourceFolders: [...sourceFolders],
    markdown: build.markdown,
    hasPrettyUrls: build.urls.has('pretty'),
    defaults: build.defaults.map(({ folder, entries }) => ({
      folder,
      entries: new Map(Array.from(entries, ([key, entry]) => [key, { ...entry, givenAt: undefined }])),
    })),
    siteSpec: factsOfValues([
      new GroovyMap([...TITLE_SPELLINGS.map((name) => [name, siteTitle] as const), ['baseUrl', baseUrl]]),
    ]),
    globals: factsOfValues([build.globals]),
    data: factsOfValues([build.data]),
    sitemap: factsOfValues([build.sitemap]),
    sitemapPath: build.sitemapPath,
    asciidoc: build.asciidoc,
    addedSources: addedSourcesOf(host.root, sources, pages),
    modelNames: modelNamesOf(pages),
    renderers: renderersOf(pages, build),
    targets: new Map([
      ...pages.map((page) => [page.targetPath, sourceOf(page)] as const),
      ...assets.map(({ targetPath, sourceFile }) => [targetPath, sourceFile] as const),
    ]),
    markup: {
      baseClass: configuration.baseTemplateClass.name,
      autoEscape: configuration.autoEscape,
    },
  }))
}

/** A factory can have providers of its own, so what its pages see counts too. */
function addedSourcesOf(root: string, sources: SourceProviders, pages: readonly HtmlTask[]): AddedSource[] {
  const visible = [...new Set(pages.map((page) => page.sources))]
  const all = new Set<Source>([
    ...[sources.texts, sources.pages, sources.templates, sources.parts].flatMap((provide): Source[] => provide()),
    ...visible.flatMap(({ texts, parts }) => [...texts, ...parts.values()]),
    ...pages.flatMap(({ spec: { template } }) => (template instanceof TemplateSource ? template : [])),
  ])
  return [TEXTS, PAGES, TEMPLATES, PARTS].flatMap(({ sourceClass, noun, folders }) => {
    const prefixes = folders.map((folder) => resolvePath(root, folder))
    const isAdded = ({ groovyClass, path, sourceFile }: Source): boolean =>
      groovyClass === sourceClass && !prefixes.some((prefix) => sourceFile === `${prefix}/${path}`)
    return [...all]
      .filter(isAdded)
      .map(({ path, sourceFile }) => ({ role: noun as SourceRole, name: path, path: sourceFile }))
  })
}

function modelNamesOf(pages: readonly HtmlTask[]): string[] {
  const models = [...new Set(pages.map(({ sources }) => sources))].flatMap((visible) => visible.models)
  return [...new Set(models.flatMap(plainNameOf))]
}

function plainNameOf(model: Value): string[] {
  const isPlain = classOf(model).name === 'com.jessebrault.ssg.model.SimpleModel'
  return isPlain ? [nameOfModel(model)] : []
}

function renderersOf(pages: readonly HtmlTask[], build: Build): Map<string, RendererFacts> {
  const byTemplate = new Map<TemplateSource, HtmlTask[]>()
  for (const page of pages) {
    const { template } = page.spec
    if (!(template instanceof TemplateSource)) continue
    const own = byTemplate.get(template) ?? []
    own.push(page)
    byTemplate.set(template, own)
  }
  return new Map(
    Array.from(byTemplate, ([{ file, path }, own]) => {
      const texts = own.flatMap(({ text }) => text ?? [])
      const naming = texts.filter((text) => text.frontMatterIn(build).entries.get('template')?.text === path)
      const model = factsOfValues(own.flatMap(({ spec }) => spec.variables ?? []))
      const extensions = [...new Set(own.map(({ targetPath }) => extensionOf(targetPath)))]
      const counts = { pageCount: own.length, textCount: texts.length, namingCount: naming.length }
      return [file.path, { ...counts, extensions, model }]
    }),
  )
}
