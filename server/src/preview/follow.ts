/** Which page to show for the file that the user is editing. */
import { parseUrl } from '../analysis/html/addresses'
import type { PlannedFile } from '../build/planned-output'
import type { PlannedPage } from '../build/project'
import type { ProjectOptions } from '../site/running/project-options'
import { extensionOf, pathBelow } from '../source/paths'
import { languageOf } from '../templates/languages'
import { addressOfPage, isHtmlPage, typeOf } from './answering'
import { prepareHtml } from './prepare-html'
import { TEXT_PARAMETER } from './protocol'
import type { ServedFiles } from './served-files'
import { changeCssUrls, SiteUrls } from './site-urls'

/** In milliseconds. Rendering all of a large site for a part that nothing uses would hold up the preview. */
const SEARCH_TIME = 2000
const SERVER = 'http://preview/'

export class Following {
  private readonly urls: SiteUrls
  private readonly current: PlannedPage | undefined

  /** @param address of what is shown now, if anything is */
  constructor(
    private readonly files: ServedFiles,
    private readonly options: ProjectOptions,
    private readonly address: string | undefined,
  ) {
    this.urls = new SiteUrls(files.plan.siteSpec.baseUrl, '/')
    this.current = address === undefined ? undefined : files.pageAt(address)
  }

  /** @param path absolute */
  addressFor(path: string): string {
    const { pages, texts, assets } = this.files.plan
    const own = pages.filter(({ sourceFile }) => sourceFile === path)
    const ownHtml = own.filter(isHtmlPage)
    if (ownHtml.length > 0) return this.addressOf(ownHtml.find((page) => page === this.current) ?? ownHtml[0])
    const asset = assets.find(({ sourceFile }) => sourceFile === path)
    if (asset && typeOf(asset.targetPath) === 'text/html') return this.urls.addressOf(asset.targetPath)

    const text = texts().find(({ sourceFile }) => sourceFile === path)
    const target = (own[0] ?? asset)?.targetPath ?? pathBelow(this.files.plan.outputDir, path)
    let user: PlannedPage | undefined
    if (target !== undefined) user = this.search(path, (page) => this.loads(page, target))
    else if (text || this.mayBeRendered(path)) {
      user = this.search(path, (page) => this.files.render(page).usedFiles.has(path))
    }
    if (user) return this.addressOf(user)

    if (own.length > 0) return this.addressOf(own[0])
    if (!text) return this.address ?? this.home()
    const query = new URLSearchParams({ [TEXT_PARAMETER]: pathBelow(this.options.root, path) ?? path })
    return `${this.urls.addressOf(text.sourcePath)}?${query}`
  }

  /** The script, the sitemap and the classes bear on every page. */
  private mayBeRendered(path: string): boolean {
    const name = pathBelow(this.options.root, path) ?? path
    if (/^(?:[^/]+\.groovy$|buildSrc\/)/.test(name)) return false
    return languageOf(path) !== undefined || extensionOf(path) === '.html' || /^(?:parts|includes|html)\//.test(name)
  }

  private home(): string {
    const pages = this.files.plan.pages.filter(isHtmlPage)
    const page = pages.find(({ targetPath }) => targetPath === 'index.html') ?? pages.at(0)
    return this.urls.addressOf(page?.targetPath ?? '')
  }

  private addressOf(page: PlannedPage): string {
    if (page === this.current && this.address !== undefined) return this.address
    return addressOfPage(this.urls, page.targetPath)
  }

  /** Tries the current page, then one page of each template, before any others. */
  private search(path: string, uses: (page: PlannedPage) => boolean): PlannedPage | undefined {
    const all = this.files.plan.pages
    const pages = [...all.filter(({ targetPath }) => targetPath === 'index.html'), ...all.filter(isHtmlPage), ...all]
    const byTemplate = new Map<string | undefined, PlannedPage>()
    for (const page of pages) if (!byTemplate.has(page.templateFile)) byTemplate.set(page.templateFile, page)
    const deadline = Date.now() + SEARCH_TIME
    for (const page of new Set([this.current, byTemplate.get(path), ...byTemplate.values(), ...pages])) {
      if (page && uses(page)) return page
      if (page !== this.current && Date.now() > deadline) break
    }
    return undefined
  }

  /** Whether the page names the file, itself or through its style sheets. A page that fails might. */
  private loads(page: PlannedPage, target: string): boolean {
    const { html } = this.files.render(page)
    if (html === undefined || !isHtmlPage(page)) return html === undefined && page === this.current
    const addresses = new Set<string>()
    const collectFrom = (base: string) => (url: string) => {
      const { href = '' } = parseUrl(this.urls.localize(url), SERVER + base) ?? {}
      if (href.startsWith(SERVER)) addresses.add(href.slice(SERVER.length))
      return url
    }
    prepareHtml({ text: html, origins: [] }, this.options.root, collectFrom(this.urls.addressOf(page.targetPath)))
    for (const address of addresses) {
      const targets = this.urls.targetsOf(address)
      if (targets.includes(target)) return true
      const sheet = typeOf(targets[0]) === 'text/css' ? this.files.find(targets) : undefined
      if (sheet) changeCssUrls(this.textOf(sheet), collectFrom(address))
    }
    return false
  }

  private textOf(file: PlannedFile): string {
    if ('page' in file) return this.files.render(file.page).html ?? ''
    return 'source' in file
      ? (this.options.fileSystem.readText(file.source) ?? '')
      : Buffer.from(file.content).toString()
  }
}
