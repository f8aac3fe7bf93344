const hosts = new WeakSet<EventTarget>()

/**
 * Something of the preview's own above the page. The site's styles do not reach it, and it is there only while shown.
 */
export class Layer {
  private readonly host: HTMLElement
  private readonly root: ShadowRoot

  constructor(name: string, css: string) {
    this.host = document.createElement(name)
    this.root = this.host.attachShadow({ mode: 'open' })
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(`:host { all: initial !important; display: contents !important } ${css}`)
    this.root.adoptedStyleSheets = [sheet]
    hosts.add(this.host)
  }

  static holds(target: EventTarget | null): boolean {
    return target !== null && hosts.has(target)
  }

  get isShown(): boolean {
    return this.host.isConnected
  }

  show(content: Node): void {
    if (this.root.firstChild !== content) this.root.replaceChildren(content)
    if (!this.isShown) document.documentElement.append(this.host)
  }

  hide(): void {
    this.host.remove()
  }
}

/** Strings become text, never markup. */
export function createElement<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name)
  element.className = className
  element.append(...children)
  return element
}
