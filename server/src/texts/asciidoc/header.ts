/** An AsciiDoc header as front matter. Most headers are a title and plain entries, which need no Asciidoctor. */
import type { Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import { scalarOf } from '../data/data'
import { NOWHERE, type FrontMatter, type FrontMatterEntry } from '../front-matter/front-matter'
import { asciidoctor, unescapeSpecials } from './asciidoctor'
import { Assembly } from './assembly'
import { linesOf, type SourceLine } from './lines'
import { loadDocument } from './load'
import type { AsciiDocSettings } from './settings'

export interface AsciiDocFrontMatter extends FrontMatter {
  /** The absolute paths that the header's includes read, or looked for. */
  readonly includedPaths: readonly string[]
}

interface TypedEntry {
  /** `undefined` for `:name!:`. */
  readonly value: string | undefined
  readonly keySpan: Span
  readonly valueSpan: Span
}

interface TypedHeader {
  readonly entries: ReadonlyMap<string, TypedEntry>
  /** Whether the values mean what they say, and no other line adds to them. */
  readonly isPlain: boolean
}

const TITLE = /^([=#][ \t]+)(\S.*?)(?:[ \t]+[=#])?$/
const ENTRY = /^:(!?)([\p{L}\p{N}_][^:]*?)(!?):(?:[ \t]+(.*))?$/u
const LINE_COMMENT = /^\/\/(?!\/)/
const NEEDS_ASCIIDOCTOR = /\{|^pass:|\\$/
/** Before a title: directives, attribute lists and comment blocks. */
const MAY_PRECEDE_TITLE = /^(?:(?:include|ifn?def|ifeval|endif)::|\[.*\]$|\/{4,}$)/
const UNDERLINE = /^={2,}$/
/** What the lines below a title give. */
const IMPLICIT_KEYS = ['author', 'authors', 'email', 'revnumber', 'revdate', 'revremark']

/** @param block the text's `---` block, which the header adds to */
export function readHeader(file: SourceFile, block: FrontMatter, settings: AsciiDocSettings): AsciiDocFrontMatter {
  const typed = scanHeader(linesOf(file, block.bodyStart))
  const isOverridden = [...typed.entries.keys()].some((key) => settings.attributes.has(key))
  const assembly = typed.isPlain && !isOverridden ? undefined : new Assembly(file, block.bodyStart, settings)
  const values = assembly
    ? evaluateHeader(assembly, block, typed)
    : Array.from(typed.entries, ([key, { value }]) => [key, value] as const)
  const entries = new Map(block.entries)
  for (const [key, value] of values) {
    if (value === undefined) entries.delete(key)
    else entries.set(key, entryOf(key, value, typed.entries.get(key)))
  }
  // A text without a page may be there to be included, and to get its attributes from the one that includes it.
  const isSure = ({ code }: Problem): boolean => code !== 'unknown-attribute' || entries.has('template')
  const problems = [...block.problems, ...(assembly?.problems.filter(isSure) ?? [])]
  return {
    span: block.span,
    bodyStart: block.bodyStart,
    entries,
    problems,
    includedPaths: [...(assembly?.paths ?? [])],
  }
}

function scanHeader(lines: readonly SourceLine[]): TypedHeader {
  const entries = new Map<string, TypedEntry>()
  let isPlain = true
  let hasTitle = false
  for (const [index, line] of lines.entries()) {
    const { start } = line
    const text = line.text.trimEnd()
    if (text === '' && hasTitle) break
    if (text === '' || LINE_COMMENT.test(text)) continue
    const end = start + text.length
    const title = hasTitle ? null : TITLE.exec(text)
    const entry = ENTRY.exec(text)
    if (title) {
      hasTitle = true
      const valueSpan = { start: start + title[1].length, end }
      if (!entries.has('title')) {
        entries.set('title', { value: title[2], keySpan: { start, end: start + 1 }, valueSpan })
      }
      isPlain &&= !NEEDS_ASCIIDOCTOR.test(title[2])
    } else if (entry) {
      const [, before, name, after, value = ''] = entry
      const keySpan = { start: start + 1 + before.length, end: start + 1 + before.length + name.length }
      const valueSpan = { start: end - value.length, end }
      entries.set(name.toLowerCase(), { value: before || after ? undefined : value, keySpan, valueSpan })
      isPlain &&= !NEEDS_ASCIIDOCTOR.test(value) && /^[\w-]+$/.test(name) && name !== 'doctitle'
    } else if (hasTitle || !isPlain || MAY_PRECEDE_TITLE.test(text) || UNDERLINE.test(lines[index + 1]?.text ?? '')) {
      isPlain = false
    } else {
      break
    }
  }
  return { entries, isPlain }
}

function evaluateHeader(assembly: Assembly, block: FrontMatter, typed: TypedHeader): Map<string, string | undefined> {
  // The body's conversion reports the same warnings.
  asciidoctor().LoggerManager.setLogger(asciidoctor().MemoryLogger.create())
  const document = loadDocument(assembly, block, { parse_header_only: true })
  const attributes = new Map(Object.entries(document.getAttributes()))
  const valueOf = (key: string): string | undefined =>
    attributes.has(key) ? unescapeSpecials(String(attributes.get(key))) : undefined
  const overridden = [...typed.entries.keys()].filter((key) => assembly.settings.attributes.has(key))
  const implicit = IMPLICIT_KEYS.filter((key) => attributes.has(key) && !block.entries.has(key))
  const keys = [...document.attributes_modified.$to_a(), ...overridden, ...implicit].filter((key) => key !== 'doctitle')
  const values = new Map<string, string | undefined>()
  const title = valueOf('doctitle')
  if (title !== undefined) values.set('title', title)
  for (const key of keys) {
    // Asciidoctor moves the value of `toc` to other attributes.
    values.set(key, key === 'toc' && attributes.has(key) ? (typed.entries.get(key)?.value ?? '') : valueOf(key))
  }
  return values
}

/** An attribute without a value is a switch that is on, and a list is written with commas. */
function entryOf(key: string, text: string, typed: TypedEntry | undefined): FrontMatterEntry {
  const inBrackets = /^\[(.*)\]$/.exec(text)?.[1]
  const list = (inBrackets ?? text)
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '')
  const data = inBrackets === undefined ? text === '' || scalarOf(text) : list.map(scalarOf)
  return { key, text, list, data, keySpan: typed?.keySpan ?? NOWHERE, valueSpan: typed?.valueSpan ?? NOWHERE }
}
