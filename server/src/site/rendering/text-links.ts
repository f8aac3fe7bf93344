/** Writes the links of a text for the page that shows it. */
import { escapeHtml, unescapeHtml } from '../../source/html-escapes'
import { localUrlsIn } from '../../texts/html-urls'
import type { Destination, LinkLookup } from '../links/link-lookup'
import { decode, folderOf, FULL_URL, joinLink, splitUrl } from '../links/link-paths'
import type { SiteActivity } from '../running/activity'
import type { Build } from '../running/build'
import type { Text } from '../sources/text'
import { isHtmlTarget } from '../tasks/target-paths'
import type { Replacement } from './spliced-text'
import { encodeFileName, UrlBuilder } from './url-builder'

export class TextLinks {
  /** `undefined` where the HTML is not for a browser to show at the page's address, as in a feed. */
  private readonly htmlPage: string | undefined
  private readonly page: string

  constructor(
    private readonly text: Text,
    private readonly lookup: LinkLookup,
    private readonly build: Build,
    private readonly activity: SiteActivity,
  ) {
    this.page = activity.page?.targetPath ?? ''
    this.htmlPage = activity.page && isHtmlTarget(this.page) ? this.page : undefined
  }

  replacementsIn(html: string): Replacement[] {
    return localUrlsIn(html).flatMap((span) => {
      const text = this.htmlOf(unescapeHtml(html.slice(span.start, span.end)))
      return text === undefined ? [] : [{ ...span, text }]
    })
  }

  /** As an attribute holds it; `undefined` where it stays as it is. */
  htmlOf(url: string): string | undefined {
    return this.respell(url)?.replaceAll('&', '&amp;').replaceAll('"', '%22').replaceAll("'", '%27')
  }

  /** The link for Hugo's `ref`, as an attribute holds it. */
  referenceTo(name: string): string {
    const [path, rest] = splitUrl(name)
    const found = path === '' ? undefined : (this.find(path) ?? this.lookup.findByName(path))
    return escapeHtml(found ? this.urlOf(found) + rest : name)
  }

  /** The path in the output, as `urlBuilder` takes it. */
  targetOf(name: string): string {
    if (FULL_URL.test(name)) return name
    const [path, rest] = splitUrl(name)
    const whole = rest === '' ? undefined : this.find(encodeFileName(name))
    const found = whole ?? this.find(path)
    if (!found)
      return this.build.tasks.targets.has(path) ? name : this.lookup.inOutput(this.text, path, this.page) + rest
    const { targetPath } = found
    return (/[%#?\\]/.test(targetPath) ? encodeFileName(targetPath) : targetPath) + (whole ? '' : rest)
  }

  private respell(url: string): string | undefined {
    const { build, htmlPage } = this
    const [path, rest] = splitUrl(url)
    const isFromRoot = path.startsWith('/')
    // While the build is planned, it is not known what a link reaches as it is.
    if (!build.tasks.isClosed || (isFromRoot && !build.urls.has('fromSiteRoot'))) return undefined
    const found = this.find(path)
    if (!found || found.isAsTyped) return isFromRoot ? this.startOfSite() + url : undefined
    const isRight =
      htmlPage !== undefined && !isFromRoot && joinLink(folderOf(htmlPage), decode(path)) === found.targetPath
    return isRight ? undefined : this.urlOf(found) + rest
  }

  private urlOf({ targetPath }: Destination): string {
    const urls = new UrlBuilder(this.build, this.page)
    return urls[this.htmlPage === undefined ? 'absolute' : 'relative'](encodeFileName(targetPath))
  }

  private find(path: string): Destination | undefined {
    const { reads, used } = this.activity
    reads?.note('texts')
    const found = this.lookup.find(this.text, path, this.page)
    if (!found || 'reason' in found) return undefined
    if (found.copyOf !== undefined) used?.add(found.copyOf)
    return found
  }

  /** Without a final `/`. */
  private startOfSite(): string {
    const base = this.build.siteSpec.baseUrl.replace(/\/+$/, '')
    return this.htmlPage === undefined ? base : base.replace(/^(?:[a-z]+:)?\/\/[^/]*|^[^/]+/i, '')
  }
}
