/** Which file a name leads to, and which files lead to one another. It needs no types. */
import { spanInsideQuotes } from '../../groovy/types/literals'
import { unlessUnreadable } from '../../source/file-system'
import { lazy } from '../../source/lazy'
import { extensionOf, nameOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { templateLanguages } from '../../templates/languages'
import { isLinkCall, partsNamed, type PartCall } from '../../texts/markdown/part-calls'
import type { CodeDocument } from '../index/code-document'
import type { FileReference, ReferenceKind } from '../index/file-references'
import type { Document } from '../index/project-index'
import { isTyped, templateNameOf, type TextDocument, type TextGroup } from '../index/text-index'
import type { Site } from './site'

type Users = ReadonlyMap<CodeDocument, readonly FileReference[]>

interface CallInText {
  readonly text: TextDocument
  readonly call: PartCall
}

export function referencesIn(document: Document): readonly FileReference[] {
  if (document.role !== 'text') return document.fileReferences().all
  const parts = document.partCalls.flatMap(({ name, nameSpan, closing, fault }) =>
    [...(fault === undefined ? [nameSpan] : []), ...(closing ? [closing.nameSpan] : [])].map((span): FileReference => ({
      kind: 'part',
      name,
      span,
    })),
  )
  const entry = document.frontMatter.entries.get('template')
  const name = templateNameOf(document)
  if (!entry || !isTyped(entry) || name === '') return parts
  const offset = document.file.textOf(entry.valueSpan).indexOf(name)
  const start = entry.valueSpan.start + offset
  const span = offset < 0 ? spanInsideQuotes(document.file, entry.valueSpan) : { start, end: start + name.length }
  return [{ kind: 'template', name, span }, ...parts]
}

export class SiteFiles {
  private readonly usersByPath = lazy(() => {
    const all = new Map<string, Map<CodeDocument, FileReference[]>>()
    for (const document of this.site.index.code.values()) {
      for (const reference of referencesIn(document)) {
        for (const path of this.candidatesFor(reference, document)) {
          const users = all.get(path) ?? new Map<CodeDocument, FileReference[]>()
          all.set(path, users.set(document, [...(users.get(document) ?? []), reference]))
        }
      }
    }
    return all
  })

  private readonly callsByPart = lazy(() => {
    const all = new Map<CodeDocument | undefined, CallInText[]>()
    for (const text of this.site.index.texts.withPartCalls) {
      for (const call of text.partCalls) {
        const part = this.partOf(call)
        if (!all.get(part)?.push({ text, call })) all.set(part, [{ text, call }])
      }
    }
    return all
  })

  private readonly computed = lazy(
    () => new Set([...this.site.index.code.values()].flatMap((document) => [...document.fileReferences().computed])),
  )

  constructor(private readonly site: Site) {}

  /** `undefined` where no file has the name, or several have. */
  resolve(reference: FileReference, from: Document): string | undefined {
    const candidates = this.candidatesFor(reference, from)
    return candidates.length === 1 ? candidates[0] : undefined
  }

  /** Whether the name certainly leads nowhere. */
  isMissing(reference: FileReference, from: Document): boolean {
    const { kind, name } = reference
    const { site } = this
    if (kind === 'link' || kind === 'mention' || kind === 'build' || this.candidatesFor(reference, from).length > 0) {
      return false
    }
    if (kind === 'layout') return !site.scriptsMention(/\btemplateResolver\b/) && !this.hasLocalizedForm(name)
    if (kind === 'include') return true
    if (from.role === 'text' && from.partCalls.some((call) => call.name === name && isLinkCall(call))) return false
    // The `page` of a sitemap that has classes of its own may mean anything.
    if (kind === 'page' && from.role !== 'text' && !from.isBuildScript && from !== site.sitemap) return false
    const knowsAllSources = site.facts.length > 0 || !site.scriptsMention(/\b(?:providers|sources|taskFactories)\b/)
    return knowsAllSources && !site.index.names[kind].has(name)
  }

  usersOf(path: string): Users {
    return this.usersByPath().get(path) ?? new Map()
  }

  /** `undefined` where no part has the name, or several have. */
  partOf({ name }: PartCall): CodeDocument | undefined {
    const { names, code } = this.site.index
    const [path, other] = partsNamed(name, names.part.keys())
    return other === undefined ? code.get(names.part.get(path) ?? '') : undefined
  }

  /** Their places may be out of date, since typing in the body of a text does not make a new `Site`. */
  callsInTextsOf({ file }: CodeDocument): readonly CallInText[] {
    const part = this.site.index.code.get(file.path)
    return (part && this.callsByPart().get(part)) ?? []
  }

  /** The files that templates include, and that are no code themselves. */
  includedFiles(): string[] {
    return [...this.usersByPath().keys()].filter((path) => !this.site.index.documentAt(path))
  }

  /** Whether some code computes names that may be this file's. */
  mayBeNamedByCode(document: CodeDocument): boolean {
    const kinds: ReferenceKind[] = document.role === 'part' ? ['part', 'include'] : ['include']
    if (document.language === 'markup') kinds.push('layout')
    return kinds.some((kind) => this.computed().has(kind))
  }

  /** Whether a call that cannot be followed may give it variables. */
  mayBeIncluded(document: CodeDocument): boolean {
    const kinds = [...this.usersOf(document.file.path).values()].flat().map(({ kind }) => kind)
    const isUnusedEjs = kinds.length === 0 && document.language === 'ejs'
    return isUnusedEjs || [...kinds, ...this.computed()].some((kind) => kind === 'include' || kind === 'layout')
  }

  /** The pages and templates whose rendering leads to this file, as far as the source shows. */
  rootsOf(document: CodeDocument): CodeDocument[] {
    const reached = new Set([this.site.index.code.get(document.file.path) ?? document])
    for (const { file } of reached) {
      for (const [user, references] of this.usersOf(file.path)) {
        if (references.some(({ kind }) => kind === 'part' || kind === 'layout' || kind === 'include')) reached.add(user)
      }
    }
    return [...reached].filter(({ role }) => role === 'page' || role === 'template')
  }

  /** The texts that `text` can be in this file. None where that is not known, or it is always null. */
  textGroupsOf(document: CodeDocument): TextGroup[] {
    const { index, facts } = this.site
    if (document.role !== 'template' && this.mayBeNamedByCode(document)) return []
    if (this.callsInTextsOf(document).length > 0) return []
    return this.rootsOf(document).flatMap(({ role, name, file }) => {
      const renders = facts.flatMap(({ renderers }) => renderers.get(file.path) ?? [])
      if (renders.some(({ textCount, namingCount }) => textCount > namingCount)) return [index.texts.all]
      return role === 'template' ? [index.texts.using(name)] : []
    })
  }

  /** Of the largest build. */
  pageCountOf(document: CodeDocument): number {
    const { index, facts } = this.site
    const counts = this.rootsOf(document).map(({ role, name, file }) => {
      if (facts.length === 0) return role === 'page' ? 1 : index.texts.using(name).texts.size
      return Math.max(...facts.map(({ renderers }) => renderers.get(file.path)?.pageCount ?? 0))
    })
    const texts = new Set(this.callsInTextsOf(document).map(({ text }) => text))
    return counts.reduce((sum, count) => sum + count, texts.size)
  }

  private candidatesFor({ kind, name }: FileReference, from: Document): string[] {
    const { index } = this.site
    const { names, root } = index
    const present = (paths: readonly (string | undefined)[]): string[] =>
      [...new Set(paths)].filter((path) => path !== undefined)
    const firstFile = (paths: readonly string[]): string[] =>
      present([paths.find((path) => index.code.has(path) || index.kindOf(path) === 'file')])
    switch (kind) {
      case 'build':
      case 'link':
        return []
      case 'page':
        return present(
          names.page.has(name)
            ? [names.page.get(name)]
            : [...names.page].map(([known, path]) => (withoutExtension(known) === name ? path : undefined)),
        )
      case 'layout':
        return firstFile([resolvePath(root, name)].filter((path) => pathBelow(root, path)))
      case 'include': {
        const folders = [...(name.startsWith('/') ? [] : [parentOf(from.file.path)]), resolvePath(root, 'parts')]
        const implied = ['.ejs', ...templateLanguages().flatMap(({ extensions }) => extensions)]
        const endings = extensionOf(name) === '' ? implied : ['', ...implied]
        return firstFile(
          folders.flatMap((folder) => endings.map((ending) => resolvePath(folder, name.replace(/^\/+/, '') + ending))),
        )
      }
      case 'mention':
        return present([
          ...Object.values(names).map((byName) => byName.get(name)),
          index.code.get(resolvePath(root, name))?.file.path,
        ])
      default: {
        const fitting = kind === 'part' && from.role === 'text' ? partsNamed(name, names.part.keys()) : [name]
        return present(fitting.map((each) => names[kind].get(each)))
      }
    }
  }

  private hasLocalizedForm(name: string): boolean {
    const { root, fileSystem } = this.site.index
    const path = resolvePath(root, name)
    const plain = (each: string): string => each.replace(/_[a-z]{2}_[A-Z]{2,3}(?=\.)/, '')
    const neighbours = unlessUnreadable(() => fileSystem.list(parentOf(path))) ?? []
    return pathBelow(root, path) !== undefined && neighbours.some((entry) => plain(entry.name) === plain(nameOf(path)))
  }
}
