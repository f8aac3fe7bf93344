/** Where in the sources a link of the built site was written. */
import type { PlannedFile } from '../../build/planned-output'
import { decode, folderOf } from '../../site/links/link-paths'
import { lazy } from '../../source/lazy'
import type { Problem } from '../../source/problem'
import { lineOf, SourceFile, type Place } from '../../source/source-file'
import { originAt } from '../../templates/tracing/origins'
import { isTextFile } from '../../texts/extensions'
import { spanOfWritten } from '../html/spelling'
import type { WrittenLink } from '../html/written-links'
import type { BuiltSite, Surroundings } from './built-site'
import { Culprits } from './culprits'

/**
 * @param path where the link leads, if that is in the site
 * @param key tells its fault from others
 */
export type Locator = (link: WrittenLink, path: string | undefined, key: string) => Whereabouts

/** The place of the string, and where that is another, a note of the code that writes it. */
type Whereabouts = Pick<Problem, 'place' | 'notes'>

const SEARCHED_LENGTH = 400
const MAX_OPENING_LENGTH = 12
/** The same words may stand in a link's label, or in its sentence. */
const STARTS_LINK = String.raw`(?<=\]\(<?|\b(?:href|src)=["']?|<<|\b(?:link|xref|image)::?)`
const STARTS_WORD = String.raw`(?<![\w./-])`

export class LinkPlaces {
  private readonly culprits: Culprits
  /** Where a template or part wrote a dead link, which need not be traced again for its other pages. */
  private readonly shared = new Map<string, Whereabouts>()

  constructor(
    private readonly site: BuiltSite,
    surroundings: Surroundings,
  ) {
    this.culprits = new Culprits(surroundings)
  }

  in(file: PlannedFile): Locator {
    if (!('page' in file)) {
      const source = lazy(
        () => new SourceFile('source' in file ? file.source : file.targetPath, this.site.textOf(file) ?? ''),
      )
      return ({ url, offset }) => ({ place: source().at(spanOfWritten(source().text, offset, url)) })
    }
    const { page } = file
    let traced: ReturnType<BuiltSite['trace']> | undefined
    return ({ url, offset }, path, fault) => {
      const key = `${page.templateFile}\0${fault}`
      const known = this.shared.get(key)
      if (known) return known
      traced ??= this.site.trace(page)
      const origin = originAt({ text: traced.html ?? '', origins: traced.origins }, offset)
      const writer = origin?.place ?? page.place
      const files = [...(page.sourceFile ? [page.sourceFile] : []), ...traced.usedFiles]
      const isInText = isTextFile(writer.file.path)
      const held = (): Place | undefined => (isInText ? undefined : this.holderOf(url, path, writer, files))
      const spellings = spellingsOf(url)
      const place =
        narrowed(writer, [url, ...spellings], STARTS_LINK) ??
        (isInText ? definitionIn(writer.file, spellings) : undefined) ??
        narrowed(writer, [url], STARTS_WORD) ??
        held() ??
        narrowed(writer, [...spellings, folderOf(url)], '') ??
        writer.file.at(writer.span)
      const code = origin?.writer ?? writer
      const isApart = code.file.path !== place.file.path || lineOf(code) !== lineOf(place)
      const found = { place, notes: isApart ? [{ message: 'written into the page at', place: code }] : undefined }
      if (!isTextFile(place.file.path)) this.shared.set(key, found)
      return found
    }
  }

  /** A string that is only the end of the path is to blame where the folder before it is there. */
  private holderOf(url: string, path: string | undefined, writer: Place, files: readonly string[]): Place | undefined {
    const rest = /[?#].*/.exec(url)?.[0] ?? ''
    const wholes =
      path === undefined ? [url] : [path + rest, url, path, ...(path.endsWith('/') ? [`${path}index.html${rest}`] : [])]
    const ends = Array.from((path ?? '').matchAll(/\/(?=.)/g), ({ index, input }) =>
      this.site.hasFolder(folderOf(input.slice(0, index + 1))) ? input.slice(index + 1) + rest : '',
    )
    const find = (paths: readonly string[]): Place | undefined =>
      this.culprits.find([...wholes, ...ends], writer, paths)
    return find(files) ?? find(this.site.textsSaying((path ?? url).slice(folderOf(path ?? url).length)))
  }
}

/** A converter may have changed the start of a link, or its end. */
function spellingsOf(url: string): string[] {
  const ofSource = url.replace(/\.html(?=#|$)/, '.adoc')
  const ofMarkdown = url.replace(/(?:\.html|\/)(?=#|$)/, '.md')
  return [
    decode(url),
    ofSource,
    ofMarkdown,
    url.replace(/^(?:\.\.\/)+/, ''),
    url.replace(/.*#/, ''),
    url.replace(/.*\//, ''),
  ]
}

/** A long text may have thousands of dead links. */
const definitionStarts = new WeakMap<SourceFile, readonly number[]>()

/** Of a link of Markdown that has its URL elsewhere, after `[name]:`. */
function definitionIn(file: SourceFile, spellings: readonly string[]): Place | undefined {
  const starts = definitionStarts.get(file) ?? Array.from(file.text.matchAll(/\]:[ \t]*<?/g), endOf)
  definitionStarts.set(file, starts)
  for (const spelling of spellings.filter((each) => each !== '')) {
    const start = starts.find(
      (each) => file.text.startsWith(spelling, each) && !/[\w/-]/.test(file.text.charAt(each + spelling.length)),
    )
    if (start !== undefined) return file.at({ start, end: start + spelling.length })
  }
  return undefined
}

function endOf({ index, 0: text }: RegExpExecArray): number {
  return index + text.length
}

/**
 * To the URL itself, where it stands on the line.
 * @param before a pattern for what stands before it. With one, it must be all of the URL.
 */
function narrowed({ file, span }: Place, spellings: readonly string[], before: string): Place | undefined {
  const end = Math.min(Math.max(file.lineAround(span.start).end, span.end), span.start + SEARCHED_LENGTH)
  const start = Math.max(0, span.start - MAX_OPENING_LENGTH)
  const text = file.text.slice(start, end)
  for (const spelling of spellings.filter((each) => each !== '')) {
    const pattern = new RegExp(
      before + spelling.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') + (before && '(?![\\w/-])'),
      'g',
    )
    pattern.lastIndex = span.start - start
    const index = pattern.exec(text)?.index
    if (index !== undefined) return file.at({ start: start + index, end: start + index + spelling.length })
  }
  return undefined
}
