/**
 * Most paragraphs hold nothing but words, and code, emphasis or links around words. Those are turned into HTML here in
 * one pass, several times faster than through markdown-it's tokens. All others are left to markdown-it.
 */

/** No character that Markdown or HTML gives a meaning. */
const WORDS = String.raw`[^\n\\\x60*_~[\]<>&"^]`
const EMPHASIZED = String.raw`[a-zA-Z\d](?:${WORDS}*[a-zA-Z\d])?`
const SPECIAL = /[\\`*_~[\]<>&"]| \n|\n[ \t]/g
const CODE = /`([^`\s](?:[^`\n]*[^`\s])?)`(?!`)/y
const EMPHASIS = new RegExp(String.raw`(?<=^|[ \n(])(\*\*?|__?)(${EMPHASIZED})\1(?=$|[ \n.,;:!?)])`, 'y')
const LINK = new RegExp(String.raw`(?<![!^])\[(${WORDS}+)\]\(([\w#%+,./:=?@~-]+)\)`, 'y')
/** An `_` inside a word, an `&` that starts no entity, and a lone `~`. */
const LITERAL = /(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|&(?![#a-zA-Z])|~(?!~)|[>"]/y
const ENTITIES: Readonly<Record<string, string | undefined>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export function escapeSpecials(text: string): string {
  return text.replace(/[&<>"]/g, (each) => ENTITIES[each] ?? each)
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** The HTML of a paragraph's or a heading's text, or `undefined` where that is not plain enough. */
export function plainInlineHtml(text: string): string | undefined {
  let html = ''
  let done = 0
  for (SPECIAL.lastIndex = 0; SPECIAL.test(text); SPECIAL.lastIndex = done) {
    const index = SPECIAL.lastIndex - 1
    const character = text[index]
    let found: RegExpExecArray | null
    html += text.slice(done, index)
    if (character === '`' && (found = matchAt(CODE, text, index))) {
      html += `<code>${escapeSpecials(found[1])}</code>`
    } else if (character === '[' && (found = matchAt(LINK, text, index))) {
      html += `<a href="${found[2]}">${found[1]}</a>`
    } else if ((found = matchAt(EMPHASIS, text, index))) {
      html += found[1].length === 1 ? `<em>${found[2]}</em>` : `<strong>${found[2]}</strong>`
    } else if ((found = matchAt(LITERAL, text, index))) {
      html += ENTITIES[character] ?? character
    } else return undefined
    done = index + found[0].length
  }
  return html + text.slice(done)
}
