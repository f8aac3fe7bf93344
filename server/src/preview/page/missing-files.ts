import { createElement, Layer } from './layer'
import style from './overlay.css'
import { addressOf, urlOf } from './settings'

const MAX_LISTED = 50
const ADVICE =
  'The site has no such files. If another tool makes them, run it, and have it write to assets/ or to the output folder.'
/** The site's scripts may replace it. */
const fetch = window.fetch.bind(window)

/** Names the style sheets, scripts and images that the page asked for in vain, which is why it looks as it does. */
export class MissingFiles {
  private readonly addresses = new Set<string>()
  /** Those that the page has named and names no more. An answer for one of them may still be on its way. */
  private readonly dropped = new Set<string>()
  private readonly layer = new Layer('ssg-missing', style)
  private readonly details = createElement('details', 'missing')

  constructor() {
    this.details.role = 'status'
  }

  /** @param status of the answer. A browser keeps it to itself for a style sheet or a script that it has refused. */
  async note(address: string, status: number | undefined): Promise<void> {
    const ask = (): Promise<number> =>
      fetch(urlOf(address), { method: 'HEAD' }).then(
        (answer) => answer.status,
        () => 0,
      )
    // A browser asks for the icon whether or not the page names it.
    const isMissing = address !== 'favicon.ico' && (status || (await ask())) === 404
    if (isMissing && !this.dropped.has(address)) this.addresses.add(address)
    else if (!this.addresses.delete(address)) return
    this.show()
  }

  /** Forgets those that an edit has taken out. What new style sheets still name is asked for again. */
  followEdit(earlierHtml: string, html: string, hasNewStyles: boolean): void {
    // A pasted picture keeps its name, and gets its right address once its file is there.
    for (const address of sourcesIn(earlierHtml)) this.dropped.add(address)
    for (const address of sourcesIn(html)) this.dropped.delete(address)
    for (const address of this.addresses) {
      const name = address.slice(address.lastIndexOf('/') + 1)
      const isIn = (text: string): boolean => text.includes(name) || text.includes(decoded(name))
      const isGone = this.dropped.has(address) || (!isIn(html) && (isIn(earlierHtml) || hasNewStyles))
      if (isGone) this.addresses.delete(address)
    }
    this.show()
  }

  private show(): void {
    if (this.addresses.size === 0) return this.layer.hide()
    const isSheet = (name: string): number => Number(/\.css$/i.test(name))
    const names = Array.from(this.addresses, decoded).sort(
      (a, b) => isSheet(b) - isSheet(a) || a.localeCompare(b, 'en', { numeric: true }),
    )
    const more = names.length > 1 ? ` and ${names.length - 1} more` : ''
    const list = names.slice(0, MAX_LISTED).map((name) => createElement('div', '', name))
    this.details.replaceChildren(
      createElement('summary', '', `Not found: ${names[0]}${more}`),
      createElement('section', '', createElement('div', '', ADVICE), createElement('pre', '', ...list)),
    )
    this.layer.show(this.details)
  }
}

function sourcesIn(html: string): string[] {
  const link = document.createElement('a')
  return [...html.matchAll(/\ssrc="([^"?#]+)/g)].flatMap(([, url]) => {
    link.href = url.replaceAll('&amp;', '&')
    return addressOf(link.href) ?? []
  })
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address)
  } catch {
    return address
  }
}
