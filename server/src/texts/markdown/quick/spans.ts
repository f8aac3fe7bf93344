/** Where the spans end that bind more tightly than links and emphasis. Each gives -1 where none starts at `start`. */
import { endOfMatch } from '../../../source/matching'
import { HTML_TAG } from './block-starts'
import { Declined } from './declined'

const DOMAIN_LABEL = String.raw`[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?`
const ADDRESS = String.raw`[\w.!#$%&'*+/=?^\x60{|}~-]+@${DOMAIN_LABEL}(?:\.${DOMAIN_LABEL})*`
const AUTOLINK = new RegExp(String.raw`<(?:[a-zA-Z][a-zA-Z\d+.-]{1,31}:[^\0- <>]*|${ADDRESS})>`, 'y')
const TAG = new RegExp(HTML_TAG, 'y')
const START_OF_DECLARATION = /<(?:\?|![a-zA-Z[]|!--)/y
const DECLARATION = /<(?:!--(?:-?>|[^]*?-->)|!\[CDATA\[[^]*?\]\]>|\?[^]*?\?>|![a-zA-Z][^>]*>)/y

export function endOfRun(text: string, start: number): number {
  const code = text.charCodeAt(start)
  let end = start + 1
  while (end < text.length && text.charCodeAt(end) === code) end++
  return end
}

/** @param contentStart where the backticks end that stand at `start` */
export function endOfCode(text: string, start: number, contentStart: number, limit: number): number {
  for (let end = contentStart, closing; (closing = text.indexOf('`', end)) >= 0;) {
    end = endOfRun(text, closing)
    if (end > limit) break
    if (end - closing === contentStart - start) return end
  }
  return -1
}

export function endOfAutolink(text: string, start: number, limit: number): number {
  const end = endOfMatch(AUTOLINK, text, start)
  return end > limit ? -1 : end
}

export function endOfHtml(text: string, start: number, limit: number): number {
  const isDeclaration = endOfMatch(START_OF_DECLARATION, text, start) >= 0
  const end = endOfMatch(isDeclaration ? DECLARATION : TAG, text, start)
  if (end > limit || (isDeclaration && end < 0)) throw new Declined()
  return end
}
