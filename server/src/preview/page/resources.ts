import { OWN_FOLDER } from '../protocol'
import { addressOf } from './settings'

const VERSION_PARAMETER = 'ssg-version'
/** What scripts fetch is theirs to fetch again, and a page in a frame looks after itself. */
const NOT_PART_OF_PAGE = new Set(['fetch', 'xmlhttprequest', 'beacon', 'iframe'])
/** In milliseconds. A style sheet may import one from a host that never answers. */
const LONGEST_SWAP = 3000

/** The files of the site that the page has loaded. */
export class Resources {
  private readonly loaded = new Set<string>()
  private readonly observer = new PerformanceObserver((list) => this.add(list.getEntries()))

  /** @param onLoad told each one, with the status of its answer where the browser gives that */
  constructor(private readonly onLoad: (address: string, status: number | undefined) => void) {
    this.observer.observe({ type: 'resource', buffered: true })
  }

  get addresses(): string[] {
    this.add(this.observer.takeRecords())
    return [...this.loaded]
  }

  private add(entries: PerformanceEntryList): void {
    for (const { name, initiatorType, responseStatus } of entries as PerformanceResourceTiming[]) {
      const address = fileAt(name)
      if (!address || address.startsWith(OWN_FOLDER) || NOT_PART_OF_PAGE.has(initiatorType)) continue
      this.loaded.add(address)
      this.onLoad(address, responseStatus)
    }
  }
}

export function isScript(address: string): boolean {
  return /\.[cm]?js$/i.test(address)
}

/** Any style sheet may import a changed file or show it as an image, so all are loaded again. */
export async function reloadResources(addresses: readonly string[], version: number): Promise<void> {
  if (addresses.length === 0) return
  for (const image of document.images) {
    if (!addresses.includes(fileAt(image.currentSrc || image.src) ?? '')) continue
    if (image.src) image.src = withVersion(image.src, version)
    image.srcset &&= withVersion(image.currentSrc, version)
  }
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent.includes('@import')) style.replaceChildren(style.textContent)
  }
  const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel~="stylesheet" i]')]
  await Promise.all(
    sheets
      .filter(({ href }) => fileAt(href))
      .map((sheet) => swap(sheet, version, addresses.includes(fileAt(sheet.href) ?? ''))),
  )
}

/** The old sheet stays until the new one is there, and for good where a mistake keeps the new one from being made. */
async function swap(sheet: HTMLLinkElement, version: number, hasChanged: boolean): Promise<void> {
  const next = sheet.cloneNode() as HTMLLinkElement
  next.href = withVersion(sheet.href, version)
  const outcome = await new Promise((resolve) => {
    for (const type of ['load', 'error']) next.addEventListener(type, () => resolve(type))
    setTimeout(resolve, next.disabled ? 0 : LONGEST_SWAP)
    sheet.after(next)
  })
  if (outcome === 'error' && !hasChanged && !hasRules(next)) next.remove()
  else sheet.remove()
}

/** A sheet also reports an error where only one of its imports has failed. */
function hasRules({ sheet }: HTMLLinkElement): boolean {
  try {
    return (sheet?.cssRules.length ?? 0) > 0
  } catch {
    return false
  }
}

function fileAt(url: string): string | undefined {
  return addressOf(url)?.replace(/[?#].*/, '')
}

function withVersion(url: string, version: number): string {
  const changed = new URL(url)
  changed.searchParams.set(VERSION_PARAMETER, String(version))
  return changed.href
}
