/** The scripts and styles of a template. */
import type { Span } from '../../../source/source-file'
import { readCss } from '../code/css'
import { readJavaScript } from '../code/javascript'
import { byStart, within, type CodeTag, type Outline, type Token } from '../code/tokens'
import type { HtmlMark } from './html-marks'

export interface Embedded extends Span {
  /** `undefined` for an unknown language, and for code that cannot be read without the values of the template. */
  readonly code: EmbeddedCode | undefined
}

/** Its offsets count from the start of `source`, which is `shift` characters into the file. */
export interface EmbeddedCode {
  readonly source: string
  readonly shift: number
  readonly tokens: readonly Token[]
  readonly outline: Outline
}

const JAVASCRIPT = /^(?:|module|\w+\/(?:java|ecma)script)$/i
const JSON_DATA = /^(?:importmap|speculationrules|\w+\/(?:\w+\+)?json)$/i
/** Makes an expression of JSON, whose `{` would else start a block. */
const BEFORE_JSON = '+'

export function embeddedIn(html: string, marks: readonly HtmlMark[], tags: readonly CodeTag[]): Embedded[] {
  return marks.flatMap((mark, index) => {
    if (mark.kind !== 'opened' || mark.isEmpty || (mark.name !== 'script' && mark.name !== 'style')) return []
    const span = { start: mark.end, end: marks[index + 1]?.start ?? html.length }
    const type = mark.attributes.get('type')?.trim() ?? ''
    const lead = JSON_DATA.test(type) ? BEFORE_JSON : ''
    const [source, shift] = [lead + html.slice(span.start, span.end), span.start - lead.length]
    const isJavaScript = mark.name === 'script' && (lead !== '' || JAVASCRIPT.test(type))
    const read = isJavaScript ? readJavaScript(source) : mark.name === 'style' ? readCss(source) : undefined
    if (!read) return { ...span, code: undefined }
    // A tag of the template that prints no value stands where a comment would.
    const silent = within(tags, span).flatMap(({ kind, start }): Token[] =>
      kind === 'value' ? [] : [{ kind: 'comment', text: '', start: start - shift, end: start - shift }],
    )
    const tokens = [...read.tokens.slice(lead.length), ...silent].sort(byStart)
    return { ...span, code: { source, shift, tokens, outline: read.outline } }
  })
}
