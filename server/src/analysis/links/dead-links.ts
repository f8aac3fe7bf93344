/** Finds the links that lead nowhere in the built site, and the source lines that wrote them. */
import { extensionOf, resolvePath } from '../../source/paths'
import { warningAt, type Problem } from '../../source/problem'
import { SourceFile, type Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { originAt } from '../../templates/tracing/origins'
import { Addresses, filesFor, type Destination } from './addresses'
import { isHtml, type BuiltFile, type BuiltSite } from './built-site'
import type { WrittenLink } from './written-links'

export interface OutsideLink {
  readonly url: string
  place(): Place
}

interface Fault {
  readonly code: string
  readonly message: string
}

/** Browsers or scripts know these, and no element has to. */
const OWN_ANCHOR = /^(?:top$|[!/]|:~:)|[=&]/i
const SEARCHED_LENGTH = 400
/** A list of every page for each of thousands of dead links would take minutes. */
const MAX_HINTS = 50

export class LinkCheck {
  readonly outside: OutsideLink[] = []
  private readonly addresses: Addresses
  private readonly destinations = new Map<string, ReturnType<Addresses['resolve']>>()
  private readonly faults = new Map<Destination, Fault | undefined>()
  /** Where a template or part wrote a dead link, which need not be traced again for its other pages. */
  private readonly sharedPlaces = new Map<string, Place>()
  private hintCount = 0

  /**
   * @param otherTargets the absolute paths of what other builds write, whose folders may lie in or around this one's
   */
  constructor(
    private readonly site: BuiltSite,
    private readonly otherTargets: ReadonlySet<string>,
  ) {
    this.addresses = new Addresses(site.plan.siteSpec)
  }

  problemsIn(file: BuiltFile): Problem[] {
    const document = this.site.documentOf(file)
    if (!document) return []
    const from = this.addresses.urlOf(file.targetPath, document.base)
    const folder = from.href.replace(/[^/]*$/, '')
    const placeOf = this.locatorFor(file)
    return document.links.flatMap((link) => {
      const key = `${/^[?#]/.test(link.url) ? from.href : folder}\0${link.kind}\0${link.url}`
      if (!this.destinations.has(key)) this.destinations.set(key, this.addresses.resolve(link.url, from))
      const destination = this.destinations.get(key)
      if (destination === 'malformed') {
        return [warningAt(placeOf(link, link.url), 'dead-link', `'${link.url}' is no URL.`)]
      }
      if (!destination) return []
      const { path, fullUrl } = destination
      if (fullUrl && (path === undefined || path.startsWith('..'))) {
        this.outside.push({ url: fullUrl, place: () => placeOf(link, fullUrl) })
      }
      if (!this.faults.has(destination)) this.faults.set(destination, this.faultOf(link, destination))
      const fault = this.faults.get(destination)
      return fault ? [warningAt(placeOf(link, fault.message), fault.code, fault.message)] : []
    })
  }

  private faultOf({ kind, url }: WrittenLink, { path, anchor }: Destination): Fault | undefined {
    const { site, addresses } = this
    if (path === undefined) return undefined
    const ofOtherBuild = filesFor(path).some((target) =>
      this.otherTargets.has(resolvePath(site.plan.outputDir, target)),
    )
    if (ofOtherBuild && !site.find(filesFor(path))) return undefined
    if (path === '..' || path.startsWith('../')) {
      // Beside a site in a sub-folder there may be others.
      const meant = url.replace(/^\/+|[?#].*/g, '')
      if (!addresses.isPlaced) return { code: 'dead-link', message: `This ${kind} leads above the root of the site.` }
      if (!url.startsWith('/') || meant === '' || !site.find(filesFor(meant))) return undefined
      return { code: 'dead-link', message: `This ${kind} leaves out '${addresses.basePath}', where the site stands.` }
    }
    const target = site.find(filesFor(path))
    if (!target) {
      const hint = this.hintFor(path)
      return {
        code: 'dead-link',
        message: `This ${kind} leads nowhere: the site has no '${path || 'index.html'}'.${hint}`,
      }
    }
    if (anchor === '' || OWN_ANCHOR.test(anchor) || !isHtml(target.targetPath)) return undefined
    const anchors = site.documentOf(target)?.anchors
    if (!anchors || anchors.has(anchor)) return undefined
    return { code: 'dead-anchor', message: `'${target.targetPath}' has no '#${anchor}'.${didYouMean(anchor, anchors)}` }
  }

  private hintFor(path: string): string {
    if (this.hintCount++ >= MAX_HINTS) return ''
    const extension = extensionOf(path) || '.html'
    const alike = [...this.site.planned.keys()].filter((known) => extensionOf(known) === extension)
    return didYouMean(path, alike)
  }

  /** @returns takes a link and what tells its fault from others */
  private locatorFor(file: BuiltFile): (link: WrittenLink, fault: string) => Place {
    if (!('page' in file)) {
      return ({ url, offset }) =>
        new SourceFile('source' in file ? file.source : file.targetPath, this.site.textOf(file) ?? '').at({
          start: offset,
          end: offset + url.length,
        })
    }
    const { page } = file
    let traced: ReturnType<BuiltSite['trace']> | undefined
    return ({ url, offset }, fault) => {
      const key = `${page.templateFile}\0${fault}`
      const known = this.sharedPlaces.get(key)
      if (known) return known
      traced ??= this.site.trace(page)
      const place = narrowed(
        originAt({ text: traced.html ?? '', origins: traced.origins }, offset)?.place ?? page.place,
        url,
      )
      if (!/\.(?:md|adoc|asciidoc)$/i.test(place.file.path)) this.sharedPlaces.set(key, place)
      return place
    }
  }
}

/** To the URL itself, where it stands on the line as it does in the page. */
function narrowed({ file, span }: Place, url: string): Place {
  const line = file.lineSpan(file.lineAndColumn(span.start).line)
  const text = file.textOf({
    start: span.start,
    end: Math.min(Math.max(line.end, span.end), span.start + SEARCHED_LENGTH),
  })
  const written = [url, url.replace(/^(?:\.\.\/)+/, ''), url.replace(/.*#/, '')].find(
    (each) => each !== '' && text.includes(each),
  )
  if (written === undefined) return file.at(span)
  const start = span.start + text.indexOf(written)
  return file.at({ start, end: start + written.length })
}
