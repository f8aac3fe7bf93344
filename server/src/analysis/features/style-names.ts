/** The classes and the variables that the site's style sheets define, for the places that use them. */
import { stringIn } from '../../groovy/types/literals'
import { blank } from '../../source/blank'
import { extensionOf } from '../../source/paths'
import type { Place, SourceFile, Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { isAttribute } from '../model/tags'
import type { Targets } from '../model/targets'
import { writtenString } from '../paths/written-strings'
import type { Completion, Completions } from './completion-item'

type NameKind = 'classes' | 'variables'
type StyleNames = Record<NameKind, readonly { readonly name: string; readonly place: Place }[]>

const NO_NAMES = /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\burl\([^"')]*\)/gi
const NAME = String.raw`(?:\\[\da-f]{1,6} ?|\\.|[\w\-\P{ASCII}])+`
const PRELUDE = /(?<=^|[{};])[^{};]+(?=\{)/g
const CLASS = new RegExp(String.raw`(?<!\\)\.(?!\d)(${NAME})`, 'giu')
const VARIABLE = new RegExp(String.raw`(?<=[{;]\s*)--${NAME}(?=\s*:)|(?<=@property\s+)--${NAME}`, 'giu')
const STYLE_ELEMENT = /(?<=<style\b[^<>]*>)[^]*?(?=<\/style|$)/gi
const IN_CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"<>]*|'[^'<>]*)$/i
const LOOK_BACK = 1000
const MAX_SHOWN_LENGTH = 400

const sheetPaths = new WeakMap<Targets, string[]>()
const ofSheets = new WeakMap<Targets, Map<string, { readonly text: string; readonly names: StyleNames }>>()

/** @param css stands at `start` of the file */
function namesInCss(file: SourceFile, css: string, start = 0): StyleNames {
  const plain = css.replace(NO_NAMES, blank)
  const named = (written: string, offset: number): StyleNames[NameKind][number] => ({
    name: written.replace(
      /\\(?:([\da-f]{1,6}) ?|(.))/gi,
      (_, code, own) => own ?? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)),
    ),
    place: file.at({ start: start + offset, end: start + offset + written.length }),
  })
  const selectors = Array.from(plain.matchAll(PRELUDE)).filter(([prelude]) => !prelude.trimStart().startsWith('@'))
  return {
    classes: selectors.flatMap(({ 0: selector, index }) =>
      Array.from(selector.matchAll(CLASS), (found) => named(found[1], index + found.index + 1)),
    ),
    variables: Array.from(plain.matchAll(VARIABLE), (found) => named(found[0], found.index)),
  }
}

function namesInTemplate(document: CodeDocument): StyleNames[] {
  if (/\.css\.\w+$/i.test(document.name)) return [namesInCss(document.file, document.html())]
  const elements = document.file.text.includes('<style') ? document.html().matchAll(STYLE_ELEMENT) : []
  return Array.from(elements, ({ 0: css, index }) => namesInCss(document.file, css, index))
}

function namesInSheets({ index, targets }: Site): StyleNames[] {
  const paths =
    sheetPaths.get(targets) ?? [...targets.all.values()].filter((path) => extensionOf(path ?? '') === '.css')
  const known = ofSheets.get(targets) ?? new Map()
  sheetPaths.set(targets, paths as string[])
  ofSheets.set(targets, known)
  return paths.flatMap((path = '') => {
    const file = index.read(path)
    if (file && known.get(path)?.text !== file.text)
      known.set(path, { text: file.text, names: namesInCss(file, file.text) })
    return file ? known.get(path).names : []
  })
}

function definedIn(site: Site, kind: NameKind): StyleNames[NameKind] {
  const templates = [...site.index.code.values()].filter(({ hasTags }) => hasTags)
  return [...namesInSheets(site), ...templates.flatMap(namesInTemplate)].flatMap((names) => names[kind])
}

/** Each name once, with its first rule or declaration. */
function completionsOf(site: Site, defined: StyleNames[NameKind], span: Span): Completions {
  const first = new Map(defined.toReversed().map(({ name, place }) => [name, place]))
  const items = Array.from(first, ([label, { file, span: own }]): Completion => {
    const rest = file.text.slice(own.start, own.start + MAX_SHOWN_LENGTH)
    const signature = label.startsWith('--') ? rest.replace(/[;}][^]*/, '') : `.${rest.replace(/(?<=\})[^]*/, '')}`
    return { label, kind: 'value', rank: 0, description: { signature, language: 'css', remark: site.shown(file.path) } }
  })
  return { span, items }
}

function wordAt(text: string, offset: number, character: RegExp): Span {
  let [start, end] = [offset, offset]
  while (start > 0 && character.test(text[start - 1])) start--
  while (end < text.length && character.test(text[end])) end++
  return { start, end }
}

/** In a `class` attribute of HTML, or in the string that a tag of markup is given as its `class`. */
function classAt(site: Site, document: CodeDocument, offset: number): Span | undefined {
  if (document.isText({ start: offset, end: offset })) {
    const isInside = IN_CLASS_ATTRIBUTE.test(document.html().slice(Math.max(0, offset - LOOK_BACK), offset))
    return isInside ? wordAt(document.file.text, offset, /[^\s"'<>${}]/) : undefined
  }
  const [node, entry] = document.nodesAt(offset)
  const { span } = (node.kind === 'string' && writtenString(document, node)?.place) || {}
  const isClass = entry?.kind === 'entry' && entry.value === node && stringIn(entry.key) === 'class'
  const isInside = span !== undefined && span.start <= offset && offset <= span.end
  return isInside && isClass && isAttribute(site, document, entry)
    ? wordAt(document.file.text, offset, /[^\s"']/)
    : undefined
}

function variableAt(text: string, offset: number): Span | undefined {
  const span = wordAt(text, offset, /[\w\-\P{ASCII}]/u)
  return /\bvar\(\s*$/i.test(text.slice(Math.max(0, span.start - 20), span.start)) ? span : undefined
}

export function styleCompletionsAt(site: Site, document: CodeDocument, offset: number): Completions | undefined {
  const ofClass = classAt(site, document, offset)
  if (ofClass) return completionsOf(site, definedIn(site, 'classes'), ofClass)
  const span = variableAt(document.file.text, offset)
  return span && completionsOf(site, definedIn(site, 'variables'), span)
}

export function styleDefinitionsAt(site: Site, document: CodeDocument, offset: number): Place[] {
  const { file } = document
  const ofClass = classAt(site, document, offset)
  const span = ofClass ?? variableAt(file.text, offset)
  const defined = span ? definedIn(site, ofClass ? 'classes' : 'variables') : []
  return defined.filter(({ name }) => span && name === file.textOf(span)).map(({ place }) => place)
}

/** The editor knows a style sheet's own variables by itself. */
function variablesBeside(site: Site, sheet: SourceFile): StyleNames['variables'] {
  const all = definedIn(site, 'variables')
  const own = new Set(all.filter(({ place }) => place.file.path === sheet.path).map(({ name }) => name))
  return all.filter(({ name }) => !own.has(name))
}

export function sheetCompletionsAt(site: Site, sheet: SourceFile, offset: number): Completions | undefined {
  const span = variableAt(sheet.text, offset)
  return span && completionsOf(site, variablesBeside(site, sheet), span)
}

export function sheetDefinitionsAt(site: Site, sheet: SourceFile, offset: number): Place[] {
  const span = variableAt(sheet.text, offset)
  const defined = span ? variablesBeside(site, sheet).filter(({ name }) => name === sheet.textOf(span)) : []
  return defined.map(({ place }) => place)
}
