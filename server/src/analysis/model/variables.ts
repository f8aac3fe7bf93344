/** The names that a template sees, with the types that the site gives them. */
import type { BuildFacts, ValueFacts } from '../../build/facts'
import { MapClass } from '../../groovy/runtime/core-classes'
import { parseSignatureType } from '../../groovy/runtime/signature'
import { joinShapes } from '../../groovy/types/join'
import { typeInSignature } from '../../groovy/types/library-declarations'
import { guessedShape, layeredShape, OPEN_SHAPE, shapeWith } from '../../groovy/types/shapes'
import { typeArgumentsFor } from '../../groovy/types/supertypes'
import {
  asInstanceOf,
  BOOLEAN,
  guessed,
  mapOf,
  STRING,
  type InstanceType,
  type Key,
  type Shape,
  type Type,
} from '../../groovy/types/type'
import { usageOf } from '../../groovy/types/usage'
import { templateVariables } from '../../site/rendering/variables'
import { DATA_FORMATS } from '../../site/sources/data-formats'
import { TextClass } from '../../site/sources/text'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { extensionOf, resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Callers } from './callers'
import { shapeOfFacts } from './fact-types'
import { textOf } from './front-matter-types'
import { globalsIn, keysPassedBy, placesByName, sitemapBlocksIn } from './script-keys'
import type { Site } from './site'

const declaredVariables = lazy(() =>
  templateVariables().map(({ name, type, documentation }): Key => {
    return { name, type: typeInSignature(parseSignatureType(type), TextClass), places: [], samples: [], documentation }
  }),
)

function declared(name: string): Key {
  return declaredVariables().find((key) => key.name === name) as Key
}

export function isSiteVariable(name: string): boolean {
  return declaredVariables().some((key) => key.name === name)
}

/** They hold until the next change of the site. */
export class Variables {
  readonly globals = lazy(() => {
    const places = placesByName(this.site.scripts.flatMap(globalsIn))
    return mapOf(this.real(({ globals }) => globals, 'global', places))
  })

  readonly data = lazy(() => {
    const { root, fileSystem } = this.site.index
    const folder = resolvePath(root, 'data')
    const files = listFiles(fileSystem, folder).paths.filter((path) => DATA_FORMATS.has(extensionOf(path)))
    const keys = files.map((path) => ({
      name: path.replace(/\/.*|\.\w+$/, ''),
      place: new SourceFile(`${folder}/${path}`, '').at(),
    }))
    return mapOf(this.real(({ data }) => data, 'data', placesByName(keys)))
  })

  readonly sitemap = lazy(() => {
    const { sitemap } = this.site
    return this.real((facts) => facts.sitemap, 'sitemap', placesByName(sitemap ? sitemapBlocksIn(sitemap) : []), true)
  })

  private readonly shared = lazy(() => {
    const siteSpec = {
      ...(declared('siteSpec').type as InstanceType),
      shape: this.real((facts) => facts.siteSpec, 'siteSpec', new Map()),
    }
    const types: Record<string, Type> = { globals: this.globals(), data: this.data(), parts: this.parts(), siteSpec }
    const keys = declaredVariables().filter(({ name }) => name !== 'binding')
    return shapeWith(
      keys.map((key) => ({ ...key, type: types[key.name] ?? key.type })),
      true,
    )
  })

  private readonly keysWritten = lazy(() => {
    const usages = Array.from(this.site.index.code.values(), ({ parsed }) => usageOf(parsed.program))
    return new Set(usages.flatMap(({ entryKeys, assignedKeys }) => [...entryKeys, ...assignedKeys]))
  })

  private readonly owns = new Map<CodeDocument, Shape>()

  constructor(private readonly site: Site) {}

  of(document: CodeDocument): Shape {
    const groups = this.site.files.textGroupsOf(document)
    const text = { ...declared('text'), type: textOf(groups.length > 0 ? groups : [this.site.index.texts.all]) }
    const ofSite = layeredShape([this.shared(), shapeWith([text], true), this.sitemap()])
    const own = this.own(document)
    // A model that is not known may hide the site's `text` or `data` with a value of its own.
    const mayBeHidden =
      own.isComplete || document.role === 'part' ? [] : ofSite.names().filter((name) => this.keysWritten().has(name))
    const doubtful = mayBeHidden
      .flatMap((name) => ofSite.key(name) ?? [])
      .map((key) => ({ ...key, type: guessed(key.type) }))
    return layeredShape([ofSite, shapeWith(doubtful, true), own])
  }

  /** What the file has beyond the variables of all templates. */
  private own(document: CodeDocument): Shape {
    let shape = this.owns.get(document)
    if (!shape) {
      shape = this.findOwn(document)
      if (this.site.index.code.get(document.file.path) === document) this.owns.set(document, shape)
    }
    return shape
  }

  private findOwn(document: CodeDocument): Shape {
    if (document.role === 'other') return OPEN_SHAPE
    const model = document.role === 'page' ? this.modelOf(document) : shapeWith([], true)
    return layeredShape([model, this.passedTo(document, this.site.callersOf(document))])
  }

  private modelOf(page: CodeDocument): Shape {
    const { site } = this
    const { path } = page.file
    const listings = [...site.files.usersOf(path)].flatMap(([user, references]) =>
      references.flatMap(({ kind, node }) =>
        kind === 'page' && node?.kind === 'call' ? [keysPassedBy(node, user)] : [],
      ),
    )
    const models = new Map(
      site.facts.flatMap(({ name, renderers }) => {
        const model = renderers.get(path)?.model
        return model ? [[name, model] as const] : []
      }),
    )
    const isComplete =
      site.facts.length > 0
        ? models.size > 0 || listings.length === 0
        : !site.scriptsMention(/\bpages?\b/) && !site.sitemap
    return shapeOfFacts(models, site.classes, {
      subject: { kind: 'model' },
      places: placesByName(listings.flat()),
      isComplete,
    })
  }

  private passedTo(document: CodeDocument, { calls, isComplete }: Callers): Shape {
    const { role, file } = document
    const isCallee = role === 'part' || role === 'layout'
    const variables = calls.map(({ caller, form, passed, inherits }) =>
      form === 'render' ? shapeWith([], true) : layeredShape([...(inherits ? [this.own(caller)] : []), passed]),
    )
    const mayGetMore = !isComplete && (role === 'layout' || (isCallee && this.site.files.mayBeIncluded(document)))
    const layers = [...(mayGetMore ? [OPEN_SHAPE] : []), ...(variables.length > 0 ? [joinShapes(variables)] : [])]
    const bindings = calls
      .filter(({ form }) => form !== 'layout')
      .map(({ passed }) => passed)
      .concat(this.passedByTexts(document))
    if (role === 'part' || bindings.length > 0) {
      const passed = bindings.length > 0 ? [joinShapes(bindings)] : []
      // Callers that cannot be seen may pass other types, so no member may be called missing by those that can.
      const shape = layeredShape(isComplete ? passed : [OPEN_SHAPE, ...passed.map(guessedShape)], [
        { kind: 'binding', owner: file.path },
      ])
      layers.push(shapeWith([{ ...declared('binding'), type: mapOf(shape) }], true))
    }
    return layeredShape(layers)
  }

  private passedByTexts(part: CodeDocument): Shape[] {
    const types = new Map<string, Type>()
    for (const { call } of this.site.files.callsInTextsOf(part)) {
      for (const { key, value } of call.args)
        if (key !== undefined) types.set(key, typeof value === 'string' ? STRING : BOOLEAN)
      if (call.closing) types.set('body', STRING)
    }
    const keys = Array.from(types, ([name, type]): Key => ({
      name,
      type,
      places: [],
      samples: [],
      documentation: 'Given by a text.',
    }))
    return keys.length > 0 ? [shapeWith(keys, true)] : []
  }

  private parts(): Type {
    const { type } = declared('parts')
    const part = typeArgumentsFor(asInstanceOf(type, MapClass) as InstanceType, MapClass)[1] as InstanceType
    const names = this.site.index.names.part
    const shape: Shape = {
      subjects: [{ kind: 'parts' }],
      isComplete: false,
      otherKeys: part,
      names: () => [...names.keys()],
      key(name) {
        if (!names.has(name)) return undefined
        const ofPart = shapeWith([], false, [{ kind: 'part', owner: names.get(name) }])
        return { name, type: { ...part, shape: ofPart }, places: [], samples: [] }
      },
    }
    return mapOf(shape, part)
  }

  private real(
    pick: (facts: BuildFacts) => ValueFacts,
    kind: string,
    places: ReturnType<typeof placesByName>,
    isComplete = this.site.facts.length > 0,
  ): Shape {
    const byBuild = new Map(this.site.facts.map((facts) => [facts.name, pick(facts)]))
    return shapeOfFacts(byBuild, this.site.classes, { subject: { kind }, places, isComplete })
  }
}
