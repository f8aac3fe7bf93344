import { CharSequenceClass, ComparableClass, SerializableClass } from '../../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod, type Declaration } from '../../../runtime/declare'
import { hashOf } from '../../../runtime/equality'
import { defineException, ExceptionClass, IllegalArgumentException, raise } from '../../../runtime/exceptions'
import type { GroovyClass } from '../../../runtime/groovy-class'
import { compareStrings } from '../../../runtime/ordering'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { isOpaque, joinAddress, marked, normalizedPath, resolveAddress, schemeSpecificPartOf } from './address'
import { serverOf, splitAddress, type Address, type Server } from './address'
import { percentDecoded, percentEncoded } from './url-encoding'

export const UriClass = defineClass('java.net.URI', 'An address, which may be relative.', {
  implements: [ComparableClass, SerializableClass],
})
const URISyntaxException = defineException('java.net.URISyntaxException', ExceptionClass, 'A text is no URI.')

type Part = string | null

const ILLEGAL_IN_QUERY = /[^\w!~*'().;/?:@&=+$,[\]%\xa1-\uffff-]|%(?![\da-fA-F]{2})|\s/g
const ILLEGAL_IN_PATH = new RegExp(`${ILLEGAL_IN_QUERY.source}|[[\\]?]`, 'g')
const HOST_NAME = /^(\[.*\]|[a-z\d][a-z\d.-]*)$/i

export class Uri implements GroovyObject {
  readonly groovyClass = UriClass

  constructor(readonly address: Address) {}

  /** An authority that is not of the form `user@host:port` has none of the three. */
  get server(): Server {
    const server = serverOf(this.address)
    return server.host && HOST_NAME.test(server.host) ? server : { port: -1 }
  }

  /** The form in which equal addresses read the same. */
  get key(): string {
    const { scheme, authority } = this.address
    return joinAddress({ ...this.address, scheme: scheme?.toLowerCase(), authority: authority?.toLowerCase() })
  }

  toString(): string {
    return joinAddress(this.address)
  }
}

export function parseUri(text: string, exception: GroovyClass = URISyntaxException): Uri {
  const fail = (reason: string, index: number): never => raise(exception, `${reason} at index ${index}: ${text}`)
  const address = splitAddress(text)
  const { scheme, authority, path, query, fragment } = address
  if (text.startsWith(':')) fail('Expected scheme name', 0)
  const parts: [name: string, mark: string, part: string | undefined, illegal: RegExp][] = [
    ['scheme name', '', scheme && `${scheme}:`, /^[^a-z]|[^a-z\d+.:-]/i],
    ['authority', '//', authority, ILLEGAL_IN_QUERY],
    isOpaque(address) ? ['opaque part', '', path, ILLEGAL_IN_QUERY] : ['path', '', path, ILLEGAL_IN_PATH],
    [isOpaque(address) ? 'opaque part' : 'query', '?', query, ILLEGAL_IN_QUERY],
    ['fragment', '#', fragment, ILLEGAL_IN_QUERY],
  ]
  let offset = 0
  for (const [name, mark, part, illegal] of parts) {
    const index = part?.search(illegal) ?? -1
    const reason = part?.[index] === '%' ? 'Malformed escape pair' : `Illegal character in ${name}`
    if (index >= 0) fail(reason, name === 'authority' ? offset + mark.length : offset + mark.length + index)
    offset += marked(mark, part).length
  }
  if (scheme && schemeSpecificPartOf(address) === '') fail('Expected scheme-specific part', scheme.length + 1)
  if (authority === '' && text.endsWith('//')) fail('Expected authority', text.length)
  return new Uri(address)
}

function quoted(part: Part, illegal = ILLEGAL_IN_QUERY): string | undefined {
  return part?.replace(illegal, (character) => percentEncoded(character))
}

function fromParts(scheme: Part, authority: Part, path: Part, query: Part, fragment: Part): Uri {
  const text = joinAddress({
    scheme: scheme ?? undefined,
    authority: quoted(authority),
    path: quoted(path?.replaceAll('%', '%25') ?? '', ILLEGAL_IN_PATH) ?? '',
    query: quoted(query),
    fragment: quoted(fragment),
  })
  if (scheme && path && !path.startsWith('/')) raise(URISyntaxException, `Relative path in absolute URI: ${text}`)
  return parseUri(text)
}

function relativize({ address: base }: Uri, child: Uri): Uri {
  const { scheme, authority, path, query, fragment } = child.address
  const isRelated = scheme?.toLowerCase() === base.scheme?.toLowerCase() && authority === base.authority
  if (!isRelated || isOpaque(base) || isOpaque(child.address)) return child
  const [start, whole] = [normalizedPath(base.path), normalizedPath(path)]
  const folder = start === whole || start.endsWith('/') ? start : `${start}/`
  return whole.startsWith(folder) ? new Uri({ path: whole.slice(folder.length), query, fragment }) : child
}

function escapedPart(name: string, documentation: string, read: (uri: Uri) => string | undefined): Declaration[] {
  const rawName = `raw${name[0].toUpperCase()}${name.slice(1)}`
  return [
    property(`String ${rawName}`, `${documentation}, with its escapes.`, (self: Uri) => read(self) ?? null),
    property(`String ${name}`, `${documentation}.`, (self: Uri) => {
      const part = read(self)
      return part === undefined ? null : percentDecoded(part)
    }),
  ]
}

function createUri(text: string): Uri {
  return parseUri(text, IllegalArgumentException)
}

declare(CharSequenceClass, () => [method('URI toURI()', 'The text as a URI.', parseUri)])

declare(UriClass, () => [
  constructor('URI(String text)', 'Reads the address.', parseUri),
  constructor(
    'URI(String? scheme, String? rest, String? fragment)',
    'From its parts, which it escapes.',
    (scheme: Part, rest: Part, fragment: Part) =>
      parseUri(joinAddress({ scheme: scheme ?? undefined, path: quoted(rest) ?? '', fragment: quoted(fragment) })),
  ),
  constructor(
    'URI(String? scheme, String? authority, String? path, String? query = null, String? fragment)',
    'From its parts, which it escapes.',
    fromParts,
  ),
  constructor(
    'URI(String? scheme, String? user, String? host, int port, String? path, String? query, String? fragment)',
    'From its parts, which it escapes.',
    (scheme: Part, user: Part, host: Part, port: number, ...rest: [Part, Part, Part]) =>
      fromParts(scheme, host && (user === null ? '' : `${user}@`) + host + (port < 0 ? '' : `:${port}`), ...rest),
  ),
  staticMethod('URI create(String text)', 'Reads the address.', createUri),
  property('String scheme', 'Such as `https`.', (self: Uri) => self.address.scheme ?? null),
  property('String host', 'The name of the server.', (self: Uri) => self.server.host ?? null),
  property('int port', 'The port, or -1.', (self: Uri) => self.server.port),
  property('boolean absolute', 'Whether it has a scheme.', (self: Uri) => self.address.scheme !== undefined),
  property('boolean opaque', 'Whether no `/` follows its scheme.', (self: Uri) => isOpaque(self.address)),
  ...escapedPart('authority', 'The user, the host and the port', ({ address }) => address.authority || undefined),
  ...escapedPart('userInfo', 'What precedes the `@`', ({ server }) => server.userInfo),
  ...escapedPart('path', 'The path', ({ address }) => (isOpaque(address) ? undefined : address.path)),
  ...escapedPart('query', 'What follows the `?`', ({ address }) => (isOpaque(address) ? undefined : address.query)),
  ...escapedPart('fragment', 'What follows the `#`', ({ address }) => address.fragment),
  ...escapedPart('schemeSpecificPart', 'All but scheme and fragment', ({ address }) => schemeSpecificPartOf(address)),
  ...['URI', 'String'].map((type) =>
    method(`URI resolve(${type} link)`, 'Where the link leads from here.', (self: Uri, link: Uri | string) => {
      return new Uri(resolveAddress(self.address, (typeof link === 'string' ? createUri(link) : link).address))
    }),
  ),
  method('URI relativize(URI other)', 'The other without this one at its start.', relativize),
  method('URI normalize()', 'Without `.` and `..` in its path.', (self: Uri) =>
    isOpaque(self.address) ? self : new Uri({ ...self.address, path: normalizedPath(self.address.path) }),
  ),
  method('String toString()', 'The address.', (self: Uri) => self.toString()),
  method('String toASCIIString()', 'The address with all that is not ASCII escaped.', (self: Uri) =>
    self.toString().replace(/[\x80-\uffff]+/g, (run) => percentEncoded(run.normalize('NFC'))),
  ),
  method('int compareTo(URI other)', 'Negative, zero or positive.', (self: Uri, other: Uri) =>
    compareStrings(self.key, other.key),
  ),
  method('boolean equals(Object other)', 'Whether it is the same address.', (self: Uri, other: Value) => {
    return other instanceof Uri && self.key === other.key
  }),
  method('int hashCode()', 'The hash code.', (self: Uri) => hashOf(self.key)),
])
