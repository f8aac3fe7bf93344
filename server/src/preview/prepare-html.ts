import { Parser } from 'htmlparser2'
import { escapeHtml } from '../source/html-escapes'
import type { TracedText } from '../templates/tracing/origins'
import { MarkList } from './mark-list'
import { MARKER, type Mark } from './protocol'
import { changeAttributeUrls, changeCssUrls } from './site-urls'

interface PreparedHtml {
  readonly html: string
  readonly marks: readonly Mark[]
}

/**
 * Numbers the start tags and changes the URLs, and leaves every other byte as it is.
 * @param changeUrl is shown each URL of the page
 */
export function prepareHtml(page: TracedText, projectFolder: string, changeUrl: (url: string) => string): PreparedHtml {
  const { text } = page
  const marks = new MarkList(page, projectFolder)
  const pieces: string[] = []
  let copied = 0
  let tag = ''

  function replace(start: number, end: number, replacement: string): void {
    pieces.push(text.slice(copied, start), replacement)
    copied = end
  }

  const parser: Parser = new Parser({
    onopentagname(name) {
      tag = name.toLowerCase()
      const { endIndex: nameEnd } = parser
      const start = nameEnd - name.length - 1
      const number = marks.startTag(start)
      // The parser also announces the start tags that a stray `</p>` or `</br>` implies.
      if (text.slice(start, nameEnd).toLowerCase() === `<${tag}`) replace(nameEnd, nameEnd, ` ${MARKER}="${number}"`)
    },
    onattribute(name, value) {
      const changed = blocksPreview(tag, name, value) ? '' : changeAttributeUrls(tag, name, value, changeUrl)
      if (changed !== value) replace(parser.startIndex, parser.endIndex, `${name}="${escapeHtml(changed)}"`)
    },
    onclosetag(_name, isImplied) {
      tag = ''
      marks.endTag(isImplied ? undefined : parser.startIndex)
    },
    ontext(decoded) {
      const { startIndex, endIndex } = parser
      if (tag === 'style' && text.startsWith(decoded, startIndex)) {
        replace(startIndex, endIndex + 1, changeCssUrls(decoded, changeUrl))
      } else if (tag !== 'script') marks.text(startIndex, endIndex + 1, decoded)
    },
  })
  parser.end(text)
  return { html: pieces.join('') + text.slice(copied), marks: marks.marks }
}

/** A policy would stop the updates, and a hash would refuse a style sheet whose URLs were changed. */
function blocksPreview(tag: string, name: string, value: string): boolean {
  if (tag === 'link') return name === 'integrity'
  return tag === 'meta' && name === 'http-equiv' && value.toLowerCase() === 'content-security-policy'
}
