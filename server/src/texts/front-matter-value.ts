import { errorAt, type Problem } from '../source/problem'
import type { SourceFile, Span } from '../source/source-file'
import { parseYaml, scalarOf, type Data, type YamlResult } from './yaml'

/** Without white space at its end. */
export interface Line {
  readonly text: string
  readonly start: number
}

export interface FrontMatterValue {
  /** What `frontMatter.key` gives: the value as typed, or a list's first item. `undefined` when there is none. */
  readonly text: string | undefined
  /** What `getList` gives: the items of a list, or else the one value. */
  readonly list: readonly string[]
  /** What `getData` gives: nested maps and lists, with the numbers and booleans that YAML sees. */
  readonly data: Data
  readonly valueSpan: Span
}

type Content = Omit<FrontMatterValue, 'valueSpan'>

const ITEM = /^\s*-(?:\s+|$)/
/** ssg also takes an indented `-item`. */
const LOOSE_ITEM = /^(?:\s+-\s*|-(?:\s+|$))/
const BLOCK_SCALAR = /^[|>][-+\d]{0,2}(?:\s+#.*)?$/
const SIMPLE_FLOW_LIST = /^\[[\p{L}\p{N}][\p{L}\p{N} ./+_-]*(?:, *[\p{L}\p{N}][\p{L}\p{N} ./+_-]*)*\]$/u
const STRUCTURED = /^[[{]|^[&*]\S|^!!/
const PAIR = /:(?:\s|$)/

/** Reads the values of one text's front matter, in order, since a later one may refer to an earlier one's anchor. */
export class ValueReader {
  private readonly anchored: string[] = []

  constructor(
    private readonly file: SourceFile,
    private readonly problems: Problem[],
  ) {}

  /** @param rest what follows the key on its line */
  read(rest: Line, below: readonly Line[]): FrontMatterValue {
    const isBlockScalar = BLOCK_SCALAR.test(rest.text)
    const isContent = ({ text }: Line): boolean => text !== '' && !(isBlockScalar ? /^#/ : /^\s*#/).test(text)
    const lines = below.filter(isContent)
    const last = lines.at(-1) ?? rest
    const whole = { start: rest.start, end: last.start + last.text.length }
    const first = rest.text === '' && lines.length > 0 ? lines[0] : rest
    const valueSpan = { start: first.start + first.text.length - first.text.trimStart().length, end: whole.end }
    if (lines.length === 0 && !isBlockScalar) return { ...this.readLine(rest.text, whole), valueSpan }
    const texts = lines.map(({ text }) => text)
    return { ...(isBlockScalar ? this.readYaml(whole) : this.readLines(rest.text, texts, whole)), valueSpan }
  }

  /** The line stays as typed, and where it is YAML too, that gives its list and its data. */
  private readLine(typed: string, span: Span): Content {
    if (typed === '') return { text: undefined, list: [], data: null }
    if (SIMPLE_FLOW_LIST.test(typed)) {
      const items = typed.slice(1, -1).split(',')
      const list = items.map((item) => item.trim())
      return { text: typed, list, data: list.map(scalarOf) }
    }
    const parsed = STRUCTURED.test(typed) ? this.parse(span) : undefined
    if (parsed && !parsed.error) return { text: typed, list: parsed.items ?? [typed], data: parsed.data }
    const text = unquote(typed)
    return { text, list: [text], data: dataOf(typed) }
  }

  private readLines(rest: string, lines: readonly string[], span: Span): Content {
    const isPlainRest = rest !== '' && !/^[[{"'&!#]/.test(rest)
    const depth = lines[0].indexOf('-')
    const isList = lines.every((line) => LOOSE_ITEM.test(line))
    if (isList && (rest === '' || isPlainRest)) {
      const items = [...(isPlainRest ? [rest] : []), ...lines.map((line) => line.replace(LOOSE_ITEM, ''))]
      const isNested = items.some((item) => STRUCTURED.test(item) || ITEM.test(item) || PAIR.test(item))
      const mayBeYaml = rest === '' && (isNested || lines.some((line) => line.indexOf('-') !== depth))
      const parsed = mayBeYaml ? this.parse(span) : undefined
      const list = items.map(unquote)
      return { text: list[0], list, data: parsed && !parsed.error ? parsed.data : items.map(dataOf) }
    }
    if (!isPlainRest) return this.readYaml(span)
    const text = [rest, ...lines.map((line) => line.trim())].join(' ')
    return { text, list: [text], data: text }
  }

  private readYaml(span: Span): Content {
    const { data, items, error } = this.parse(span)
    if (error) {
      const message = `This front matter is not valid YAML. ${error.message}`
      this.problems.push(errorAt(this.file.at(error.span), 'invalid-front-matter', message))
    }
    if (typeof data === 'object') return { text: items?.[0], list: items ?? [], data }
    // ssg gives a `|` block no final line end, and pages that put one into an attribute depend on that.
    const text = String(data).replace(/\n$/, '')
    return { text, list: [text], data: typeof data === 'string' ? text : data }
  }

  /** Each value is parsed alone, since its neighbours need not be YAML. */
  private parse(span: Span): YamlResult {
    const source = this.file.textOf(span)
    const prefix = `${this.anchored.map((earlier, index) => `key${index}: ${earlier}\n`).join('')}value: `
    const result = parseYaml(prefix + source, 'value')
    if (!result.error) {
      if (source.includes('&')) this.anchored.push(source)
      return result
    }
    const inFile = (offset: number): number => Math.min(span.end, span.start + Math.max(0, offset - prefix.length))
    const { message, span: found } = result.error
    return { ...result, error: { message, span: { start: inFile(found.start), end: inFile(found.end) } } }
  }
}

function dataOf(typed: string): Data {
  return isQuoted(typed) ? unquote(typed) : scalarOf(typed)
}

function isQuoted(typed: string): boolean {
  return typed.length >= 2 && (typed[0] === '"' || typed[0] === "'") && typed.endsWith(typed[0])
}

/** Knows only the escapes that ssg knows, so `"C:\new"` keeps its backslash. */
function unquote(typed: string): string {
  if (!isQuoted(typed)) return typed
  const inner = typed.slice(1, -1)
  return typed[0] === "'" ? inner.replaceAll("''", "'") : inner.replace(/\\(["\\])/g, '$1')
}
