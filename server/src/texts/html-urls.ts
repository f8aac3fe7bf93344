/**
 * Finds the URLs in the HTML of a text. It runs for every text of every build, which a whole parser would slow down.
 */
import { endOfMatch } from '../source/matching'
import type { Span } from '../source/source-file'

/** What the converters write most often, and has no local URL. */
const HARMLESS = String.raw`(?:(?:span|code|h\d) (?:class|id)="|a href="(?:https?:|#))[^"<>]*">`
const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'<>])*`
/** A comment, or a tag that has attributes or holds no markup. Most tags are neither, and are passed over quickly. */
const TAG = new RegExp(
  String.raw`<(?!/|${HARMLESS})(?:!--[^]*?(?:-->|$)|([a-z][\w:-]*(?=\s)|script|style|textarea)(${ATTRIBUTES})>)`,
  'gi',
)
const RAW_TEXT = /^(?:script|style|textarea)$/i
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*("[^"]*"|'[^']*'|[^\s"']+)/g
const URL_ATTRIBUTES = new Set(['href', 'src', 'srcset', 'poster'])
/** A URL may hold commas, and what follows it up to the next comma is its size. */
export const SOURCE_SET_URL = /([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|\s[^,]*|$)/dg
const NOT_LOCAL = /[a-z][a-z\d+.-]*:|\/\/|[#?]/iy

/** Those without a scheme or a host, and with a path, as they are written. */
export function localUrlsIn(html: string): Span[] {
  const spans: Span[] = []
  TAG.lastIndex = 0
  for (let tag; (tag = TAG.exec(html));) {
    const { 1: name, 2: attributes, index } = tag
    if (name === undefined) continue
    addUrlsOfTag(spans, name, attributes, index + 1 + name.length)
    if (RAW_TEXT.test(name)) TAG.lastIndex += html.slice(TAG.lastIndex).search(new RegExp(`</${name}|$`, 'i'))
  }
  return spans.filter(({ start }) => endOfMatch(NOT_LOCAL, html, start) < 0)
}

function addUrlsOfTag(spans: Span[], tag: string, attributes: string, offset: number): void {
  ATTRIBUTE.lastIndex = 0
  for (let found; (found = ATTRIBUTE.exec(attributes));) {
    const name = found[1].toLowerCase()
    if (!URL_ATTRIBUTES.has(name) && !(name === 'data' && tag.toLowerCase() === 'object')) continue
    const typed = found[2]
    const isQuoted = typed[0] === '"' || typed[0] === "'"
    const value = isQuoted ? typed.slice(1, -1) : typed
    const start = offset + ATTRIBUTE.lastIndex - typed.length + Number(isQuoted)
    if (name === 'srcset') {
      for (const { 1: url, index } of value.matchAll(SOURCE_SET_URL)) {
        spans.push({ start: start + index, end: start + index + url.length })
      }
      continue
    }
    const end = start + value.trimEnd().length
    if (end > start) spans.push({ start: end - value.trim().length, end })
  }
}
