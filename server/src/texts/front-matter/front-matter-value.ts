import type { Node } from 'yaml'
import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import { Anchors } from '../../source/yaml/anchors'
import { scalarOf, textOfScalar, type Data, type KeyValue } from '../data/data'
import { parseYaml, type YamlResult } from '../data/yaml'

/** Without white space at its end. */
export interface Line {
  readonly text: string
  readonly start: number
}

const ITEM = /^\s*-(?:\s+|$)/
/** ssg also takes an indented `-item`. */
const LOOSE_ITEM = /^(?:\s+-\s*|-(?:\s+|$))/
const BLOCK_SCALAR = /^[|>][-+\d]{0,2}(?:\s+#.*)?$/
const SIMPLE_FLOW_LIST = /^\[[\p{L}\p{N}][\p{L}\p{N} ./+_-]*(?:, *[\p{L}\p{N}][\p{L}\p{N} ./+_-]*)*\]$/u
const STRUCTURED = /^[[{]|^[&*]\S|^!!/
const PAIR = /:(?:\s|$)/
/** Only after these is it certain that a `#` starts a comment: `title: Frost: a #1 foe` has none. */
const COMMENT_AFTER_CLOSING = /^("(?:\\.|[^"\\])*"|'(?:''|[^'])*'|[[{](?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'#])*[\]}])\s+#.*/

/** Reads the values of one text's front matter, in order, since a later one may refer to an earlier one's anchor. */
export class ValueReader {
  private readonly anchors = new Anchors<Node>()

  constructor(
    private readonly file: SourceFile,
    private readonly problems: Problem[],
  ) {}

  /** @param rest what follows the key on its line */
  read(line: Line, below: readonly Line[]): KeyValue & { readonly valueSpan: Span } {
    const rest = { ...line, text: withoutCertainComment(line.text) }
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
  private readLine(typed: string, span: Span): KeyValue {
    if (typed === '') return { text: undefined, list: [], data: null }
    if (SIMPLE_FLOW_LIST.test(typed)) {
      const items = typed.slice(1, -1).split(',')
      const list = items.map((item) => item.trim())
      return { text: typed, list, data: list.map(scalarOf) }
    }
    const parsed = STRUCTURED.test(typed) ? this.parse(span) : undefined
    if (parsed && !parsed.error) return { text: typed, list: parsed.items ?? [typed], data: parsed.data }
    const text = unquote(typed)
    const data = dataOf(typed)
    return { text, list: data === null ? [] : [text], data }
  }

  private readLines(rest: string, lines: readonly string[], span: Span): KeyValue {
    const isPlainRest = rest !== '' && !/^[[{"'&!#]/.test(rest)
    const depth = lines[0].indexOf('-')
    const isList = lines.every((line) => LOOSE_ITEM.test(line))
    if (isList && (rest === '' || isPlainRest)) {
      const items = [
        ...(isPlainRest ? [rest] : []),
        ...lines.map((line) => withoutCertainComment(line.replace(LOOSE_ITEM, ''))),
      ]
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

  private readYaml(span: Span): KeyValue {
    const { data, items, error } = this.parse(span)
    if (error) {
      const message = `This front matter is not valid YAML. ${error.message}`
      this.problems.push(errorAt(this.file.at(error.span), 'invalid-front-matter', message))
    }
    const scalar = textOfScalar(data)
    if (scalar === undefined) return { text: items?.[0], list: items ?? [], data }
    // ssg gives a `|` block no final line end, and pages that put one into an attribute depend on that.
    const text = scalar.replace(/\n$/, '')
    return { text, list: [text], data: typeof data === 'string' ? text : data }
  }

  /** Each value is parsed alone, since its neighbours need not be YAML. */
  private parse(span: Span): YamlResult {
    const typed = this.file.textOf(span)
    const source = /^["'[{]/.test(typed) ? typed.replace(/\n(?=\S)/g, '\n ') : typed
    const prefix = 'value: '
    const result = parseYaml(prefix + source, 'value', this.anchors)
    if (!result.error) return result
    const inFile = (offset: number): number => Math.min(span.end, span.start + Math.max(0, offset - prefix.length))
    const { message, span: found } = result.error
    return { ...result, error: { message, span: { start: inFile(found.start), end: inFile(found.end) } } }
  }
}

function dataOf(typed: string): Data {
  return isQuoted(typed) ? unquote(typed) : scalarOf(withoutComment(typed))
}

/** For a value that is read as a date, a boolean or data. */
export function withoutComment(typed: string): string {
  return typed.replace(/\s+#.*/, '')
}

function withoutCertainComment(typed: string): string {
  return typed.replace(COMMENT_AFTER_CLOSING, '$1')
}

function isQuoted(typed: string): boolean {
  return typed.length >= 2 && (typed[0] === '"' || typed[0] === "'") && typed.endsWith(typed[0])
}

/** Knows only the escapes of quotes, backslashes and code points, so `"C:\new"` keeps its backslash. */
function unquote(typed: string): string {
  if (!isQuoted(typed)) return typed
  const inner = typed.slice(1, -1)
  if (typed[0] === "'") return inner.replaceAll("''", "'")
  return inner.replace(/\\(["\\]|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/g, (_escape, code: string) =>
    code.length === 1 ? code : String.fromCodePoint(parseInt(code.slice(1), 16)),
  )
}
