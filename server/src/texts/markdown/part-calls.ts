/** Finds the `{{< name key="value" >}}` of a Markdown text. The build and the editor both go by this. */
import { blank } from '../../source/blank'
import { extensionOf } from '../../source/paths'
import type { Span } from '../../source/source-file'
import { markdownParserFor } from './parser/markdown'
import { WITH_FOOTNOTES } from './parser/markdown-options'
import { proseOfMarkdown } from './markdown-prose'

export interface PartArgument {
  /** `undefined` for a value that stands alone. */
  readonly key: string | undefined
  readonly keySpan: Span
  /** A bare `true` or `false` is no string. */
  readonly value: string | boolean
  /** Without quotes. */
  readonly valueSpan: Span
}

export interface PartCall {
  /** As typed: mostly without an extension. */
  readonly name: string
  readonly nameSpan: Span
  readonly span: Span
  readonly args: readonly PartArgument[]
  /** Whether it ends in `/>}}`, and so says that it has no body. */
  readonly isEmpty: boolean
  /** `undefined` where no tag closes it. */
  closing?: { readonly span: Span; readonly nameSpan: Span }
  /** Why it is no sound call. */
  readonly fault?: string
}

const OPENING = /(?<!\\)\{\{<[ \t]*(\/[ \t]*)?([\p{L}\p{N}_](?:[\p{L}\p{N}_.-]|\/(?![ \t]*>))*)/dgu
const BARE = String.raw`(?:(?!\/?>\}\})[^\s"'\x60])(?:(?!\/?>\}\})\S)*`
const VALUE = String.raw`"((?:\\.|[^"\\\r\n]|\r?\n(?!\s*\n))*)"|'([^'\r\n]*)'|\x60([^\x60]*)\x60|(${BARE})`
const SPACE = String.raw`(?:[ \t]*\r?\n)?[ \t]*`
const ARGUMENT = new RegExp(String.raw`${SPACE}(?:([\p{L}_][\p{L}\p{N}_-]*)[ \t]*=[ \t]*)?(?:${VALUE})`, 'dyu')
const END = new RegExp(String.raw`${SPACE}(\/[ \t]*)?>\}\}`, 'y')
const HTML_CODE = /<(pre|code)\b[^]*?<\/\1>/gi

/** In the order of their opening tags. @param start where the body starts in the text */
export function partCallsIn(text: string, start = 0): PartCall[] {
  if (!text.includes('{{<', start)) return []
  const prose = proseWithoutCode(text.slice(start))
  const calls: PartCall[] = []
  const open: PartCall[] = []
  let done = start
  for (const { index, 1: slash, 2: name, indices } of prose.matchAll(OPENING)) {
    if (start + index < done) continue
    const nameSpan = spanOf(indices?.[2], start)
    const call = { name, nameSpan, ...readRest(text, start + index, nameSpan.end) }
    done = call.span.end
    const opened = slash === undefined || call.fault ? -1 : open.findLastIndex((other) => other.name === name)
    if (opened >= 0) open.splice(opened)[0].closing = { span: call.span, nameSpan }
    else if (slash !== undefined) calls.push({ fault: `No '{{< ${name} >}}' stands before this closing tag.`, ...call })
    else {
      calls.push(call)
      if (!call.isEmpty) open.push(call)
    }
  }
  return calls
}

/** The code of raw HTML is blanked out too. */
export function proseWithoutCode(body: string): string {
  return proseOfMarkdown(body, markdownParserFor(WITH_FOOTNOTES).parse(body, {})).replace(HTML_CODE, blank)
}

function readRest(text: string, start: number, nameEnd: number): Omit<PartCall, 'name' | 'nameSpan'> {
  const args: PartArgument[] = []
  for (let position = nameEnd; ; position = ARGUMENT.lastIndex) {
    END.lastIndex = ARGUMENT.lastIndex = position
    const end = END.exec(text)
    if (end) return { span: { start, end: END.lastIndex }, args, isEmpty: end[1] !== undefined }
    const found = ARGUMENT.exec(text)
    if (!found || found[5]?.startsWith('{{<')) {
      const fault = "This tag is not closed. End it with '>}}', and close its quotes."
      return { span: { start, end: nameEnd }, args, isEmpty: false, fault }
    }
    args.push(argumentOf(found))
  }
}

function argumentOf({ 1: key, 2: double, 3: single, 4: raw, 5: bare, indices }: RegExpExecArray): PartArgument {
  const valueSpan = spanOf(indices?.slice(2).find(Boolean))
  const isFlag = bare === 'true' || bare === 'false'
  const value = isFlag ? bare === 'true' : (double?.replace(/\\(["\\])/g, '$1') ?? single ?? raw ?? bare)
  return { key, keySpan: key === undefined ? valueSpan : spanOf(indices?.[1]), value, valueSpan }
}

function spanOf([start, end]: readonly number[] = [0, 0], offset = 0): Span {
  return { start: offset + start, end: offset + end }
}

/** Hugo's ways to link to a text. Where no part has the name, such a tag stands for its first value. */
export function isLinkCall({ name, args }: PartCall): boolean {
  return (name === 'ref' || name === 'relref') && args.length > 0
}

/** The paths among those of the parts that a name fits. */
export function partsNamed(name: string, paths: Iterable<string>): string[] {
  const fitting = [...paths].filter((path) => path === name || path.slice(0, -extensionOf(path).length) === name)
  return fitting.includes(name) ? [name] : fitting
}

const BODY = String.raw`\bbinding\s*(?:\.body\b|\[['"]body['"]\])`
const OPTIONAL_BODY = new RegExp(
  String.raw`(?:\bif\s*\(|!|&&|\|\|)\s*${BODY}|${BODY}\s*(?:\?|&&|\|\||[!=]=)|containsKey\(['"]body`,
)

/** Whether a part with this source reads its body without testing for one. */
export function needsBody(source: string): boolean {
  return new RegExp(BODY).test(source) && !OPTIONAL_BODY.test(source)
}

/** Why a part with this source cannot be called so; `undefined` where it can. */
export function faultOfCall({ name, closing, isEmpty, args }: PartCall, source: string): string | undefined {
  const hasBody = closing !== undefined || isEmpty || args.some(({ key }) => key === 'body')
  if (hasBody || !needsBody(source)) return undefined
  return `This part takes a body, and is not closed. End the body with '{{< /${name} >}}'.`
}
