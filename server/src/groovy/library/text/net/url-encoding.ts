import { declare, staticMethod } from '../../../runtime/declare'
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import { defineClass } from '../../../runtime/registry'
import { decodeText, encodeText, type Charset } from '../charsets'

const EncoderClass = defineClass('java.net.URLEncoder', 'Escapes text for the query of a URL.')
const DecoderClass = defineClass('java.net.URLDecoder', 'Reads text that was escaped for the query of a URL.')

const CHARSET_PARAMETERS = ["String charset = 'UTF-8'", 'Charset charset']

export function percentEncoded(text: string, charset?: string | Charset): string {
  return Buffer.from(encodeText(text, charset)).toString('hex').toUpperCase().replace(/../g, '%$&')
}

export function percentDecoded(text: string, charset?: string | Charset): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    decodeText(Buffer.from(escapes.replaceAll('%', ''), 'hex'), charset),
  )
}

function encode(text: string, charset?: string | Charset): string {
  return text.replace(/[^\w.* -]+/g, (run) => percentEncoded(run, charset)).replaceAll(' ', '+')
}

function decode(text: string, charset?: string | Charset): string {
  const [, digits] = /%(?![\da-f]{2})(.{0,2})/is.exec(text) ?? []
  if (digits === undefined) return percentDecoded(text.replaceAll('+', ' '), charset)
  if (digits.length < 2) raise(IllegalArgumentException, 'URLDecoder: Incomplete trailing escape (%) pattern')
  const fault = `Error at index ${digits.search(/[^\da-f]/i)} in: "${digits}"`
  return raise(IllegalArgumentException, `URLDecoder: Illegal hex characters in escape (%) pattern - ${fault}`)
}

declare(EncoderClass, () =>
  CHARSET_PARAMETERS.map((charset) =>
    staticMethod(`String encode(String text, ${charset})`, 'With `+` for a space and `%26` for `&`.', encode),
  ),
)

declare(DecoderClass, () =>
  CHARSET_PARAMETERS.map((charset) =>
    staticMethod(`String decode(String text, ${charset})`, 'With a space for `+` and `&` for `%26`.', decode),
  ),
)
