import type { AST } from 'toml-eslint-parser'
import { lazy } from '../../source/lazy'
import type { Span } from '../../source/source-file'
import { numberOf, type Data } from './data'

const toml = lazy(() => require('toml-eslint-parser') as typeof import('toml-eslint-parser'))

type Table = Map<string, Data>
/** A number leads into a list of tables. */
type Path = readonly (string | number)[]

export interface TomlResult {
  /** Empty after an error. A date is the string that was typed, as in YAML. */
  readonly data: ReadonlyMap<string, Data>
  /** Where each key of `data` is first set. The value of a table is all of it. */
  readonly spans: ReadonlyMap<string, { readonly keySpan: Span; readonly valueSpan: Span }>
  /** Those of one line, with their spans inside the quotes and the keys that lead to them. */
  readonly strings: readonly { readonly value: string; readonly span: Span; readonly keys: readonly string[] }[]
  readonly error?: { readonly message: string; readonly span: Span }
}

/** @param offset where the source starts in its file. The spans count from the start of that. */
export function parseToml(source: string, offset = 0): TomlResult {
  const reader = new TomlReader(offset)
  try {
    reader.read(toml().parseTOML(source.replace(/\r(?!\n)/g, '\n'), { tomlVersion: '1.1' }))
    return reader
  } catch (error) {
    if (!(error instanceof toml().ParseError || error instanceof RangeError)) throw error
    const { index = 0, message: reason = 'It nests too deeply' } = error instanceof toml().ParseError ? error : {}
    const start = offset + Math.min(index, Math.max(0, source.trimEnd().length - 1))
    const message = reason.startsWith('Unexpected character')
      ? describeCharacter(source, index)
      : reason.replace(/\.?$/, '.')
    return { data: new Map(), spans: new Map(), strings: [], error: { message, span: { start, end: start + 1 } } }
  }
}

/** The parser does not say which one, and it may be one that cannot be seen. */
function describeCharacter(source: string, index: number): string {
  const character = String.fromCodePoint(source.codePointAt(index) ?? 0x20)
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  if (character === '\u00a0') return 'A no-break space stands here. Type a plain one.'
  if (/[\s\p{C}]/u.test(character)) return `The character U+${code} cannot stand here.`
  if (source.startsWith('```', index)) return "Remove the '```' around it."
  const isValue = /[=[,][ \t]*[\w.-]*$/.test(source.slice(Math.max(0, index - 80), index))
  if (isValue) return `'${character}' cannot stand here. A string needs straight quotes around it, as in "Neap tide".`
  return `'${character}' cannot stand here. A line has the form: key = "value"`
}

class TomlReader implements TomlResult {
  readonly data: Table = new Map()
  readonly spans = new Map<string, { keySpan: Span; valueSpan: Span }>()
  readonly strings: TomlResult['strings'][number][] = []

  constructor(private readonly offset: number) {}

  read({ body: [{ body }] }: AST.TOMLProgram): void {
    for (const node of body) {
      const [key] = namesOf(node.key)
      const valueSpan = this.spanOf(node.type === 'TOMLTable' ? node : node.value)
      if (!this.spans.has(key)) this.spans.set(key, { keySpan: this.spanOf(node.key.keys[0]), valueSpan })
      if (node.type === 'TOMLKeyValue') this.fill(this.data, [node], [])
      else this.fill(tableAt(this.data, node.resolvedKey), node.body, namesOf(node.key))
    }
  }

  private fill(table: Table, pairs: readonly AST.TOMLKeyValue[], keys: readonly string[]): Table {
    for (const { key, value } of pairs) {
      const names = namesOf(key)
      tableAt(table, names.slice(0, -1)).set(names[names.length - 1], this.dataOf(value, [...keys, ...names]))
    }
    return table
  }

  private dataOf(node: AST.TOMLContentNode, keys: readonly string[]): Data {
    if (node.type === 'TOMLArray') return node.elements.map((element) => this.dataOf(element, keys))
    if (node.type === 'TOMLInlineTable') return this.fill(new Map(), node.body, keys)
    switch (node.kind) {
      case 'string': {
        const { start, end } = this.spanOf(node)
        if (!node.multiline) this.strings.push({ value: node.value, span: { start: start + 1, end: end - 1 }, keys })
        return node.value.replaceAll('\r\n', '\n')
      }
      case 'integer':
        return numberOf(String(node.bigint)) ?? node.value
      case 'float':
        return numberOf(node.number.replaceAll('_', '')) ?? node.value
      case 'boolean':
        return node.value
      default:
        return node.datetime
    }
  }

  private spanOf({ range: [start, end] }: AST.TOMLNode): Span {
    return { start: this.offset + start, end: this.offset + end }
  }
}

function namesOf({ keys }: AST.TOMLKey): string[] {
  return keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))
}

/** Makes what is missing on the way. The parser has made sure that nothing else stands there. */
function tableAt(root: Table, path: Path): Table {
  let holder: Table | Table[] = root
  for (const [index, step] of path.entries()) {
    const empty: Table | Table[] = typeof path[index + 1] === 'number' ? [] : new Map()
    if (Array.isArray(holder)) holder = holder[step as number] ??= empty as Table
    else holder = (holder.has(step as string) ? holder : holder.set(step as string, empty)).get(step as string) as Table
  }
  return holder as Table
}
