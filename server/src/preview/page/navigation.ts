import type { Editor } from './editor'
import { addressOf, currentAddress, settings, urlOf } from './settings'

const NOT_A_PAGE = /\.(?!html?$)[a-z][a-z\d]{1,4}$/i

/** In the editor, a frame's history is the window's too. So links add nothing to it, and the panel keeps its own. */
export function followLinks(editor: Editor): void {
  addEventListener('click', (event) => {
    const link = event
      .composedPath()
      .find((node): node is Element => node instanceof Element && node.matches('a[href], area[href]'))
    if (!editor.isPresent || event.defaultPrevented || !link) return
    const url = new URL(link.getAttribute('href') ?? '', document.baseURI)
    if (url.protocol === 'javascript:') return
    event.preventDefault()
    const address = addressOf(url.href)
    const isPage = url.pathname === location.pathname || !NOT_A_PAGE.test(url.pathname)
    if (address !== undefined && isPage) location.replace(urlOf(address))
    else editor.tell({ type: 'openLink', url: address === undefined ? url.href : urlOf(address) })
  })
  const tellAddress = (): void => editor.tell({ type: 'shown', address: currentAddress(), isMoved: false })
  addEventListener('hashchange', tellAddress)
  addEventListener('scrollend', () => editor.tell({ type: 'scrolled', scrollY }))
  editor.on('reload', () => location.reload())
  editor.on('hello', ({ scrollY: top }) => {
    tellAddress()
    if (top === undefined) return
    const restore = (): void => scrollTo({ top, behavior: 'instant' })
    restore()
    // Images may yet make the page long enough.
    addEventListener('load', restore)
  })
}

/** The server changes the URLs in HTML and CSS, but cannot know those that scripts ask for. */
export function keepRequestsUnderPrefix(): void {
  if (settings.prefix === '/') return
  const localize = (url: string | URL): string | URL => {
    const address = addressOf(new URL(url, document.baseURI).href)
    return address === undefined ? url : urlOf(address)
  }
  const fetch = window.fetch.bind(window)
  window.fetch = (input, options) => fetch(input instanceof Request ? input : localize(input), options)
  const { open } = XMLHttpRequest.prototype
  XMLHttpRequest.prototype.open = function (method: string, url: string | URL, ...rest: unknown[]) {
    Reflect.apply(open, this, [method, localize(url), ...rest])
  }
}
