import { posix } from 'node:path'
import type { BuildPlan } from '../../build/project'
import { decode } from '../../site/links/link-paths'

/** Where a browser would go for a URL. */
export interface Destination {
  /**
   * Decoded and relative to the output folder. That of a folder is empty or ends in `/`, and one above the site starts
   * with `../`. `undefined` on another host.
   */
  readonly path: string | undefined
  /** Decoded and without its `#`. */
  readonly anchor: string
  /** Without the anchor; `undefined` where the site's host is not known. */
  readonly fullUrl: string | undefined
}

const UNKNOWN_HOST = 'host.invalid'
/** Without a `baseUrl` the site may stand at any depth, so a `../` too many must show rather than stop at the root. */
const UNKNOWN_FOLDER = '/%00'.repeat(16)
const FROM_ROOT = /^[/\\](?![/\\])/

/** Resolves URLs as a browser does when the site is published at its `baseUrl`. */
export class Addresses {
  /** Whether the `baseUrl` tells the folder of the site on its host. */
  readonly isPlaced: boolean
  /** Decoded, with both slashes. */
  readonly basePath: string
  private readonly root: URL

  constructor({ baseUrl }: BuildPlan['siteSpec']) {
    const typed = `${baseUrl.replace(/\/+$/, '')}/`
    const base = /^(?:https?:)?\//i.test(baseUrl) ? parseUrl(typed, `https://${UNKNOWN_HOST}`) : null
    this.isPlaced = base !== null
    this.root = base ?? new URL(`https://${UNKNOWN_HOST}${UNKNOWN_FOLDER}/`)
    this.basePath = decode(this.root.pathname)
  }

  /**
   * What the links of a file start from.
   * @param base the URL of its `<base>`
   */
  urlOf(targetPath: string, base: string | undefined): URL {
    const own = new URL(targetPath.split('/').map(encodeURIComponent).join('/'), this.root)
    return (base !== undefined && this.parse(base.trim(), own)) || own
  }

  /** `undefined` for what is no address on the web, such as `mailto:`. */
  resolve(url: string, from: URL): Destination | 'malformed' | undefined {
    const parsed = this.parse(url, from)
    if (!parsed) return 'malformed'
    if (parsed.protocol !== 'http:' && parsed.protocol !== 'https:') return undefined
    return {
      path: parsed.host === this.root.host ? this.pathOf(decode(parsed.pathname)) : undefined,
      anchor: decode(parsed.hash.slice(1)),
      fullUrl: parsed.host === UNKNOWN_HOST ? undefined : parsed.href.replace(/#.*/s, ''),
    }
  }

  private parse(url: string, from: URL): URL | null {
    const startsAtSite = !this.isPlaced && from.host === UNKNOWN_HOST && FROM_ROOT.test(url)
    return parseUrl(startsAtSite ? UNKNOWN_FOLDER + url : url, from.href)
  }

  private pathOf(pathname: string): string {
    const path = pathname.replace(/\/{2,}/g, '/')
    if (path.startsWith(this.basePath)) return path.slice(this.basePath.length)
    const relative = posix.relative(this.basePath, path)
    return relative !== '' && path.endsWith('/') ? `${relative}/` : relative
  }
}

/** As `URL.parse`, which the Node.js of VS Code 1.91 lacks. */
export function parseUrl(url: string, base: string): URL | null {
  try {
    return new URL(url, base)
  } catch {
    return null
  }
}
