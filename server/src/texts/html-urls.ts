/**
 * Finds the URLs in the HTML of a text. It runs for every text of every build, which a whole parser would slow down.
 */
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
const MAY_HAVE_URL = /(?:href|src|poster|data)\s*=(?!\s*["']?https?:)|srcset/i
/** As Markdown writes a link. */
const LONE_HREF = /^ href="[^"\s]+"$/
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/dg
/** A URL may hold commas, and what follows it up to the next comma is its size. */
export const SOURCE_SET_URL = /([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|\s[^,]*|$)/dg
const WHOLE_URL = /(\S(?:[^]*\S)?)/g
const NOT_LOCAL = /[a-z][a-z\d+.-]*:|\/\/|[#?]/iy

/** Those without a scheme or a host, and with a path, as they are written. */
export function localUrlsIn(html: string): Span[] {
  const spans: Span[] = []
  TAG.lastIndex = 0
  for (let tag; (tag = TAG.exec(html));) {
    const { 1: name, 2: attributes, index } = tag
    if (name === undefined) continue
    const start = index + 1 + name.length
    if (LONE_HREF.test(attributes)) spans.push({ start: start + ' href="'.length, end: start + attributes.length - 1 })
    else if (MAY_HAVE_URL.test(attributes)) spans.push(...urlsInTag(name.toLowerCase(), attributes, start))
    if (RAW_TEXT.test(name)) TAG.lastIndex += html.slice(TAG.lastIndex).search(new RegExp(`</${name}|$`, 'i'))
  }
  return spans.filter(({ start }) => {
    NOT_LOCAL.lastIndex = start
    return !NOT_LOCAL.test(html)
  })
}

function urlsInTag(tag: string, attributes: string, offset: number): Span[] {
  return [...attributes.matchAll(ATTRIBUTE)].flatMap(({ 1: typed, indices }) => {
    const name = typed.toLowerCase()
    if (!/^(?:href|src|srcset|poster)$/.test(name) && !(name === 'data' && tag === 'object')) return []
    const [from, to] = indices?.slice(2).find(Boolean) ?? [0, 0]
    const urls = attributes.slice(from, to).matchAll(name === 'srcset' ? SOURCE_SET_URL : WHOLE_URL)
    return Array.from(urls, ({ 1: url, index }) => ({
      start: offset + from + index,
      end: offset + from + index + url.length,
    }))
  })
}
