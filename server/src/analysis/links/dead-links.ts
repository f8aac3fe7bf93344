/** Finds the links that lead nowhere in the built site. */
import type { PlannedFile } from '../../build/planned-output'
import type { LinkAdvice } from '../../site/links/link-advice'
import { filesFor, folderOf, splitUrl } from '../../site/links/link-paths'
import { extensionOf, resolvePath } from '../../source/paths'
import type { Place } from '../../source/source-file'
import { nearNames } from '../../source/suggestions'
import type { Finding } from '../edits'
import { Addresses, type Destination } from '../html/addresses'
import { spellLink } from '../html/spelling'
import { isHtml, type WrittenLink } from '../html/written-links'
import type { BuiltSite } from './built-site'
import { fixesFor, type Correction } from './link-fixes'
import { LinkPlaces } from './link-places'

export interface OutsideLink {
  readonly url: string
  place(): Place
}

export interface DeadLink extends Finding {
  /** What it names, in the output where that is known. */
  readonly missing: string
}

interface Fault extends Pick<DeadLink, 'code' | 'message' | 'missing'> {
  readonly correction?: Correction
}

/** Browsers or scripts know these, and no element has to. */
const OWN_ANCHOR = /^(?:top$|[!/]|:~:)|[=&]/i
/** A list of every page for each of thousands of dead links would take minutes. */
const MAX_HINTS = 50
const MAX_NAMED = 3

export class LinkCheck {
  readonly outside: OutsideLink[] = []
  private readonly addresses: Addresses
  private readonly places: LinkPlaces
  private readonly destinations = new Map<string, ReturnType<Addresses['resolve']>>()
  private readonly faults = new Map<Destination, Fault | undefined>()
  private readonly nearPaths = new Map<string, string | undefined>()

  /**
   * @param otherTargets the absolute paths of what other builds write, whose folders may lie in or around this one's
   */
  constructor(
    private readonly site: BuiltSite,
    private readonly otherTargets: ReadonlySet<string>,
  ) {
    this.addresses = new Addresses(site.plan.siteSpec)
    this.places = new LinkPlaces(site, site.surroundings)
  }

  deadLinksIn(file: PlannedFile): DeadLink[] {
    const document = this.site.documentOf(file)
    if (!document) return []
    const from = this.addresses.urlOf(file.targetPath, document.base)
    const folder = from.href.replace(/[^/]*$/, '')
    const { site } = this
    const placeOf = this.places.in(file)
    const counts = new Map<string, number>()
    function report(link: WrittenLink, path: string | undefined, { correction, ...fault }: Fault): DeadLink[] {
      // A page that has one dead link twice has it from two places.
      const count = (counts.get(fault.message) ?? 0) + 1
      counts.set(fault.message, count)
      const { place, notes } = placeOf(link, path, `${count} ${fault.message}`)
      const isOwn = place.file.path === ('page' in file ? file.page.sourceFile : 'source' in file && file.source)
      const fixes = correction && fixesFor(place, correction, folderOf(file.targetPath), isOwn)
      const advice =
        fault.code === 'dead-link'
          ? site.plan.adviceOnLink?.(place.file.path, place.file.textOf(place.span))
          : undefined
      return [{ ...fault, severity: 'warning', place, notes, fixes, ...(advice && advised(link, place, advice)) }]
    }
    return document.links.flatMap((link) => {
      const key = `${/^[?#]/.test(link.url) ? from.href : folder}\0${link.kind}\0${link.url}`
      if (!this.destinations.has(key)) this.destinations.set(key, this.addresses.resolve(link.url, from))
      const destination = this.destinations.get(key)
      if (destination === 'malformed') {
        return report(link, undefined, { code: 'dead-link', message: `'${link.url}' is no URL.`, missing: link.url })
      }
      if (!destination) return []
      const { path, fullUrl } = destination
      if (fullUrl && (path === undefined || path.startsWith('..'))) {
        this.outside.push({ url: fullUrl, place: () => placeOf(link, undefined, fullUrl).place })
      }
      if (!this.faults.has(destination)) this.faults.set(destination, this.faultOf(link, destination))
      const fault = this.faults.get(destination)
      return fault ? report(link, path, fault) : []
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
      const dead = (message: string): Fault => ({ code: 'dead-link', message, missing: url })
      // Beside a site in a sub-folder there may be others.
      const meant = url.replace(/^\/+|[?#].*/g, '')
      if (!addresses.isPlaced) return dead(`This ${kind} leads above the root of the site.`)
      if (!url.startsWith('/') || meant === '' || !site.find(filesFor(meant))) return undefined
      return dead(`This ${kind} leaves out '${addresses.basePath}', where the site stands.`)
    }
    const target = site.find(filesFor(path))
    if (!target) {
      const missing = path || 'index.html'
      const fault = { code: 'dead-link', message: `This ${kind} leads nowhere: the site has no '${missing}'.`, missing }
      return withHint(fault, 'path', path, this.nearPath(path))
    }
    if (anchor === '' || OWN_ANCHOR.test(anchor) || !isHtml(target.targetPath)) return undefined
    const anchors = site.documentOf(target)?.anchors
    if (!anchors || anchors.has(anchor)) return undefined
    const message = `'${target.targetPath}' has no '#${anchor}'.`
    const fault = { code: 'dead-anchor', message, missing: `${target.targetPath}#${anchor}` }
    return withHint(fault, 'anchor', anchor, nearNames(anchor, anchors).at(0))
  }

  private nearPath(path: string): string | undefined {
    if (!this.nearPaths.has(path) && this.nearPaths.size < MAX_HINTS) {
      const nearest = (wanted: string): string | undefined =>
        nearNames(
          wanted,
          [...this.site.planned.keys()].flatMap((target) => inFormOf(wanted, target) ?? []),
        ).at(0)
      const pretty = path.replace(/(?<!(?:^|\/)index)\.html$/, '/')
      const isMadePretty = pretty !== path && this.site.planned.has(`${pretty}index.html`)
      this.nearPaths.set(
        path,
        isMadePretty ? pretty : (nearest(path) ?? (pretty === path ? undefined : nearest(pretty))),
      )
    }
    return this.nearPaths.get(path)
  }
}

/** For a link of a text that names a file from the text's own. */
function advised(
  { kind }: WrittenLink,
  place: Place,
  advice: LinkAdvice,
): Pick<DeadLink, 'message' | 'fixes' | 'missing'> {
  const [typed] = splitUrl(place.file.textOf(place.span))
  const start = `This ${kind} leads nowhere:`
  if ('reason' in advice) return { message: `${start} ${advice.reason}.`, fixes: [], missing: typed }
  const meant = folderOf(typed) + spellLink(advice.nearName, 'url', place)
  const edit = { place: place.file.at({ start: place.span.start, end: place.span.start + typed.length }), text: meant }
  const fixes = [{ title: `Change to '${meant}'`, edits: [edit] }]
  return { message: `${start} there is no file '${typed}'. Did you mean '${meant}'?`, fixes, missing: typed }
}

/** A target as a link of the same form as this one names it. `undefined` where it is of another kind. */
function inFormOf(path: string, target: string): string | undefined {
  if (extensionOf(path) !== '' && !path.endsWith('/'))
    return extensionOf(target) === extensionOf(path) ? target : undefined
  if (extensionOf(target) !== '.html') return undefined
  if (target.endsWith('/index.html')) return target.replace(path.endsWith('/') ? /index\.html$/ : /\/index\.html$/, '')
  return path.endsWith('/') ? target : target.replace(/\.html$/, '')
}

function withHint(fault: Fault, part: Correction['part'], dead: string, near: string | undefined): Fault {
  if (near === undefined) return fault
  return { ...fault, message: `${fault.message} Did you mean '${near}'?`, correction: { part, dead, near } }
}

/** One warning for each place, which counts the others that it stands for. */
export function onePerPlace(links: readonly DeadLink[]): Finding[] {
  const byPlace = new Map<string, Map<string, DeadLink>>()
  for (const link of links) {
    const key = `${link.code} ${link.place.span.start} ${link.place.file.path}`
    const own = byPlace.get(key) ?? new Map<string, DeadLink>()
    byPlace.set(key, own)
    if (!own.has(link.missing)) own.set(link.missing, link)
  }
  return Array.from(byPlace.values(), (own) => {
    const [first, ...others] = own.values()
    if (others.length === 0) return first
    const named = others.slice(0, MAX_NAMED).map(({ missing }) => `'${missing}'`)
    const list = named.join(', ') + (others.length > MAX_NAMED ? ` and ${others.length - MAX_NAMED} more` : '')
    const message = `${first.message}\n${own.size} links from here lead nowhere: also ${list}.`
    return { ...first, message, fixes: [] }
  })
}
