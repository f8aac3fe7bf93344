import { declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Settings } from '../../site/running/build'
import { blaming, callPlace } from '../../site/running/calls'
import { expectAll } from '../../site/running/expectations'
import { ModelClass } from '../../site/sources/models'
import { itemsOf, Provider } from '../../site/sources/providers'
import { byPath, type Source, type TemplateSource } from '../../site/sources/source'
import { PAGES, PARTS, SOURCE_KINDS, TEMPLATES, TEXTS, type SourceKind } from '../../site/sources/source-kinds'
import type { Text } from '../../site/sources/text'
import { VisibleSources } from '../../site/sources/visible-sources'
import { lazy } from '../../source/lazy'
import { resolvePath } from '../../source/paths'
import type { Block } from '../declared-settings'
import type { Types } from './types-block'

const SourceProvidersClass = defineClass(
  'com.jessebrault.ssg.buildscript.SourceProviders',
  'The providers of all the sources of a build.',
)
const SourcesDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.SourceProvidersDelegate',
  'What stands inside `providers { }` and `sources { }`.',
)

interface AddedProvider {
  readonly itemClass: GroovyClass
  /** Asks the provider the first time only. */
  readonly items: () => readonly Value[]
}

interface SourcesDelegate extends GroovyObject {
  readonly added: AddedProvider[]
}

/** A source that two providers give counts once. */
export class SourceProviders implements GroovyObject {
  readonly groovyClass: GroovyClass = SourceProvidersClass
  readonly textsAndDrafts = lazy(() => this.sourcesOf<Text>(TEXTS))
  readonly texts = lazy(() => this.textsAndDrafts().filter((text) => text.isIn(this.settings)))
  readonly pages = lazy(() => this.sourcesOf<TemplateSource>(PAGES))
  readonly templates = lazy(() => lastOfEachPath(this.sourcesOf<TemplateSource>(TEMPLATES)))
  readonly parts = lazy(() => lastOfEachPath(this.sourcesOf<TemplateSource>(PARTS)))
  readonly models = lazy(() => this.itemsOf(ModelClass))
  readonly visible = lazy(() => new VisibleSources(this.texts(), this.parts(), this.models()))

  constructor(
    readonly settings: Settings,
    readonly added: readonly AddedProvider[],
  ) {}

  private sourcesOf<T extends Source>({ sourceClass }: SourceKind): T[] {
    return (this.itemsOf(sourceClass) as T[]).sort(byPath)
  }

  private itemsOf(type: GroovyClass): Value[] {
    return [...new Set(this.added.filter(({ itemClass }) => itemClass === type).flatMap(({ items }) => items()))]
  }
}

function lastOfEachPath(sources: readonly TemplateSource[]): TemplateSource[] {
  return [...new Map(sources.map((source) => [source.path, source])).values()]
}

export function configureSources(
  root: string,
  blocks: readonly Block[],
  types: Types,
  settings: Settings,
): SourceProviders {
  const builtIn = SOURCE_KINDS.flatMap((kind) =>
    kind.folders.map((folder) => ({
      itemClass: kind.sourceClass,
      items: lazy(kind.providerFor(resolvePath(root, folder), types.of(kind)).supply),
    })),
  )
  let sources = new SourceProviders(settings, builtIn)
  for (const block of blocks) {
    const added = block.replaces ? [] : [...sources.added]
    const delegate: SourcesDelegate = { groovyClass: SourcesDelegateClass, added }
    block.run(delegate, sources, types)
    sources = new SourceProviders(settings, added)
  }
  return sources
}

function itemClasses(): ['texts' | 'pages' | 'templates' | 'parts' | 'models', GroovyClass][] {
  return [
    ['texts', TEXTS.sourceClass],
    ['pages', PAGES.sourceClass],
    ['templates', TEMPLATES.sourceClass],
    ['parts', PARTS.sourceClass],
    ['models', ModelClass],
  ]
}

declare(SourceProvidersClass, () =>
  itemClasses().map(([name, { simpleName }]) =>
    property(
      `CollectionProvider<${simpleName}> ${name}Provider`,
      `Gives all ${name}.`,
      (self: SourceProviders) => new Provider(self[name]),
    ),
  ),
)

declare(SourcesDelegateClass, () =>
  itemClasses().map(([name, itemClass]) =>
    method(
      `void ${name}(CollectionProvider<${itemClass.simpleName}> provider)`,
      `Adds the ${name} of a provider.`,
      ({ added }: SourcesDelegate, provider: Value) => {
        const place = callPlace()
        const provide = (): Value[] => expectAll(itemsOf(provider), itemClass, `A provider of ${name} must give`)
        added.push({ itemClass, items: lazy(() => blaming(place, provide)) })
      },
    ),
  ),
)
