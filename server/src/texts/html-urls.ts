/** Finds the URLs in the HTML of a text. It runs for every text of every build, which a whole parser would slow down. */
import type { Span } from '../source/source-file'

/** Most texts have no link within their site, and need no closer look. */
const MAY_HAVE_LOCAL_URL = /(?:href|src|poster|data)\s*=\s*(?!["']?(?:https?:|mailto:|#))|srcset/i
const TAG = /<!--[^]*?(?:-->|$)|<([a-z][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/dg
const RAW_TEXT = /^(?:script|style|textarea)$/
/** A URL may hold commas, and what follows it up to the next comma is its size. */
export const SOURCE_SET_URL = /([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|\s[^,]*|$)/dg
const WHOLE_URL = /(\S(?:[^]*\S)?)/dg
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i

/** Those without a scheme or a host, and with a path, as they are written. */
export function localUrlsIn(html: string): Span[] {
  if (!MAY_HAVE_LOCAL_URL.test(html)) return []
  const spans: Span[] = []
  TAG.lastIndex = 0
  for (let tag; (tag = TAG.exec(html));) {
    const name = tag[1]?.toLowerCase()
    if (name === undefined) continue
    if (MAY_HAVE_LOCAL_URL.test(tag[2])) spans.push(...urlsInTag(name, tag[2], tag.index + 1 + name.length))
    if (!RAW_TEXT.test(name)) continue
    const length = html.slice(TAG.lastIndex).search(new RegExp(`</${name}|$`, 'i'))
    TAG.lastIndex += length
  }
  return spans
}

function urlsInTag(tag: string, attributes: string, offset: number): Span[] {
  return [...attributes.matchAll(ATTRIBUTE)].flatMap(({ 1: typed, indices }) => {
    const name = typed.toLowerCase()
    if (!/^(?:href|src|srcset|poster)$/.test(name) && !(name === 'data' && tag === 'object')) return []
    const [from, to] = indices?.slice(2).find(Boolean) ?? [0, 0]
    return [...attributes.slice(from, to).matchAll(name === 'srcset' ? SOURCE_SET_URL : WHOLE_URL)]
      .filter(({ 1: url }) => !NOT_LOCAL.test(url))
      .map(({ 1: url, index }) => ({ start: offset + from + index, end: offset + from + index + url.length }))
  })
}
