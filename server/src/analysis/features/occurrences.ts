/**
 * The names in a file that stand for something that other names stand for too. Definition, references and rename read
 * them.
 */
import { spanInsideQuotes } from '../../groovy/types/literals'
import type { Member } from '../../groovy/types/member'
import type { Reference } from '../../groovy/types/typed-program'
import { placeOfClass } from '../../groovy/types/user-declarations'
import { SourceFile, type Place, type Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { FileReference } from '../index/file-references'
import type { Document } from '../index/project-index'
import { buildsDeclaredIn } from '../model/declared-builds'
import { NESTED } from '../model/fact-types'
import { isOfModel } from '../model/keys-read'
import { globalsIn, keysPassedBy, sitemapBlocksIn, sitemapKeysIn, type WrittenKey } from '../model/script-keys'
import type { Site } from '../model/site'
import { referencesIn } from '../model/site-files'
import { defaultsIn } from '../model/text-settings'
import { linksIn } from '../paths/links'
import { placesOfNestedKey } from './nested-keys'

export type SymbolKind =
  'local' | 'file' | 'build' | 'class' | 'member' | 'global' | 'frontMatter' | 'binding' | 'model' | 'key'

export interface Occurrence {
  readonly kind: SymbolKind
  /** The same for all occurrences of one thing. For a file it is the path. */
  readonly id: string
  readonly place: Place
  /** Whether it declares the thing or gives it a value. */
  readonly isDefinition: boolean
  /** Where types say that it is defined. */
  readonly definitions?: readonly Place[]
  /** Of a file that is named as a source. A link has none. */
  readonly fileReference?: FileReference
  readonly member?: Member
  /** Of a key deep in a value of the site: the subject's owner, and the key. */
  readonly nested?: { readonly owner: string; readonly name: string }
}

type Identity = Pick<Occurrence, 'kind' | 'id' | 'definitions' | 'member' | 'nested'>

export function occurrencesIn(site: Site, document: Document): Occurrence[] {
  const { file } = document
  const ofFile = (path: string | undefined, place: Place, fileReference?: FileReference): Occurrence[] =>
    path === undefined
      ? []
      : [
          {
            kind: 'file',
            id: path,
            place,
            isDefinition: false,
            fileReference,
            definitions: [new SourceFile(path, '').at()],
          },
        ]
  const named = referencesIn(document).flatMap((fileReference): Occurrence[] => {
    const place = file.at(fileReference.span)
    if (fileReference.kind === 'build') {
      return [{ kind: 'build', id: `${file.path} ${fileReference.name}`, place, isDefinition: false }]
    }
    return ofFile(site.files.resolve(fileReference, document), place, fileReference)
  })
  const { targets } = site
  const links = linksIn(site, document).filter(({ isFolder }) => !isFolder)
  const files = [
    ...named,
    ...links.flatMap((link) => ofFile(link.file?.path ?? targets.all.get(targets.find(link.path) ?? ''), link.place)),
  ]
  if (document.role !== 'text') return [...files, ...keysSetIn(site, document), ...namesIn(site, document)]
  const keys = [...document.frontMatter.entries.values()].filter(({ key, keySpan }) =>
    file.textOf(keySpan).includes(key),
  )
  const passed = document.partCalls.flatMap((call) => {
    const part = site.files.partOf(call)?.file.path
    return call.args.flatMap(({ key, keySpan }): Occurrence[] =>
      part && key ? [{ kind: 'binding', id: `${part} ${key}`, place: file.at(keySpan), isDefinition: true }] : [],
    )
  })
  return [
    ...files,
    ...passed,
    ...keys.map(({ key, keySpan }): Occurrence => ({
      kind: 'frontMatter',
      id: key,
      place: file.at(spanInsideQuotes(file, keySpan)),
      isDefinition: true,
    })),
  ]
}

export function occurrenceAt(site: Site, document: Document, offset: number): Occurrence | undefined {
  return occurrencesIn(site, document).find(({ place }) => holds(place.span, offset))
}

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end
}

/** Each place once. */
export function allOccurrencesOf(
  site: Site,
  { kind, id }: Pick<Occurrence, 'kind' | 'id'>,
  from?: Document,
): Occurrence[] {
  const isOfOneFile = kind === 'local' || kind === 'build'
  const { byPath, withPartCalls } = site.index.texts
  const texts = kind === 'file' || kind === 'frontMatter' ? byPath.values() : kind === 'binding' ? withPartCalls : []
  const documents = new Set([...(from ? [from] : []), ...(isOfOneFile ? [] : [...site.index.code.values(), ...texts])])
  const all = [...documents]
    .flatMap((document) => occurrencesIn(site, document))
    .filter((each) => each.kind === kind && each.id === id)
  const byPlace = new Map(all.toReversed().map((each) => [`${each.place.file.path} ${each.place.span.start}`, each]))
  return [...byPlace.values()].reverse()
}

/** What a definition itself leads to is the code that reads it. */
export function definitionsOf(site: Site, occurrence: Occurrence, from: Document): readonly Place[] {
  if (occurrence.definitions?.length) return occurrence.definitions
  if (occurrence.nested) return placesOfNestedKey(site, occurrence.nested.owner, occurrence.nested.name)
  const all = allOccurrencesOf(site, occurrence, from)
  const isKey = occurrence.isDefinition && ['frontMatter', 'binding', 'model', 'key'].includes(occurrence.kind)
  return all.filter(({ isDefinition }) => isDefinition !== isKey).map(({ place }) => place)
}

function keysSetIn(site: Site, document: CodeDocument): Occurrence[] {
  const { file, isBuildScript } = document
  const setting = (kind: SymbolKind, keys: readonly WrittenKey[], prefix = ''): Occurrence[] =>
    keys.map(({ name, place }) => ({ kind, id: prefix + name, place, isDefinition: true }))
  const builds = (isBuildScript ? buildsDeclaredIn(document) : []).flatMap(({ name }) =>
    name?.kind === 'string' ? [{ name: name.value, place: file.at(spanInsideQuotes(file, name)) }] : [],
  )
  const pages = referencesIn(document).flatMap(({ kind, node }) =>
    kind === 'page' && node?.kind === 'call' ? keysPassedBy(node, document) : [],
  )
  return [
    ...(document === site.sitemap ? sitemapKeysIn(document) : []).flatMap((key) =>
      setting('key', [key], `sitemap ${key.block} `),
    ),
    ...setting('build', builds, `${file.path} `),
    ...setting('frontMatter', isBuildScript ? defaultsIn(document) : []),
    ...setting('global', isBuildScript ? globalsIn(document) : []),
    ...setting('model', [...pages, ...(document === site.sitemap ? sitemapBlocksIn(document) : [])]),
    ...site
      .callsIn(document)
      .flatMap(({ form, node, callee }) =>
        form === 'layout'
          ? setting('model', keysPassedBy(node, document))
          : setting('binding', keysPassedBy(node, document), `${callee} `),
      ),
  ]
}

function namesIn(site: Site, document: CodeDocument): Occurrence[] {
  return site.typed(document).references.flatMap((reference) => {
    const identity = reference.name === '' ? undefined : identityOf(site, reference, document)
    return identity
      ? [{ ...identity, place: document.file.at(reference.span), isDefinition: reference.use === 'declaration' }]
      : []
  })
}

function identityOf(site: Site, reference: Reference, document: CodeDocument): Identity | undefined {
  const { name, resolution, node } = reference
  const { file } = document
  const at = (kind: SymbolKind, place: Place | undefined): Identity | undefined =>
    place && { kind, id: `${place.file.path} ${place.span.start}`, definitions: [place] }
  switch (resolution.kind) {
    case 'local':
      return at('local', file.at(resolution.local.span))
    case 'class':
      return resolution.of.simpleName === name ? at('class', placeOfClass(resolution.of)) : undefined
    case 'member': {
      const [member] = resolution.members
      const identity = member.name === name ? at('member', member.place) : undefined
      return identity && { ...identity, member }
    }
    case 'key': {
      const [subject] = resolution.shape.subjects
      const definitions = resolution.key?.places
      if (subject?.kind === 'global' || subject?.kind === 'frontMatter') {
        return { kind: subject.kind, id: name, definitions }
      }
      if (subject?.kind === 'binding') return { kind: 'binding', id: `${subject.owner} ${name}`, definitions }
      if (subject?.kind === NESTED && subject.owner && resolution.key) {
        return { kind: 'key', id: `${subject.owner} ${name}`, nested: { owner: subject.owner, name } }
      }
      return at('key', definitions?.[0])
    }
    default: {
      const isInGlobals =
        document.isBuildScript && node.kind === 'identifier' && globalsIn(document).some((key) => key.name === name)
      if (isInGlobals) return { kind: 'global', id: name }
      if (!document.isTemplate || !isOfModel(reference, document)) return undefined
      const definitions = resolution.kind === 'variable' ? resolution.key.places : undefined
      const isPassed = site.callersOf(document).calls.some(({ form, passed }) => form === 'include' && passed.key(name))
      return isPassed
        ? { kind: 'binding', id: `${file.path} ${name}`, definitions }
        : { kind: 'model', id: name, definitions }
    }
  }
}
