/** URLs as values. Nothing here reaches the network. */
import { CharSequenceClass, SerializableClass } from '../../../runtime/core-classes'
import { constructor, declare, method, property } from '../../../runtime/declare'
import { hashOf } from '../../../runtime/equality'
import { defineException, IllegalArgumentException, IOException, raise } from '../../../runtime/exceptions'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { trim } from '../../trim'
import { joinAddress, marked, resolveAddress, serverOf, splitAddress, type Address } from './address'
import { parseUri, UriClass, type Uri } from './uri'

export const UrlClass = defineClass('java.net.URL', 'An absolute address. Only one with `file:` can be read.', {
  implements: [SerializableClass],
})
const MalformedURLException = defineException('java.net.MalformedURLException', IOException, 'A text is no URL.')

const DEFAULT_PORTS = new Map(Object.entries({ http: 80, https: 443, ftp: 21, file: -1, jar: -1, mailto: -1 }))

export class Url implements GroovyObject {
  readonly groovyClass = UrlClass
  readonly address: Address
  readonly protocol: string
  readonly defaultPort: number

  constructor(address: Address) {
    if (!address.scheme) raise(MalformedURLException, `no protocol: ${joinAddress(address)}`)
    this.protocol = address.scheme.toLowerCase()
    this.defaultPort =
      DEFAULT_PORTS.get(this.protocol) ?? raise(MalformedURLException, `unknown protocol: ${this.protocol}`)
    this.address = { ...address, scheme: this.protocol, authority: address.authority || undefined }
  }

  toString(): string {
    return joinAddress(this.address)
  }
}

function parseUrl(text: string): Url {
  return new Url(splitAddress(trim(text)))
}

function resolveUrl(base: Url, link: string): Url {
  const child = splitAddress(trim(link))
  return joinAddress(child) === '' ? base : new Url(resolveAddress(base.address, child))
}

declare(CharSequenceClass, () => [method('URL toURL()', 'The text as a URL.', parseUrl)])

declare(UriClass, () => [
  method('URL toURL()', 'The address as a URL.', ({ address }: Uri) =>
    address.scheme ? new Url(address) : raise(IllegalArgumentException, 'URI is not absolute'),
  ),
])

declare(UrlClass, () => [
  constructor('URL(String text)', 'Reads the address.', parseUrl),
  constructor('URL(URL base, String link)', 'Where the link leads from the base.', resolveUrl),
  constructor(
    'URL(String protocol, String host, int port = -1, String file)',
    'From its parts.',
    (protocol: string, host: string, port = -1, file = '') =>
      parseUrl(`${protocol}://${host}${port < 0 ? '' : `:${port}`}${file}`),
  ),
  property('String protocol', 'Such as `https`.', (self: Url) => self.protocol),
  property('String authority', 'The user, the host and the port.', (self: Url) => self.address.authority ?? null),
  property('String userInfo', 'What precedes the `@`.', (self: Url) => serverOf(self.address).userInfo ?? null),
  property('String host', 'The name of the server.', (self: Url) => serverOf(self.address).host ?? ''),
  property('int port', 'The port, or -1.', (self: Url) => serverOf(self.address).port),
  property('int defaultPort', 'The usual port of the protocol.', (self: Url) => self.defaultPort),
  property('String path', 'The path.', (self: Url) => self.address.path),
  property('String file', 'The path and the query.', ({ address }: Url) => address.path + marked('?', address.query)),
  property('String query', 'What follows the `?`.', (self: Url) => self.address.query ?? null),
  property('String ref', 'What follows the `#`.', (self: Url) => self.address.fragment ?? null),
  method('URI toURI()', 'The address as a URI.', (self: Url) => parseUri(self.toString())),
  method('String toString()', 'The address.', (self: Url) => self.toString()),
  method('String toExternalForm()', 'The address.', (self: Url) => self.toString()),
  method('boolean equals(Object other)', 'Whether it is the same address.', (self: Url, other: Value) => {
    return other instanceof Url && self.toString() === other.toString()
  }),
  method('int hashCode()', 'The hash code.', (self: Url) => hashOf(self.toString())),
])
