import type { AddedSource, SourceRole } from '../../build/facts'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { listFiles } from '../../source/listing'
import { coveredBy, pathBelow, resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import { NO_ATTRIBUTES } from '../../texts/asciidoc/settings'
import { isAsciiDocFile, isMarkdownFile } from '../../texts/extensions'
import { formOfDefaults, withDefaults } from '../../texts/front-matter/defaults'
import { parseFrontMatter, type FrontMatter } from '../../texts/front-matter/front-matter'
import { partCallsIn } from '../../texts/markdown/part-calls'
import { CodeDocument } from './code-document'
import { classify, classifyAs, ROLES_BY_FOLDER, type Classification } from './roles'
import { TextIndex, type TextDocument, type TextSettings } from './text-index'

export type Document = CodeDocument | TextDocument

/** What an update has changed. */
export interface Update {
  readonly paths: Set<string>
  /** Whether a file came or went. */
  hasNewNames: boolean
  /** False where only the bodies of texts have changed, on which no other file's analysis depends. */
  affectsOthers: boolean
}

/** The sources of a project, parsed. An edit of one costs the same however many there are. */
export class ProjectIndex {
  readonly code = new Map<string, CodeDocument>()
  readonly texts = new TextIndex()
  /** The path of each source by its name; `undefined` for one that the script made up. */
  names = newNames()
  settings: TextSettings = { defaults: [], hasParts: false, hasPrettyUrls: false }
  private added: readonly AddedSource[] = []
  private listed = new Map<string, Classification>()

  constructor(
    readonly root: string,
    readonly fileSystem: FileSystem,
    private readonly classFolders?: readonly string[],
  ) {}

  get documents(): Document[] {
    return [...this.code.values(), ...this.texts.byPath.values()]
  }

  documentAt(path: string): Document | undefined {
    return this.code.get(path) ?? this.texts.byPath.get(path)
  }

  /** A template outside the source folders, which is read anew each time. */
  strayAt(path: string): CodeDocument | undefined {
    const found = classify(pathBelow(this.root, path) ?? '')
    const file = found?.role === 'other' ? this.read(path) : undefined
    return file && found && found.role !== 'text'
      ? new CodeDocument(file, found.role, found.name, found.language)
      : undefined
  }

  /** @param changed files or folders */
  update(changed: readonly string[], added = this.added): Update {
    const update: Update = { paths: new Set(), hasNewNames: false, affectsOthers: false }
    const edited = new Set(changed.filter((path) => this.listed.has(path) && this.kindOf(path) === 'file'))
    const others = changed.filter((path) => !edited.has(path) && this.mayHoldSources(path))
    for (const path of edited) this.load(path, update)
    if (others.length === 0 && added === this.added) return update
    this.added = added
    const earlier = this.listed
    const isTouched = coveredBy(others)
    this.list()
    for (const path of new Set([...earlier.keys(), ...this.listed.keys()])) {
      const isSame = JSON.stringify(earlier.get(path)) === JSON.stringify(this.listed.get(path))
      if (!isSame) this.drop(path, update)
      if (!isSame || isTouched(path)) this.load(path, update)
    }
    return update
  }

  /** Whether they differ from those that the texts had. */
  takeSettings(settings: TextSettings): boolean {
    const formOf = ({ defaults, ...rest }: TextSettings): string => formOfDefaults(defaults) + JSON.stringify(rest)
    if (formOf(settings) === formOf(this.settings)) return false
    this.settings = settings
    for (const { name, file, ownFrontMatter } of [...this.texts.byPath.values()]) {
      this.texts.set(this.textOf(name, file, ownFrontMatter))
    }
    return true
  }

  private textOf(name: string, file: SourceFile, ownFrontMatter: FrontMatter): TextDocument {
    const { defaults, hasParts } = this.settings
    const partCalls = hasParts && isMarkdownFile(name) ? partCallsIn(file.text, ownFrontMatter.bodyStart) : []
    return {
      role: 'text',
      name,
      file,
      ownFrontMatter,
      frontMatter: withDefaults(ownFrontMatter, file, name, defaults),
      partCalls,
    }
  }

  private mayHoldSources(path: string): boolean {
    const relative = pathBelow(this.root, path) ?? ''
    const isAdded = this.added.some((source) => source.path !== undefined && pathBelow(path, source.path) !== undefined)
    return (
      relative === '' || ROLES_BY_FOLDER.has(relative.split('/')[0]) || /^[^/]+\.groovy$/i.test(relative) || isAdded
    )
  }

  private list(): void {
    const { root, fileSystem } = this
    const atRoot = (unlessUnreadable(() => fileSystem.list(root)) ?? []).filter(
      ({ kind, name }) => kind === 'file' && !name.startsWith('.'),
    )
    const folders = [...ROLES_BY_FOLDER].filter(([, role]) => role !== 'class' || !this.classFolders)
    const below = folders.flatMap(([folder]) =>
      listFiles(fileSystem, resolvePath(root, folder)).paths.map((path) => `${folder}/${path}`),
    )
    this.listed = new Map()
    this.names = newNames()
    const enter = (path: string | undefined, found: Classification | undefined): void => {
      if (!found || found.role === 'other') return
      if (path !== undefined) this.listed.set(path, found)
      if (Object.hasOwn(this.names, found.role)) this.names[found.role as SourceRole].set(found.name, path)
    }
    const prefix = resolvePath(root, 'x').slice(0, -1)
    for (const path of [...atRoot.map(({ name }) => name), ...below]) enter(prefix + path, classify(path))
    for (const folder of (this.classFolders ?? []).map((name) => resolvePath(root, name))) {
      for (const path of listFiles(fileSystem, folder).paths) enter(`${folder}/${path}`, classifyAs('class', path))
    }
    for (const { role, name, path } of this.added) {
      if (path === undefined) this.names[role].set(name, undefined)
      else if (this.kindOf(path) === 'file') enter(path, classifyAs(role, name))
    }
  }

  private load(path: string, update: Update): void {
    const found = this.listed.get(path)
    const file = found && this.read(path)
    const before = this.documentAt(path)
    if (!found || !file) return this.drop(path, update)
    if (before?.file.text === file.text) return
    update.paths.add(path)
    update.hasNewNames ||= !before
    if (found.role === 'text') {
      const text = this.textOf(found.name, file, this.frontMatterOf(file))
      this.texts.set(text)
      update.affectsOthers ||= before?.role !== 'text' || headOf(before) !== headOf(text)
    } else {
      this.code.set(path, new CodeDocument(file, found.role, found.name, found.language))
      update.affectsOthers = true
    }
  }

  private drop(path: string, update: Update): void {
    if (!this.documentAt(path)) return
    this.code.delete(path)
    this.texts.delete(path)
    update.paths.add(path)
    update.hasNewNames = update.affectsOthers = true
  }

  /** Only a build knows the attributes that an AsciiDoc header may use, so only a build can find fault with it. */
  frontMatterOf(file: SourceFile): FrontMatter {
    const block = parseFrontMatter(file)
    if (!isAsciiDocFile(file.path)) return block
    const { entries } = new AsciiDocText(file).frontMatter({
      root: this.root,
      fileSystem: this.fileSystem,
      attributes: NO_ATTRIBUTES,
    })
    return { entries, span: block.span, bodyStart: block.bodyStart, problems: block.problems }
  }

  read(path: string): SourceFile | undefined {
    const text = unlessUnreadable(() => this.fileSystem.readText(path))
    return text === undefined ? undefined : new SourceFile(path, text)
  }

  kindOf(path: string): string | undefined {
    return unlessUnreadable(() => this.fileSystem.status(path))?.kind
  }
}

function newNames(): Record<SourceRole, Map<string, string | undefined>> {
  return { text: new Map(), page: new Map(), template: new Map(), part: new Map() }
}

/** All of a text that the analysis of other files depends on. */
function headOf({ frontMatter, partCalls }: TextDocument): string {
  return JSON.stringify([
    [...frontMatter.entries.values()].map(({ key, text, keySpan }) => [key, text, keySpan]),
    partCalls.map(({ name, args, closing }) => [name, args.map(({ key }) => key), closing !== undefined]),
  ])
}
