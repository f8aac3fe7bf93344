/** The strings that a file spells out, with their places: those of code, of a data file, and of front matter. */
import type { Node, StringLiteral } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { resolvePath } from '../../source/paths'
import { SourceFile, type Place } from '../../source/source-file'
import { isListOrMap } from '../../texts/data/data'
import { parseToml } from '../../texts/data/toml'
import type { FrontMatterEntry } from '../../texts/front-matter/front-matter'
import type { CodeDocument } from '../index/code-document'

const yaml = lazy(() => require('yaml') as typeof import('yaml'))

export interface WrittenString {
  readonly value: string
  /** Without quotes. */
  readonly place: Place
  /** The keys that lead to it in a data file or in front matter, the outermost first. */
  readonly keys?: readonly string[]
}

/** `undefined` for a word after a dot, a bare key, and the text of a template. */
export function writtenString({ file }: CodeDocument, node: StringLiteral): WrittenString | undefined {
  const span = spanInsideQuotes(file, node)
  return span.start === node.start ? undefined : { value: node.value, place: file.at(span) }
}

export function stringsInCode(document: CodeDocument): WrittenString[] {
  const strings: WrittenString[] = []
  walk(document.parsed.program, (node: Node) => {
    const isWhole = node.kind === 'string' && document.parentOf(node)?.kind !== 'interpolated'
    const string = isWhole ? writtenString(document, node) : undefined
    if (string) strings.push(string)
  })
  return strings
}

/** JSON is read as the YAML that it is too. */
function stringsInYaml(file: SourceFile, start: number, end: number, keys: readonly string[]): WrittenString[] {
  const { parseDocument, visit, isPair, isScalar } = yaml()
  const strings: WrittenString[] = []
  visit(parseDocument(file.text.slice(start, end).replace(/\r(?!\n)/g, '\n'), { uniqueKeys: false }), {
    Scalar(role, { value, range, type }, ancestors) {
      if (role === 'key' || typeof value !== 'string' || !range || type?.startsWith('BLOCK')) return
      const quote = type === 'PLAIN' ? 0 : 1
      const place = file.at({ start: start + range[0] + quote, end: start + range[1] - quote })
      const inner = ancestors.flatMap((each) => (isPair(each) && isScalar(each.key) ? String(each.key.value) : []))
      strings.push({ value, place, keys: [...keys, ...inner] })
    },
  })
  return strings
}

function stringsInToml(file: SourceFile, source: string, start: number, outer: readonly string[]): WrittenString[] {
  return parseToml(source, start).strings.map(({ value, span, keys }) => ({
    value,
    place: file.at(span),
    keys: [...outer, ...keys],
  }))
}

export function stringsInFrontMatter(file: SourceFile, entry: FrontMatterEntry): WrittenString[] {
  const { key, text, data, keySpan, valueSpan } = entry
  if (valueSpan.end === 0) return []
  const [, opening, toml = ''] =
    /^(\s*\+\+\+)([^]*?)^\+\+\+/m.exec(file.text.trimStart().startsWith('+++') ? file.text : '') ?? []
  if (keySpan.start < toml.length)
    return stringsInToml(file, toml, opening.length, []).filter(({ keys }) => keys?.[0] === key)
  if (isListOrMap(data) && file.text[keySpan.start - 1] !== ':') {
    return stringsInYaml(file, keySpan.start, valueSpan.end, [])
  }
  const isQuoted = /^["']/.test(file.textOf(valueSpan))
  return text
    ? [{ value: text, place: file.at(isQuoted ? spanInsideQuotes(file, valueSpan) : valueSpan), keys: [key] }]
    : []
}

const ofDataFiles = new WeakMap<FileSystem, Map<string, { text: string; strings: WrittenString[] }>>()

/** Of all files in `data/`. A file is parsed once for each of its versions. */
export function stringsInData(root: string, fileSystem: FileSystem): WrittenString[] {
  const folder = resolvePath(root, 'data')
  const known = ofDataFiles.get(fileSystem) ?? new Map()
  ofDataFiles.set(fileSystem, known)
  return listFiles(fileSystem, folder).paths.flatMap((name): WrittenString[] => {
    const path = `${folder}/${name}`
    const text = /\.(?:json|ya?ml|toml)$/i.test(name) ? unlessUnreadable(() => fileSystem.readText(path)) : undefined
    if (text === undefined) return []
    if (known.get(path)?.text !== text) {
      const keys = ['data', ...name.replace(/\.\w+$/, '').split('/')]
      const file = new SourceFile(path, text)
      const strings = /\.toml$/i.test(name)
        ? stringsInToml(file, text, 0, keys)
        : stringsInYaml(file, 0, text.length, keys)
      known.set(path, { text, strings })
    }
    return known.get(path).strings
  })
}
