import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { reasonOf } from '../source/system-errors'
import { stateOf, type Question, type SiteAnswers } from './answers'
import { Changes } from './changes'
import { isOwnRequest } from './guard'
import { failedPage, withPageScript } from './own-pages'
import { OWN_FOLDER, type PageView, type Update, type UpdateRequest } from './protocol'
import { send, sendFile, sendJson, sendText } from './responses'
import { pathOf, queryOf } from './site-urls'

interface PreviewServerOptions {
  readonly site: SiteAnswers
  readonly projectFolder: string
  readonly build: string
  /** The bundle of `page/`. */
  readonly pageScript: string
  /** Only where an editor shows the pages. */
  readonly editorKey?: string
}

const LOOPBACK = '127.0.0.1'
const MAX_GOOD_PAGES = 20

/** The half of the preview that talks to browsers. It runs none of the users' code, so its address outlasts any. */
export class PreviewServer {
  private readonly server = createServer((request, response) => void this.serve(request, response))
  private readonly changes = new Changes()
  /** By path, the latest last. */
  private readonly goodPages = new Map<string, string>()
  private forwarded: URL | undefined
  private currentBuild: string

  constructor(private readonly options: PreviewServerOptions) {
    this.currentBuild = options.build
  }

  /**
   * Gives the URL of the root. It rejects with the system's error.
   * @param port 0 takes a free one
   */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, LOOPBACK), 'listening')
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`
  }

  close(): void {
    this.server.close()
    this.server.closeAllConnections()
  }

  get build(): string {
    return this.currentBuild
  }

  set build(name: string) {
    if (name === this.currentBuild) return
    this.currentBuild = name
    this.changed()
  }

  /** Accepts the address under which the editor makes the server reachable, and keeps the site's URLs below it. */
  forward(url: string): void {
    this.forwarded = new URL(url)
  }

  /** Brings the open pages up to date. */
  changed(): void {
    this.changes.note()
  }

  private get prefix(): string {
    return this.forwarded?.pathname.replace(/\/?$/, '/') ?? '/'
  }

  private questionAbout(address: string): Question {
    return { address, build: this.build, prefix: this.prefix, showsTexts: this.options.editorKey !== undefined }
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff')
    if (!isOwnRequest(request.headers, this.forwarded)) {
      return sendText(response, 403, 'The preview only answers its own pages.')
    }
    // Some proxies take their prefix off, and some do not.
    const { url = '/', method } = request
    const address = url.slice(url.startsWith(this.prefix) ? this.prefix.length : 1)
    const path = pathOf(address)
    try {
      if (method === 'POST' && path === `${OWN_FOLDER}update`) return await this.serveUpdate(request, response)
      if (method !== 'GET' && method !== 'HEAD') {
        return sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'A static site takes no data.')
      }
      if (path === `${OWN_FOLDER}page.js`) {
        return send(response, 200, 'text/javascript; charset=utf-8', this.options.pageScript)
      }
      if (path !== `${OWN_FOLDER}version`) return await this.serveSite(address, request, response)
      await this.changes.after(Number(queryOf(address).get('known')))
      sendJson(response, this.changes.version)
    } catch (error) {
      sendText(response, 500, `The preview failed: ${reasonOf(error)}.`)
    }
  }

  private async serveSite(address: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { site, projectFolder, editorKey } = this.options
    const { version } = this.changes
    const answer = await site.answer(this.questionAbout(address))
    this.changes.observe(address, stateOf(answer), version)
    if (answer.kind === 'file') return sendFile(request, response, answer)
    if (answer.kind === 'content') return send(response, 200, answer.type, answer.content)
    if (answer.kind === 'moved') {
      return void response.writeHead(302, { Location: relativeUrl(address, answer.address) }).end()
    }
    const { html, problems } = answer.view
    this.keepIfGood(address, answer.view)
    const shown = html ?? this.goodPages.get(pathOf(address)) ?? failedPage(problems)
    const statusOfPage = html === undefined ? 500 : 200
    const status = answer.kind === 'missing' ? 404 : statusOfPage
    const page = withPageScript(shown, { prefix: this.prefix, projectFolder, version, editorKey })
    send(response, status, 'text/html; charset=utf-8', page)
  }

  private async serveUpdate(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await json(request).catch(() => undefined)
    if (isUpdateRequest(body)) sendJson(response, await this.update(body))
    else sendText(response, 400, 'This is no request for an update.')
  }

  private async update({ address, identity, resources, resourcesVersion }: UpdateRequest): Promise<Update> {
    const { site } = this.options
    const { version } = this.changes
    const question = { ...this.questionAbout(address), identity }
    const answer = await site.answer(question)
    if (!('view' in answer)) {
      return { version, page: answer.kind === 'moved' ? answer.address : address, changedResources: [] }
    }
    const { view } = answer
    this.keepIfGood(address, view)
    if (view.html === undefined || resourcesVersion === version) return { version, page: view, changedResources: [] }

    const states = await site.statesOf(question, resources)
    const changedResources = resources.filter(
      (resource, index) => this.changes.observe(resource, states[index], version) > resourcesVersion,
    )
    const problems = [...states.flatMap((state) => state.problems), ...view.problems]
    return { version, page: { ...view, problems }, changedResources }
  }

  private keepIfGood(address: string, { html, identity }: PageView): void {
    if (html === undefined || !identity) return
    const path = pathOf(address)
    this.goodPages.delete(path)
    this.goodPages.set(path, html)
    const [oldest] = this.goodPages.keys()
    if (this.goodPages.size > MAX_GOOD_PAGES) this.goodPages.delete(oldest)
  }
}

/** Proxies add their prefix to a `Location` that starts with a slash, or do not. */
function relativeUrl(from: string, to: string): string {
  const depth = from.replace(/\?.*/s, '').split('/').length - 1
  return './' + '../'.repeat(depth) + to
}

function isUpdateRequest(value: unknown): value is UpdateRequest {
  const { address, resources, resourcesVersion } = (value ?? {}) as Partial<Record<keyof UpdateRequest, unknown>>
  const hasResources = Array.isArray(resources) && resources.every((resource) => typeof resource === 'string')
  return typeof address === 'string' && hasResources && typeof resourcesVersion === 'number'
}
