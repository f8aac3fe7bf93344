/** What `\d`, `\s` and `\p{…}` stand for. */
import { complementOf, setOf, type CharacterSet } from './character-sets'
import { Flag } from './flags'

const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}'
const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}'
const UNICODE_GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}'

/** In ASCII, and with UNICODE_CHARACTER_CLASS. */
const POSIX: Partial<Record<string, readonly [string, string]>> = {
  Lower: ['a-z', '\\p{Lowercase}'],
  Upper: ['A-Z', '\\p{Uppercase}'],
  ASCII: ['\\x00-\\x7f', '\\x00-\\x7f'],
  Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
  Digit: ['0-9', '\\p{Nd}'],
  Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
  Punct: ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}'],
  Graph: ['\\x21-\\x7e', UNICODE_GRAPHIC],
  Print: ['\\x20-\\x7e', `${UNICODE_GRAPHIC}\\p{Zs}`],
  Blank: [' \\t', '\\p{Zs}\\t'],
  Cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  XDigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
  Space: [' \\t-\\r', '\\p{White_Space}'],
}

const SHORTHANDS: Partial<Record<string, readonly [string, string?]>> = {
  d: POSIX.Digit,
  s: POSIX.Space,
  w: ['\\w', UNICODE_WORD],
  h: [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000'],
  v: ['\\n-\\r\\x85\\u2028\\u2029'],
}

export const JAVA_WHITESPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000'

/** The tests of `Character`, by their names without `is`. */
export const CHARACTER_TESTS = {
  LowerCase: '\\p{Lowercase}',
  UpperCase: '\\p{Uppercase}',
  TitleCase: '\\p{Lt}',
  Digit: '\\p{Nd}',
  Letter: '\\p{L}',
  LetterOrDigit: '\\p{L}\\p{Nd}',
  Alphabetic: '\\p{Alphabetic}',
  Ideographic: '\\p{Ideographic}',
  Defined: '\\p{Assigned}',
  SpaceChar: '\\p{Z}',
  Whitespace: JAVA_WHITESPACE,
  ISOControl: '\\p{Cc}',
  JavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  JavaIdentifierPart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}',
}

/** What can follow `Is`, in lower case and without `_`. */
const PROPERTIES: Partial<Record<string, string>> = {
  alphabetic: '\\p{Alphabetic}',
  assigned: '\\p{Assigned}',
  control: '\\p{Cc}',
  hexdigit: '\\p{Nd}\\p{Hex_Digit}',
  ideographic: '\\p{Ideographic}',
  letter: '\\p{L}',
  lowercase: '\\p{Lowercase}',
  punctuation: '\\p{P}',
  titlecase: '\\p{Lt}',
  uppercase: '\\p{Uppercase}',
  whitespace: '\\p{White_Space}',
  word: UNICODE_WORD,
}

/** JavaScript knows no blocks. */
const BLOCKS: Partial<Record<string, string>> = {
  basiclatin: '\\x00-\\x7f',
  latin1supplement: '\\x80-\\xff',
  latinextendeda: '\\u0100-\\u017f',
  latinextendedb: '\\u0180-\\u024f',
  combiningdiacriticalmarks: '\\u0300-\\u036f',
  greek: '\\u0370-\\u03ff',
  cyrillic: '\\u0400-\\u04ff',
  armenian: '\\u0530-\\u058f',
  hebrew: '\\u0590-\\u05ff',
  arabic: '\\u0600-\\u06ff',
  devanagari: '\\u0900-\\u097f',
  thai: '\\u0e00-\\u0e7f',
  latinextendedadditional: '\\u1e00-\\u1eff',
  generalpunctuation: '\\u2000-\\u206f',
  currencysymbols: '\\u20a0-\\u20cf',
  arrows: '\\u2190-\\u21ff',
  miscellaneoussymbols: '\\u2600-\\u26ff',
  dingbats: '\\u2700-\\u27bf',
  cjksymbolsandpunctuation: '\\u3000-\\u303f',
  hiragana: '\\u3040-\\u309f',
  katakana: '\\u30a0-\\u30ff',
  cjkunifiedideographs: '\\u4e00-\\u9fff',
  hangulsyllables: '\\uac00-\\ud7af',
  halfwidthandfullwidthforms: '\\uff00-\\uffef',
  miscellaneoussymbolsandpictographs: '\\u{1f300}-\\u{1f5ff}',
  emoticons: '\\u{1f600}-\\u{1f64f}',
}

/** For `d` in `\d`, `S` in `\S` and so on. */
export function shorthandSet(letter: string, flags: number): CharacterSet | undefined {
  const [ascii, unicode = ascii] = SHORTHANDS[letter.toLowerCase()] ?? []
  const members = flags & Flag.UNICODE_CHARACTER_CLASS ? unicode : ascii
  if (members === undefined) return undefined
  if (letter === letter.toLowerCase()) return setOf(members)
  // Spelled out, so that the frequent `[\s\S]` stays a plain class.
  if (letter === 'S' && members === ascii) return setOf('\\x00-\\x08\\x0e-\\x1f\\x21-\\u{10ffff}')
  return complementOf(setOf(members))
}

/** For the name in `\p{name}`. */
export function propertySet(name: string, flags: number): CharacterSet | undefined {
  const members = membersOf(name, flags)
  if (members === undefined) return undefined
  if (!(flags & Flag.CASE_INSENSITIVE)) return setOf(members)
  if (members === 'a-z' || members === 'A-Z') return setOf('a-zA-Z')
  return setOf(/^\\p\{(L[ult]|Lowercase|Uppercase)\}$/.test(members) ? CASED : members)
}

function membersOf(name: string, flags: number): string | undefined {
  const [, prefix, rest] = /^(Is|In|java|\w+=|)(.*)$/s.exec(name) ?? []
  const loose = rest.toLowerCase().replace(/[\s_-]/g, '')
  switch (prefix.toLowerCase()) {
    case 'in':
    case 'blk=':
    case 'block=':
      return BLOCKS[loose]
    case 'sc=':
    case 'script=':
      return scriptMembers(rest)
    case 'java':
      return (CHARACTER_TESTS as Partial<Record<string, string>>)[rest]
    case 'is':
      return PROPERTIES[loose] ?? POSIX[rest]?.[1] ?? categoryMembers(rest) ?? scriptMembers(rest)
    default:
      return POSIX[rest]?.[flags & Flag.UNICODE_CHARACTER_CLASS ? 1 : 0] ?? categoryMembers(rest)
  }
}

function categoryMembers(name: string): string | undefined {
  if (name === 'LD') return CHARACTER_TESTS.LetterOrDigit
  if (name === 'L1') return '\\x00-\\xff'
  return /^[A-Z][a-zC]?$/.test(name) ? ifKnown(`\\p{gc=${name}}`) : undefined
}

function scriptMembers(name: string): string | undefined {
  const capitalized = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase())
  return /^\w+$/.test(name) ? ifKnown(`\\p{sc=${capitalized}}`) : undefined
}

function ifKnown(property: string): string | undefined {
  try {
    return new RegExp(property, 'u').source
  } catch {
    return undefined
  }
}
