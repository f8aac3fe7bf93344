import { OWN_FOLDER, type PageIdentity, type PageView, type Update, type UpdateRequest } from '../protocol'
import { MissingFiles } from './missing-files'
import { patch, Render } from './patch'
import { isScript, reloadResources, Resources } from './resources'
import { currentAddress, settings, urlOf } from './settings'

interface UpdateListener {
  /** @param change makes the page show the view */
  onView(view: PageView, change: () => void): void
  onMove(address: string): void
}

/** In milliseconds. */
const RETRY_DELAY = 1000
/** The site's scripts may replace it. */
const fetch = window.fetch.bind(window)

/** Keeps the page up to date. It asks for the next change only after showing the last, so fast typing skips some. */
export class Updates {
  private readonly missing = new MissingFiles()
  private readonly resources = new Resources((address, status) => void this.missing.note(address, status))
  private readonly address = currentAddress()
  private version: number | undefined
  private resourcesVersion = settings.version
  private identity: PageIdentity | undefined
  private shown: { readonly html: string; readonly render: Render } | undefined
  private isLeaving = false

  constructor(private readonly listener: UpdateListener) {}

  async follow(): Promise<void> {
    while (!this.isLeaving) {
      try {
        if (this.version === undefined || (await this.nextVersion()) !== this.version) await this.update()
      } catch {
        // The server is gone, and may come back.
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY))
      }
    }
  }

  /** A browser has few connections to a server, so a hidden tab holds none. */
  private async nextVersion(): Promise<unknown> {
    if (document.hidden) {
      await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }))
    }
    const hiding = new AbortController()
    const abort = (): void => hiding.abort()
    document.addEventListener('visibilitychange', abort)
    try {
      const response = await fetch(urlOf(`${OWN_FOLDER}version?known=${this.version}`), { signal: hiding.signal })
      return await response.json()
    } finally {
      document.removeEventListener('visibilitychange', abort)
    }
  }

  private async update(): Promise<void> {
    const { address, identity, resourcesVersion } = this
    const request: UpdateRequest = { address, identity, resources: this.resources.addresses, resourcesVersion }
    const response = await fetch(urlOf(`${OWN_FOLDER}update`), { method: 'POST', body: JSON.stringify(request) })
    const { version, page, changedResources } = (await response.json()) as Update
    this.version = version
    if (typeof page === 'string') return this.leave(() => this.listener.onMove(page))
    this.identity = page.identity ?? identity
    const { html } = page
    if (html === undefined) return this.listener.onView(page, () => {})

    const render = html === this.shown?.html ? this.shown.render : Render.parse(html)
    const isAsLoaded = !this.shown && version === settings.version
    const before = isAsLoaded ? render : (this.shown?.render ?? new Render(document.cloneNode(true) as Document))
    if (render.scripts !== before.scripts || changedResources.some(isScript)) return this.leave(() => location.reload())
    const hasNewStyles = changedResources.some((changed) => /\.css$/i.test(changed))
    this.missing.followEdit(this.shown?.html ?? html, html, hasNewStyles)
    this.shown = { html, render }
    this.listener.onView(page, () => before !== render && patch(before, render))
    await reloadResources(changedResources, version)
    this.resourcesVersion = version
  }

  private leave(navigate: () => void): void {
    this.isLeaving = true
    navigate()
  }
}
