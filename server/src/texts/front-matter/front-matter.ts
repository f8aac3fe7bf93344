/** Finds a text's front matter, in each of the forms that generators have. */
import { errorAt, warningAt, type Problem } from '../../source/problem'
import type { Place, SourceFile, Span } from '../../source/source-file'
import { keyValueOf, scalarOf, type KeyValue } from '../data/data'
import { parseToml } from '../data/toml'
import { parseYaml } from '../data/yaml'
import { isAsciiDocFile } from '../extensions'
import { BLANK_OR_COMMENT, readEntries, SIMPLE_KEY } from './front-matter-entries'
import type { Line } from './front-matter-value'
import { parsePlainFrontMatter } from './plain-front-matter'

export interface FrontMatterEntry extends KeyValue {
  readonly key: string
  /** Both are empty for a key that does not stand in the text. */
  readonly keySpan: Span
  readonly valueSpan: Span
  /** Of a key that `defaults` gives: where the script does so. */
  readonly givenAt?: Place
}

export interface FrontMatter {
  /** In the order of the file. Of a key that stands twice, the later. */
  readonly entries: ReadonlyMap<string, FrontMatterEntry>
  /** From the first `---` to the end of the last; `undefined` when the text has no front matter. */
  readonly span: Span | undefined
  readonly bodyStart: number
  readonly problems: readonly Problem[]
}

export const NOWHERE: Span = { start: 0, end: 0 }

const NONE: FrontMatter = { entries: new Map(), span: undefined, bodyStart: 0, problems: [] }
/** Eleventy names the language of front matter after the dashes. */
const OPENING = /^((?:[ \t]*(?:\r\n?|\n))*)(?:---(?:[ \t][^\r\n]*|(yaml|json|js))?|(\+\+\+)[ \t]*)(?:\r\n?|\n|$)/
const JSON_OPENING = /^\s*\{\s*"[\w-]+"\s*:/
const CLOSING = /^(?:---|\.\.\.)(?:\s|$)/
const TOML_LINE = /^\s*(?:[\w"'. -]+=|\[[\w"'. -]+\]|\[\[)/
const DRAFT = /(?:^|[\s{,])["']?draft["']?\s*[:=]\s*["']?true\b/
/** Without one of these, the lines above a `---` are a heading. */
const CUSTOMARY_KEY = /^[\s{]*"?(?:title|date|layout|template|type|tags|categories|draft|permalink)"?\s?[:=]/
const FIRST_KEY = /^\s*[a-z][\w-]*\s?([:=])/

/** @param text the file's, or its start up to the body */
export function parseFrontMatter(file: SourceFile, text = file.text): FrontMatter {
  return parsePlainFrontMatter(text) ?? parseAnyFrontMatter(file, text)
}

export function parseAnyFrontMatter(file: SourceFile, text: string): FrontMatter {
  const opening = OPENING.exec(text)
  if (opening) {
    const [{ length }, { length: start }, language, isToml] = opening
    const header = headerOf(text, start, length, isToml ? /^\+\+\+$/ : CLOSING)
    if (language?.startsWith('js') && header.extent) return readObject(file, text, header, header.extent.span.end - 3)
    return isToml ? readToml(file, text, header) : readYaml(file, header)
  }
  if (JSON_OPENING.test(text)) {
    const header = headerOf(text, 0, 0, /^\}$/)
    const isHugos = header.extent && header.lines.some((line) => CUSTOMARY_KEY.test(line.text))
    return isHugos ? readObject(file, text, header, header.extent.span.end) : NONE
  }
  const sign = FIRST_KEY.exec(text)?.[1]
  if (sign === ':') return readUnopened(file, headerOf(text, 0, 0, /^-{3,}$/))
  return sign === '=' ? readProperties(headerOf(text, 0, 0, /^~{6,}$/)) : NONE
}

interface Header {
  readonly start: number
  /** Without the closing one. */
  readonly lines: readonly Line[]
  /** `undefined` where no line closes it. */
  readonly extent?: { readonly span: Span; readonly bodyStart: number }
}

function headerOf(text: string, start: number, firstLine: number, closing: RegExp): Header {
  const lines: Line[] = []
  const linePattern = /([^\r\n]*)(?:\r\n?|\n|$)/y
  linePattern.lastIndex = firstLine
  for (let found; (found = linePattern.exec(text))?.[0];) {
    const line = { text: found[1].trimEnd(), start: found.index }
    if (closing.test(line.text)) {
      const span = { start, end: line.start + line.text.length }
      return { start, lines, extent: { span, bodyStart: linePattern.lastIndex } }
    }
    lines.push(line)
  }
  return { start, lines }
}

function firstLineOf({ lines }: Header): string | undefined {
  return lines.find(({ text }) => !BLANK_OR_COMMENT.test(text))?.text
}

function readYaml(file: SourceFile, header: Header): FrontMatter {
  if (header.extent) return { ...readEntries(file, header.lines), ...header.extent }
  const isHorizontalRule = !SIMPLE_KEY.test(firstLineOf(header) ?? '')
  return isHorizontalRule ? NONE : unclosed(file, header, '---')
}

function readToml(file: SourceFile, text: string, header: Header): FrontMatter {
  const { lines, extent } = header
  const looksLikeToml = TOML_LINE.test(firstLineOf(header) ?? '')
  if (!extent) return looksLikeToml ? unclosed(file, header, '+++') : NONE
  // In AsciiDoc, `+++` also passes HTML through.
  if (!looksLikeToml && isAsciiDocFile(file.path)) return NONE
  const start = lines.at(0)?.start ?? 0
  const { data, spans, error } = parseToml(lines.length > 0 ? text.slice(start, extent.span.end - 3) : '', start)
  if (error) {
    const message = `This front matter is not valid TOML. ${error.message}`
    const problems = [errorAt(file.at(error.span), 'invalid-front-matter', message)]
    return { ...extent, entries: draftAmong(lines), problems }
  }
  const entries = Array.from(spans, ([key, own]) => ({ key, ...own, ...keyValueOf(data.get(key) ?? null) }))
  return { ...extent, entries: byKey(entries), problems: [] }
}

/** JSON is YAML too, and so is an object of JavaScript that computes nothing. */
function readObject(file: SourceFile, text: string, { lines, extent }: Header, end: number): FrontMatter {
  const start = lines.at(0)?.start ?? end
  const source = text.slice(start, end)
  const { data, error, spans = new Map() } = parseYaml(source)
  const inFile = (span: Span): Span => ({ start: start + span.start, end: start + span.end })
  if (error || !(data instanceof Map)) {
    const message = `This front matter is no object of plain values. ${error?.message ?? ''}`.trim()
    const problems = [errorAt(file.at(inFile(error?.span ?? NOWHERE)), 'invalid-front-matter', message)]
    return { ...NONE, ...extent, entries: draftAmong(lines), problems }
  }
  const entries = Array.from(spans, ([key, { keySpan, valueSpan }]) => {
    return { key, keySpan: inFile(keySpan), valueSpan: inFile(valueSpan), ...keyValueOf(data.get(key) ?? null) }
  })
  return { ...NONE, ...extent, entries: byKey(entries) }
}

/** Hexo allows it, and no other tool does. */
function readUnopened(file: SourceFile, { lines, extent }: Header): FrontMatter {
  const isEntries = lines.every(({ text }) => /^(?:\w[\w .-]{0,30}:|[\s#]|-\s|$)/.test(text))
  if (!extent || !isEntries || !lines.some(({ text }) => CUSTOMARY_KEY.test(text))) return NONE
  const { entries, problems } = readEntries(file, lines)
  const message = "This front matter has no opening line. Put a line '---' above it."
  const warning = warningAt(file.at(file.lineSpan(1)), 'unopened-front-matter', message)
  return { ...extent, entries, problems: [warning, ...problems] }
}

/** JBake's `key=value` lines, above a line of six `~`. */
function readProperties({ lines, extent }: Header): FrontMatter {
  const filled = lines.filter(({ text }) => !BLANK_OR_COMMENT.test(text))
  const entries = filled.flatMap(({ text, start }): FrontMatterEntry[] => {
    const [head, key] = /^([\w.-]+)\s*=\s*/.exec(text) ?? []
    if (head === undefined) return []
    const value = text.slice(head.length)
    const keySpan = { start, end: start + key.length }
    const valueSpan = { start: start + head.length, end: start + text.length }
    return [{ key, keySpan, valueSpan, text: value, list: value === '' ? [] : [value], data: scalarOf(value) }]
  })
  const isHeader = entries.length === filled.length && filled.some(({ text }) => CUSTOMARY_KEY.test(text))
  return extent && isHeader ? { ...extent, entries: byKey(entries), problems: [] } : NONE
}

function unclosed(file: SourceFile, { start, lines }: Header, fence: string): FrontMatter {
  const message = `This front matter is not closed. End it with a line '${fence}'.`
  const problems = [errorAt(file.at({ start, end: start + 3 }), 'unclosed-front-matter', message)]
  const prose = lines.findIndex(({ text }) => !/^(?:[\w"'. -]+[:=]|[\s#[\]-]|$)/.test(text))
  return { ...NONE, entries: draftAmong(prose > 0 ? lines.slice(0, prose) : lines), problems }
}

/** A draft stays one while its front matter cannot be read, so that a slip does not put it into a feed. */
function draftAmong(lines: readonly Line[]): FrontMatter['entries'] {
  const draft = { key: 'draft', keySpan: NOWHERE, valueSpan: NOWHERE, ...keyValueOf(true) }
  return byKey(lines.some(({ text }) => DRAFT.test(text)) ? [draft] : [])
}

function byKey(entries: readonly FrontMatterEntry[]): FrontMatter['entries'] {
  return new Map(entries.map((entry) => [entry.key, entry]))
}
