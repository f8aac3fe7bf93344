/**
 * Many texts are nothing but paragraphs, headings, flat lists, quotes and fenced code, with blank lines between them.
 * Those are turned into HTML here without tokens, several times faster. All others are left to markdown-it.
 */
import { escapeSpecials, plainInlineHtml } from './plain-inline'

/**
 * What can open no other block: a letter, a number that is no list's, emphasis, code, or a link that is no definition.
 */
const LINE_START = String.raw`[a-zA-Z"'(!\u00c0-\u167f]|\d+[^\d.)\n]|[*_]{1,2}[a-zA-Z]|\x60[^\x60\n]|\[[^\\[\]\n]*\]\(`
const LINE = String.raw`(?=${LINE_START})[^\n]*\S\n`
const BLOCK_END = String.raw`(?:\n+|$)`

const PARAGRAPH = new RegExp(`((?:${LINE})+)${BLOCK_END}`, 'y')
const QUOTE = new RegExp(`((?:> ${LINE})+)${BLOCK_END}`, 'y')
const BULLETS = new RegExp(`((?:- ${LINE})+|(?:\\* ${LINE})+)${BLOCK_END}(?![-*] )`, 'y')
const NUMBERS = new RegExp(String.raw`(?=1\.)((?:\d\. ${LINE})+)${BLOCK_END}(?!\d+\. )`, 'y')
const HEADING = /(#{1,6}) (?=\S)([^\n]*[^\s#])\n+/y
const FENCE = /```([\w+-]*)\n((?:(?![ \t]*```)[^\n]*\n)*)```\n+/y

/** A regular expression keeps a mark for each line of a block, and has room for only so many. */
const MAX_LENGTH = 200_000

type Inline = (text: string) => string

const BLOCKS: readonly { pattern: RegExp; toHtml(found: RegExpExecArray, inline: Inline): string }[] = [
  { pattern: PARAGRAPH, toHtml: (found, inline) => `<p>${inline(found[1].slice(0, -1))}</p>\n` },
  { pattern: HEADING, toHtml: (found, inline) => `<h${found[1].length}>${inline(found[2])}</h${found[1].length}>\n` },
  { pattern: BULLETS, toHtml: (found, inline) => `<ul>\n${itemsOf(found[1], inline)}</ul>\n` },
  { pattern: NUMBERS, toHtml: (found, inline) => `<ol>\n${itemsOf(found[1], inline)}</ol>\n` },
  {
    pattern: QUOTE,
    toHtml: (found, inline) =>
      `<blockquote>\n<p>${inline(found[1].slice(2, -1).replaceAll('\n> ', '\n'))}</p>\n</blockquote>\n`,
  },
  {
    pattern: FENCE,
    toHtml: (found) =>
      `<pre><code${found[1] && ` class="language-${found[1]}"`}>${escapeSpecials(found[2])}</code></pre>\n`,
  },
]

/**
 * The HTML of a whole text with no options on, or `undefined` where that is not plain enough.
 * @param source ends in a line end
 * @param renderInline for the words of a block that are not plain
 */
export function plainBlocksHtml(source: string, renderInline: Inline): string | undefined {
  if (source.length > MAX_LENGTH || source.includes('\r') || source.includes('\0')) return undefined
  const inline: Inline = (text) => plainInlineHtml(text) ?? renderInline(text)
  const pieces: string[] = []
  let position = 0
  while (source[position] === '\n') position++
  while (position < source.length) {
    const start = position
    for (const { pattern, toHtml } of BLOCKS) {
      pattern.lastIndex = start
      const found = pattern.exec(source)
      if (!found) continue
      position = pattern.lastIndex
      pieces.push(toHtml(found, inline))
      break
    }
    if (position === start) return undefined
  }
  return pieces.join('')
}

function itemsOf(lines: string, inline: Inline): string {
  let html = ''
  for (const line of lines.slice(0, -1).split('\n')) html += `<li>${inline(line.slice(line.indexOf(' ') + 1))}</li>\n`
  return html
}
