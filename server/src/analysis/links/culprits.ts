/** Finds the string that holds a link, which may lie far from the template that writes it. */
import { decode } from '../../site/links/link-paths'
import { unlessUnreadable } from '../../source/file-system'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { pathBelow, resolvePath } from '../../source/paths'
import { lineOf, SourceFile, type Place } from '../../source/source-file'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import { NO_ATTRIBUTES } from '../../texts/asciidoc/settings'
import { isAsciiDocFile } from '../../texts/extensions'
import { parseFrontMatter } from '../../texts/front-matter/front-matter'
import { CodeDocument } from '../index/code-document'
import { classify, classifyAs } from '../index/roles'
import { looksLikePath } from '../paths/source-link'
import { stringsInCode, stringsInData, stringsInFrontMatter, type WrittenString } from '../paths/written-strings'
import type { Surroundings } from './built-site'

/** The strings of a file, or of several, by what they say once they are decoded and have lost a leading `/`. */
type Strings = ReadonlyMap<string, readonly WrittenString[]>

function byValue(strings: readonly WrittenString[]): Strings {
  const found = new Map<string, WrittenString[]>()
  for (const string of strings) {
    const key = plain(string.value)
    if (!found.get(key)?.push(string)) found.set(key, [string])
  }
  return found
}

function plain(url: string): string {
  return decode(url).replace(/^\/+/, '')
}

export class Culprits {
  private readonly ofFiles = new Map<string, Strings>()

  /** What every page can reach: the sitemap, the script, the classes and the data. */
  private readonly shared = lazy(() => {
    const { root, fileSystem } = this.surroundings
    const atRoot = (unlessUnreadable(() => fileSystem.list(root)) ?? []).map(({ name }) => name)
    const classes = listFiles(fileSystem, resolvePath(root, 'buildSrc')).paths.map((path) => `buildSrc/${path}`)
    const paths = [...atRoot, ...classes]
      .filter((path) => path.endsWith('.groovy'))
      .map((path) => resolvePath(root, path))
    return [...paths.map((path) => this.of(path)), byValue(stringsInData(root, fileSystem))]
  })

  constructor(private readonly surroundings: Surroundings) {}

  /**
   * @param spellings what the string may say, the likeliest first
   * @param writer the expression that wrote the link. A string of its own line goes before any other.
   * @param paths the files that made the page, and the texts whose front matter it may show
   */
  find(spellings: readonly string[], writer: Place, paths: Iterable<string>): Place | undefined {
    const line = writer.file.textOf(writer.file.lineSpan(lineOf(writer)))
    const isBeside = ({ place }: WrittenString): boolean =>
      place.file.path === writer.file.path && lineOf(place) === lineOf(writer)
    const preferences: ((string: WrittenString) => boolean)[] = [
      (string) => isBeside(string) && string.place.span.start >= writer.span.start,
      isBeside,
      ({ keys }) => line.split(/\W+/).includes(keys?.at(-1) ?? '.'),
    ]
    const all = [...Array.from(new Set([writer.file.path, ...paths]), (path) => this.of(path)), ...this.shared()]
    for (const spelling of new Set(spellings.map(plain))) {
      const equal = spelling === '' ? [] : all.flatMap((strings) => strings.get(spelling) ?? [])
      const preferred = preferences.map((prefers) => equal.find(prefers)).find(Boolean)
      // A bare word may well be a title too.
      const found = preferred ?? equal.find((string) => equal.length === 1 || looksLikePath(string))
      if (found) return found.place
    }
    return undefined
  }

  private of(path: string): Strings {
    if (!this.ofFiles.has(path)) this.ofFiles.set(path, byValue(this.read(path)))
    return this.ofFiles.get(path) as Strings
  }

  private read(path: string): WrittenString[] {
    const { root, fileSystem } = this.surroundings
    const found = classify(pathBelow(root, path) ?? '') ?? classifyAs('text', path) ?? classifyAs('part', path)
    const text = found && unlessUnreadable(() => fileSystem.readText(path))
    if (!found || text === undefined) return []
    const file = new SourceFile(path, text)
    if (found.role !== 'text') return stringsInCode(new CodeDocument(file, found.role, found.name, found.language))
    const { entries } = isAsciiDocFile(path)
      ? new AsciiDocText(file).frontMatter({ root, fileSystem, attributes: NO_ATTRIBUTES })
      : parseFrontMatter(file)
    return [...entries.values()].flatMap((entry) => stringsInFrontMatter(file, entry))
  }
}
