import { withOnly } from '../../analysis/html/masking'
import type { Span } from '../../source/source-file'
import { htmlPackage, htmlService } from './html'

/** What a `<style>`, a `<script>` or the value of an attribute holds, without the quotes. */
export interface Region extends Span {
  /** `data` is any other attribute, and a style or a script of another type. */
  readonly language: 'css' | 'javascript' | 'data'
  readonly isAttribute: boolean
}

const JAVASCRIPT_TYPE = /^(?:|module|text\/babel|(?:text|application)\/(?:java|ecma)script)$/i

/** @returns the regions in order, and the stretches of text between tags */
export function regionsIn(html: string): { regions: Region[]; contents: Span[] } {
  const { TokenType } = htmlPackage()
  const scanner = htmlService().createScanner(html)
  const regions: Region[] = []
  const contents: Span[] = []
  let attribute = ''
  let type = ''
  for (let token = scanner.scan(); token !== TokenType.EOS; token = scanner.scan()) {
    const span = { start: scanner.getTokenOffset(), end: scanner.getTokenEnd() }
    const add = (language: Region['language']): number => regions.push({ ...span, language, isAttribute: false })
    if (token === TokenType.Content) contents.push(span)
    else if (token === TokenType.StartTag) type = ''
    else if (token === TokenType.AttributeName) attribute = scanner.getTokenText().toLowerCase()
    else if (token === TokenType.Styles) add(/^(?:|text\/css)$/i.test(type) ? 'css' : 'data')
    else if (token === TokenType.Script) add(JAVASCRIPT_TYPE.test(type) ? 'javascript' : 'data')
    else if (token === TokenType.AttributeValue) {
      const [, quote, value] = /^(["']?)([^]*?)\1?$/.exec(scanner.getTokenText()) as RegExpExecArray
      const start = span.start + quote.length
      if (attribute === 'type') type = value
      if (quote) regions.push({ start, end: start + value.length, language: languageOf(attribute), isAttribute: true })
    }
  }
  return { regions, contents }
}

function languageOf(attribute: string): Region['language'] {
  if (attribute === 'style') return 'css'
  return /^on[a-z]+$/.test(attribute) ? 'javascript' : 'data'
}

/**
 * The regions as one document, at their own offsets.
 * @param opening takes the place of the `="` before an attribute's value, and `closing` that of its last quote
 * @param blockEnd follows what an element holds
 */
export function joinRegions(
  html: string,
  regions: readonly Region[],
  opening: string,
  closing: string,
  blockEnd = ' ',
): string {
  const characters = withOnly(html, regions).split('')
  for (const { start, end, isAttribute } of regions) {
    if (isAttribute) characters.splice(start - opening.length, opening.length, ...opening)
    characters[end] = isAttribute ? closing : blockEnd
  }
  return characters.join('')
}
