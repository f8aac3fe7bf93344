import { declare, staticMethod } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'

const StringEscapeUtilsClass = defineClass('groovy.json.StringEscapeUtils', 'Writes and reads backslash escapes.')

const CONTROLS: Partial<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' }

function escape(text: string, punctuation: string): string {
  return text.replace(/[^ -\x7f]|["'\\/]/g, (character) => {
    if (`"'\\/`.includes(character)) return punctuation.includes(character) ? `\\${character}` : character
    const letter = Object.keys(CONTROLS).find((key) => CONTROLS[key] === character)
    return `\\${letter ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`}`
  })
}

function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escaped: string) =>
    escaped.length > 1 ? String.fromCharCode(parseInt(escaped.slice(1), 16)) : (CONTROLS[escaped] ?? escaped),
  )
}

/** Java's `String.translateEscapes`. */
export function translateEscapes(text: string): string {
  return text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|\r\n|.|$)/gs, (_, escaped: string) => {
    if (/^[0-7]/.test(escaped)) return String.fromCharCode(parseInt(escaped, 8))
    if (/^[\r\n]/.test(escaped)) return ''
    if (/['"\\]/.test(escaped)) return escaped
    if (escaped === 's') return ' '
    const code = (escaped.charCodeAt(0) || 0).toString(16).toUpperCase().padStart(4, '0')
    return CONTROLS[escaped] ?? raise(IllegalArgumentException, `Invalid escape sequence: \\${escaped} \\\\u${code}`)
  })
}

declare(StringEscapeUtilsClass, () =>
  Object.entries({ Java: '"\\', JavaScript: `"'\\/` }).flatMap(([language, punctuation]) => [
    staticMethod(
      `String escape${language}(String? text)`,
      `The text as it is written within a string of ${language}.`,
      (text: string | null) => text && escape(text, punctuation),
    ),
    staticMethod(
      `String unescape${language}(String? text)`,
      `The text that the inside of a string of ${language} stands for.`,
      (text: string | null) => text && unescape(text),
    ),
  ]),
)
