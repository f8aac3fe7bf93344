/** One `%…` of `java.util.Formatter`, and the ways in which it can be wrong. */
import { classOf } from '../../runtime/core-classes'
import { defineException, IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import type { Value } from '../../runtime/value'

const IllegalFormatException = defineException(
  'java.util.IllegalFormatException',
  IllegalArgumentException,
  'A format pattern is wrong, or does not fit its values.',
)

function formatException(name: string, documentation: string): GroovyClass {
  return defineException(`java.util.${name}Exception`, IllegalFormatException, documentation)
}

export const UnknownConversion = formatException('UnknownFormatConversion', 'No conversion has this letter.')
export const MissingArgument = formatException('MissingFormatArgument', 'A pattern has more places than values.')
const IllegalConversion = formatException('IllegalFormatConversion', 'A conversion does not take this value.')
const IllegalPrecision = formatException('IllegalFormatPrecision', 'A conversion takes no precision.')
const IllegalFlags = formatException('IllegalFormatFlags', 'Flags contradict each other.')
const DuplicateFlags = formatException('DuplicateFormatFlags', 'A flag is given twice.')
const MissingWidth = formatException('MissingFormatWidth', 'A flag needs a width.')
const FlagMismatch = formatException('FormatFlagsConversionMismatch', 'A conversion does not take this flag.')

export interface Specifier {
  readonly text: string
  readonly flags: string
  readonly width: number | undefined
  readonly precision: number | undefined
  /** In lower case. */
  readonly conversion: string
}

const FLAG_ORDER = '-#+ 0,('

/** The flags that each conversion takes. */
const FLAGS: Partial<Record<string, string>> = {
  b: '-',
  h: '-',
  s: '-',
  c: '-',
  t: '-',
  d: '-+ 0,(',
  o: '-#+ 0(',
  x: '-#+ 0(',
  e: '-#+ 0(',
  f: FLAG_ORDER,
  g: '-+ 0,(',
  a: '-#+ 0',
  '%': '-',
  n: '',
}

export function checkSpecifier(specifier: Specifier): void {
  const { text, flags, width, precision, conversion } = specifier
  const allowed = FLAGS[conversion] ?? raise(UnknownConversion, `Conversion = '${text.at(-1)}'`)
  if (precision !== undefined && 'cdoxt%n'.includes(conversion)) raise(IllegalPrecision, String(precision))
  if (flags === '') return
  const [, repeated] = /(.).*\1/.exec(flags) ?? []
  if (repeated) raise(DuplicateFlags, `Flags = '${repeated}'`)
  if (width === undefined && [...'-0'].some((flag) => flags.includes(flag) && allowed.includes(flag))) {
    raise(MissingWidth, text)
  }
  if (['+ ', '-0'].some(([first, second]) => flags.includes(first) && flags.includes(second))) {
    raise(IllegalFlags, `Flags = '${[...FLAG_ORDER].filter((flag) => flags.includes(flag)).join('')}'`)
  }
  allowOnly(specifier, `${allowed}<`)
}

export function allowOnly({ flags, conversion }: Specifier, allowed: string): void {
  const stray = [...flags].find((flag) => !allowed.includes(flag))
  if (stray) raise(FlagMismatch, `Conversion = ${conversion}, Flags = ${stray}`)
}

export function raiseWrongValue(conversion: string, value: Value): never {
  return raise(IllegalConversion, `${conversion} != ${classOf(value).name}`)
}
