/** The front matter of all texts, summed up so that no question about it takes longer as the site grows. */
import type { SourceFile } from '../../source/source-file'
import type { Defaults } from '../../texts/front-matter/defaults'
import type { FrontMatter, FrontMatterEntry } from '../../texts/front-matter/front-matter'
import { typedValueOf } from '../../texts/front-matter/naming'
import type { PartCall } from '../../texts/markdown/part-calls'

export interface TextDocument {
  readonly role: 'text'
  readonly name: string
  readonly file: SourceFile
  /** With the keys that `defaults` gives. */
  readonly frontMatter: FrontMatter
  readonly ownFrontMatter: FrontMatter
  /** None where the site has no parts in its texts. */
  readonly partCalls: readonly PartCall[]
}

/** What the script says of all texts. */
export interface TextSettings {
  readonly defaults: Defaults
  readonly hasParts: boolean
  readonly hasPrettyUrls: boolean
}

/** False for a key that `defaults` gives, or that an AsciiDoc header only implies. */
export function isTyped({ keySpan }: FrontMatterEntry): boolean {
  return keySpan.end > 0
}

/** The characters that need escaping. An `&` that starts an entity has been escaped by its author. */
const HAZARDS = { markup: /<|&(?!#?\w+;)/, '"': /"/, "'": /'/ }
export type Hazard = keyof typeof HAZARDS

interface KeyUse {
  readonly entries: Map<TextDocument, FrontMatterEntry>
  readonly hazards: Record<Hazard, Set<TextDocument>>
}

function newKeyUse(): KeyUse {
  return { entries: new Map(), hazards: { markup: new Set(), '"': new Set(), "'": new Set() } }
}

export class TextGroup {
  readonly texts = new Set<TextDocument>()
  readonly keys = new Map<string, KeyUse>()

  constructor(readonly id: string) {}

  add(text: TextDocument): this {
    this.texts.add(text)
    for (const [key, entry] of text.frontMatter.entries) {
      const use = this.keys.get(key) ?? newKeyUse()
      this.keys.set(key, use)
      use.entries.set(text, entry)
      for (const hazard of Object.keys(HAZARDS) as Hazard[]) {
        if (HAZARDS[hazard].test(entry.text ?? '')) use.hazards[hazard].add(text)
      }
    }
    return this
  }

  remove(text: TextDocument): void {
    this.texts.delete(text)
    for (const key of text.frontMatter.entries.keys()) {
      const use = this.keys.get(key)
      use?.entries.delete(text)
      for (const texts of Object.values(use?.hazards ?? {})) texts.delete(text)
      if (use?.entries.size === 0) this.keys.delete(key)
    }
  }
}

/** The folder that a source's name starts from, such as that of the texts. */
export function topOf({ file, name }: Pick<TextDocument, 'file' | 'name'>): string {
  return file.path.slice(0, -name.length - 1)
}

export function templateNameOf({ frontMatter }: TextDocument): string {
  return typedValueOf(frontMatter.entries, 'template') ?? ''
}

export class TextIndex {
  readonly byPath = new Map<string, TextDocument>()
  readonly all = new TextGroup('all')
  readonly withPartCalls = new Set<TextDocument>()
  private readonly byTemplate = new Map<string, TextGroup>()

  /** @param template `''` for the texts that name none */
  using(template: string): TextGroup {
    return this.byTemplate.get(template) ?? new TextGroup(`template:${template}`)
  }

  get templateNames(): string[] {
    return [...this.byTemplate.keys()]
  }

  only(path: string): TextGroup {
    const group = new TextGroup(`text:${path}`)
    const text = this.byPath.get(path)
    return text ? group.add(text) : group
  }

  groupWithId(id: string): TextGroup {
    if (id === this.all.id) return this.all
    const rest = id.slice(id.indexOf(':') + 1)
    return id.startsWith('text:') ? this.only(rest) : this.using(rest)
  }

  set(text: TextDocument): void {
    this.delete(text.file.path)
    this.byPath.set(text.file.path, text)
    this.all.add(text)
    if (text.partCalls.length > 0) this.withPartCalls.add(text)
    this.byTemplate.set(templateNameOf(text), this.using(templateNameOf(text)).add(text))
  }

  delete(path: string): void {
    const text = this.byPath.get(path)
    if (!text) return
    this.byPath.delete(path)
    this.all.remove(text)
    this.withPartCalls.delete(text)
    const group = this.using(templateNameOf(text))
    group.remove(text)
    if (group.texts.size === 0) this.byTemplate.delete(templateNameOf(text))
  }
}

/** The first items of what may be thousands. */
export function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = []
  for (const item of items) if (first.push(item) >= count) break
  return first
}
