/** The patterns of `String.format` and `printf`. */
import { Char } from '../../runtime/char'
import { javaStringOf } from '../../runtime/display'
import { hashOf } from '../../runtime/equality'
import { raise } from '../../runtime/exceptions'
import type { Value } from '../../runtime/value'
import { formatDate } from './format-dates'
import { formatFraction, formatInteger } from './format-numbers'
import { checkSpecifier, MissingArgument, raiseWrongValue, UnknownConversion, type Specifier } from './format-specifier'
import { defaultLocale, type Locale } from './locale'

const SPECIFIER = /%(?:(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT][a-zA-Z]|[a-zA-Z%])|(.?))/gs

export function formatString(pattern: string, args: Value[] | null, locale: Locale = defaultLocale()): string {
  let [ordinary, last] = [0, -1]
  return pattern.replace(SPECIFIER, (text: string, ...groups: (string | undefined)[]) => {
    const [position, flags = '', width, precision, letters, stray] = groups
    if (!letters || /^(t|T|D|O|F|N)$/.test(letters)) {
      return raise(UnknownConversion, `Conversion = '${letters ?? (stray || '%')}'`)
    }
    const specifier: Specifier = {
      text,
      flags,
      width: width === undefined ? undefined : Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion: letters[0].toLowerCase(),
    }
    checkSpecifier(specifier)
    if (letters === 'n') return '\n'
    if (letters === '%') return justified('%', specifier)
    if (!flags.includes('<')) last = position ? Number(position) - 1 : ordinary++
    // A lone null arrives as no array at all.
    const value = args === null ? null : args[last]
    if (value === undefined) raise(MissingArgument, `Format specifier '${text}'`)
    const converted = convert(value, specifier, locale)
    return justified(letters[0] === specifier.conversion ? converted : converted.toUpperCase(), specifier)
  })
}

function justified(text: string, { flags, width = 0 }: Specifier): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width)
}

function convert(value: Value, specifier: Specifier, locale: Locale): string {
  const { conversion, precision, text } = specifier
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision)
  if (conversion === 's' || value === null) return javaStringOf(value).slice(0, precision)
  switch (conversion) {
    case 'h':
      return (hashOf(value) >>> 0).toString(16).slice(0, precision)
    case 'c':
      if (value instanceof Char) return value.text
      return typeof value === 'number' && value >= 0 ? String.fromCodePoint(value) : raiseWrongValue('c', value)
    case 't':
      return formatDate(value, text.slice(-1), locale)
    default:
      return ('dox'.includes(conversion) ? formatInteger : formatFraction)(value, specifier, locale)
  }
}
