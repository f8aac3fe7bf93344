/** Follows each link that code writes back to the strings that it is made of, through closures, maps and parts. */
import { holdsTag } from '../../groovy/runtime/string-observer'
import type { Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { folderOf } from '../../site/links/link-paths'
import { lazy } from '../../source/lazy'
import { linksInCss, linksInHtml } from '../html/written-links'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { isAttribute } from '../model/tags'
import { settingOfCode } from './link-settings'
import { linkOf, looksLikePath, stringsOfLinks, type LinkSetting, type SourceLink } from './source-link'
import { ValueSources, type Code } from './value-sources'
import { stringsInData, writtenString, type WrittenString } from './written-strings'

/** Of a string that is put together: text as it is written, or code. */
type Piece = WrittenString | Code

const FROM_ROOT: LinkSetting = { form: 'path', folder: '' }
const LINK_ATTRIBUTE = /^(?:href|src|poster)$/
/** What stands before a path from the root, as in `${ siteSpec.baseUrl }/a.html`. */
const NAMES_ROOT = /base|root|prefix|absolute\(['"]{2}\)/i
/** A closure that calls itself could add to a path without end. */
const MAX_AFFIX_LENGTH = 100

class CodeLinks {
  /** How the templates use the keys of front matter whose values end up as links. */
  readonly frontMatterKeys = new Map<string, LinkSetting[]>()
  /** By path, then by offset. */
  private readonly found = new Map<string, Map<number, SourceLink>>()
  private readonly sources: ValueSources
  private readonly followed = new Map<Node, Set<string>>()
  private readonly pending: [Code, LinkSetting][] = []
  private readonly data = lazy(() => stringsInData(this.site.index.root, this.site.index.fileSystem))

  constructor(private readonly site: Site) {
    this.sources = new ValueSources(site)
    for (const document of site.index.code.values()) this.findIn(document)
    for (const [code, setting] of this.pending) this.follow(code, setting)
  }

  /** In code and in data files. */
  get all(): SourceLink[] {
    return [...this.found.keys()].flatMap((path) => this.in(path))
  }

  in(path: string): SourceLink[] {
    return [...(this.found.get(path)?.values() ?? [])]
  }

  private findIn(document: CodeDocument): void {
    const { file } = document
    const asUrl = settingOfCode(this.site, document)
    const read = /\.css\.\w+$/i.test(document.name) ? linksInCss : linksInHtml
    for (const url of document.hasTags ? stringsOfLinks(file, read(document.html()).links) : []) {
      const pieces = piecesOfText(document, url)
      // Several strings and no value are the branches of a condition.
      if (pieces.every((piece) => 'value' in piece)) pieces.forEach((piece) => this.add(piece, asUrl))
      else this.followPieces(pieces, asUrl)
    }
    walk(document.parsed.program, (node) => {
      const path = pathUsedBy(node, document)
      if (path) this.start({ document, node: path }, FROM_ROOT)
      if (
        node.kind === 'entry' &&
        LINK_ATTRIBUTE.test(stringIn(node.key) ?? '') &&
        isAttribute(this.site, document, node)
      ) {
        this.start({ document, node: node.value }, asUrl)
      }
      if (node.kind === 'string' && holdsTag(node.value) && !document.hasTags) {
        for (const url of stringsOfLinks(file, linksInHtml(file.textOf(node)).links, node.start)) this.add(url, asUrl)
      }
    })
  }

  private start(code: Code, setting: LinkSetting): void {
    const string = code.node.kind === 'string' ? writtenString(code.document, code.node) : undefined
    if (string) this.add(string, setting)
    else this.pending.push([code, setting])
  }

  private follow(code: Code, setting: LinkSetting): void {
    const { document, node } = code
    const settings = this.followed.get(node) ?? new Set()
    const key = JSON.stringify(setting)
    if (settings.has(key) || isOfUrlBuilder(node)) return
    this.followed.set(node, settings.add(key))
    const pieces = piecesOf(code)
    if (pieces.some((piece) => 'value' in piece)) return this.followPieces(pieces, setting)
    if (node.kind === 'interpolated' && pieces.length > 1) return

    const { code: sources, frontMatterKey, dataKey } = this.sources.of(code)
    const next = node.kind === 'interpolated' ? (pieces as Code[]) : sources
    for (const source of next) this.pending.push([source, setting])
    if (frontMatterKey !== undefined) {
      this.frontMatterKeys.set(frontMatterKey, [...(this.frontMatterKeys.get(frontMatterKey) ?? []), setting])
    }
    // `data` as a whole is reached from any key that no file has.
    if (dataKey === undefined || dataKey === 'data' || document.role === 'test') return
    for (const string of this.data())
      if (string.keys?.includes(dataKey) && looksLikePath(string)) this.add(string, setting)
  }

  /** One string is a whole link. With one piece of code among them, the strings are what stands around its value. */
  private followPieces(all: readonly Piece[], setting: LinkSetting): void {
    const last = all.findIndex((piece) => 'value' in piece && /[?#]/.test(piece.value))
    const pieces = last < 0 ? all : all.slice(0, last + 1)
    const [first, ...rest] = pieces
    const values = pieces.filter((piece) => 'node' in piece)
    if (first === undefined) return
    if ('node' in first && rest.length > 0 && NAMES_ROOT.test(first.document.file.textOf(first.node))) {
      return this.followPieces(rest, { form: setting.form, folder: '' })
    }
    if (values.length === 0) {
      if ('value' in first && rest.length === 0 && looksLikePath(first)) this.add(first, setting)
      return
    }

    const textOf = (some: readonly Piece[]): string =>
      some.map((piece) => ('value' in piece ? piece.value : '')).join('')
    const index = pieces.indexOf(values[0])
    const start = textOf(pieces.slice(0, index))
    const after = textOf(pieces.slice(index)).replace(/[?#][^]*/, '') + (last < 0 ? (setting.after ?? '') : '')
    let inner: LinkSetting = { ...setting, before: (setting.before ?? '') + start, after }
    if ('value' in first && start.includes('/')) {
      const value = folderOf(first.value)
      const place = first.place.file.at({ start: first.place.span.start, end: first.place.span.start + value.length })
      const folder = linkOf(this.site.targets, { value, place }, { ...setting, after: '', isFolder: true })
      if (!folder) return
      this.keep(folder)
      inner = { form: setting.form, folder: folder.path, followsFolder: true, before: start.slice(value.length), after }
    }
    const isBounded = `${inner.folder}${inner.before}${inner.after}`.length < MAX_AFFIX_LENGTH
    if (values.length === 1 && isBounded) this.pending.push([values[0], inner])
  }

  private add(string: WrittenString, setting: LinkSetting): void {
    const { targets } = this.site
    // A string of another file may serve other pages too, so it does not move with this one.
    const isOwn = setting.owner === string.place.file.path
    const link = linkOf(targets, string, setting)
    if (!link) return
    const isFolder = targets.find(link.path) === undefined
    // Code may add the rest to a link that ends in a slash.
    if (!isFolder || link.path.endsWith('/')) this.keep({ ...link, isFolder, owner: isOwn ? link.owner : undefined })
  }

  /** Of two readings of one string, the more direct one is found first. */
  private keep(link: SourceLink): void {
    const { file, span } = link.place
    const links = this.found.get(file.path) ?? new Map<number, SourceLink>()
    this.found.set(file.path, links)
    if (!links.has(span.start)) links.set(span.start, link)
  }
}

function isOfUrlBuilder(node: Node): boolean {
  if (node.kind !== 'call' || !/^(?:relative|absolute)$/.test(nameOfCall(node) ?? '')) return false
  const { target } = node
  if (target?.kind === 'property') return stringIn(target.name) === 'urlBuilder'
  return target?.kind === 'identifier' && target.name === 'urlBuilder'
}

/** What is given to `urlBuilder`, or compared with a `targetPath`. */
function pathUsedBy(node: Node, { file }: CodeDocument): Node | undefined {
  if (node.kind === 'call') return isOfUrlBuilder(node) ? node.args[0] : undefined
  if (node.kind !== 'binary' || !/^[=!]==?$/.test(node.operator)) return undefined
  const others = [node.left, node.right].filter((side) => !/\btargetPath$/.test(file.textOf(side)))
  return others.length === 1 ? others[0] : undefined
}

function piecesOf(code: Code): Piece[] {
  const { document, node } = code
  const { file } = document
  switch (node.kind) {
    case 'string':
      return [writtenString(document, node) ?? code]
    case 'interpolated':
      return node.parts.map((part) =>
        part.kind === 'string' ? { value: part.value, place: file.at(part) } : { document, node: part },
      )
    case 'binary': {
      const isShort = node.operator === '+' && file.textOf(node).length < 10 * MAX_AFFIX_LENGTH
      if (!isShort) return [code]
      const [left, right] = [piecesOf({ document, node: node.left }), { document, node: node.right }]
      // In `'img/' + 'a.png'`, the second is the value that the first stands before.
      return [...left, ...(left.every((piece) => 'value' in piece) ? [right] : piecesOf(right))]
    }
    default:
      return [code]
  }
}

/** Of a stretch of GSP or EJS, in order. */
function piecesOfText(document: CodeDocument, { value, place }: WrittenString): Piece[] {
  const { file, span } = place
  if (document.isText(span)) return [{ value, place }]
  const pieces: Piece[] = document.textSpans.flatMap(({ start, end }) => {
    const own = { start: Math.max(start, span.start), end: Math.min(end, span.end) }
    return own.start < own.end ? [{ value: file.textOf(own), place: file.at(own) }] : []
  })
  walk(document.parsed.program, (node) => {
    const ofEjs = document.language === 'ejs' && node.kind === 'expression' ? node.expression : undefined
    const code = node.kind === 'interpolation' ? node : ofEjs
    if (!code || code.start < span.start || code.end > span.end) return node.start < span.end && node.end > span.start
    pieces.push({ document, node: code })
    return false
  })
  const startOf = (piece: Piece): number => ('node' in piece ? piece.node : piece.place.span).start
  return pieces.sort((a, b) => startOf(a) - startOf(b))
}

const known = new WeakMap<Site, CodeLinks>()

export function codeLinksOf(site: Site): CodeLinks {
  const links = known.get(site) ?? new CodeLinks(site)
  known.set(site, links)
  return links
}
