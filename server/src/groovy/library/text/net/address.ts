/** The parts of a URI or a URL, by the rules of RFC 2396, which Java follows. */

export interface Address {
  readonly scheme?: string
  readonly authority?: string
  /** For an opaque address such as `mailto:a@b`, all that follows the scheme. */
  readonly path: string
  readonly query?: string
  readonly fragment?: string
}

export interface Server {
  readonly userInfo?: string
  readonly host?: string
  readonly port: number
}

const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s

export function splitAddress(text: string): Address {
  const [, scheme, authority, path = '', query, fragment] = PARTS.exec(text) ?? []
  return { scheme, authority, path, query, fragment }
}

export function serverOf({ authority = '' }: Address): Server {
  const [, userInfo, host, port] = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(\d*))?$/s.exec(authority) ?? []
  return { userInfo, host, port: port ? Number(port) | 0 : -1 }
}

export function isOpaque({ scheme, authority, path }: Address): boolean {
  return scheme !== undefined && authority === undefined && !path.startsWith('/')
}

export function marked(mark: string, part: string | null | undefined): string {
  return part === undefined || part === null ? '' : mark + part
}

export function schemeSpecificPartOf({ authority, path, query }: Address): string {
  return marked('//', authority) + path + marked('?', query)
}

export function joinAddress(address: Address): string {
  return (address.scheme ? `${address.scheme}:` : '') + schemeSpecificPartOf(address) + marked('#', address.fragment)
}

/** Without `.` and, where something precedes them, `..`. */
export function normalizedPath(path: string): string {
  const kept: string[] = []
  let endsInFolder = false
  for (const segment of path.split('/')) {
    const goesUp = segment === '..' && kept.length > 0 && kept.at(-1) !== '..'
    endsInFolder = goesUp || segment === '' || segment === '.'
    if (goesUp) kept.pop()
    else if (!endsInFolder) kept.push(segment)
  }
  const relativeStart = kept[0]?.includes(':') ? './' : ''
  const start = path.startsWith('/') ? '/' : relativeStart
  return start + kept.join('/') + (endsInFolder && kept.length > 0 ? '/' : '')
}

export function resolveAddress(base: Address, child: Address): Address {
  if (child.scheme !== undefined || isOpaque(base)) return child
  if (child.authority !== undefined) return { ...child, scheme: base.scheme }
  const isOnlyFragment = child.path === '' && child.query === undefined && child.fragment !== undefined
  if (isOnlyFragment) return { ...base, fragment: child.fragment }
  const folder = base.path.slice(0, base.path.lastIndexOf('/') + 1) || (base.authority && child.path ? '/' : '')
  const path = child.path.startsWith('/') ? child.path : normalizedPath(folder + child.path)
  return { ...child, scheme: base.scheme, authority: base.authority, path }
}
