import { parseUrl } from '../analysis/html/addresses'
import { decode } from '../site/links/link-paths'

const FULL_URL = /^(?:https?:)?\/\//i
const CSS_URL = /(url\(\s*["']?|@import\s*["']|image-set\(\s*["'])([^"')\s]+)/gi
const SOURCE_SET_URL = /((?:^|,)\s*)([^\s,]\S*?)(?=,?(?:\s|$))/g
const REFRESH_URL = /^(\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?)([^"']+)/i
const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'poster', 'action', 'formaction', 'data', 'background'])

type UrlChange = (url: string) => string

/** Where a site's files are in the preview: under the path of its `baseUrl`, as they will be when it is published. */
export class SiteUrls {
  /** Decoded, without a first slash and with a last one, or empty. */
  private readonly basePath: string
  private readonly host: string | undefined

  /** @param prefix the path of the server's root as the browser sees it, with both slashes */
  constructor(
    baseUrl: string,
    readonly prefix: string,
  ) {
    const base = FULL_URL.test(baseUrl) || baseUrl.startsWith('/') ? parseUrl(baseUrl, 'https://preview') : null
    this.host = FULL_URL.test(baseUrl) ? base?.host : undefined
    this.basePath = pathOf(base?.pathname ?? '')
      .replace(/^\/+|\/+$/g, '')
      .replace(/.$/, '$&/')
  }

  addressOf(targetPath: string): string {
    return (this.basePath + targetPath).split('/').map(encodeURIComponent).join('/')
  }

  /** What the address may mean in the output folder, the likelier first. */
  targetsOf(address: string): string[] {
    const path = pathOf(address)
    if (`${path}/` === this.basePath) return ['']
    return this.isUnderBase(address) ? [...new Set([path.slice(this.basePath.length), path])] : [path]
  }

  isUnderBase(address: string): boolean {
    return pathOf(address).startsWith(this.basePath)
  }

  /** Leads a root-absolute URL, or one under `baseUrl`, to the preview. */
  readonly localize: UrlChange = (url) => {
    const written = url.trim()
    if (!FULL_URL.test(written)) return written.startsWith('/') ? this.prefix + written.slice(1) : url
    const parsed = parseUrl(written, 'https://preview')
    if (!parsed || parsed.host !== this.host) return url
    const path = parsed.pathname.replace(/^\/+/, '')
    return this.isUnderBase(`${path}/`) ? this.prefix + path + parsed.search + parsed.hash : url
  }
}

/** The decoded path of an address. */
export function pathOf(address: string): string {
  return decode(address.replace(/[?#].*/s, ''))
}

export function queryOf(address: string): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(address)?.[1])
}

export function changeCssUrls(css: string, change: UrlChange): string {
  return changeMatches(css, CSS_URL, change)
}

/** Gives the value as it is where the attribute holds no URL. */
export function changeAttributeUrls(tag: string, name: string, value: string, change: UrlChange): string {
  if (URL_ATTRIBUTES.has(name)) return change(value)
  if (name === 'style') return changeCssUrls(value, change)
  if (name === 'srcset' || name === 'imagesrcset') return changeMatches(value, SOURCE_SET_URL, change)
  return tag === 'meta' && name === 'content' ? changeMatches(value, REFRESH_URL, change) : value
}

function changeMatches(text: string, pattern: RegExp, change: UrlChange): string {
  return text.replace(pattern, (_match, before: string, url: string) => before + change(url))
}
