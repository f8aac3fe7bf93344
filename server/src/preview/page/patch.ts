/**
 * Brings the live page from one render to the next. Only what differs between the two renders is touched, so what the
 * reader has typed and what the page's scripts have done stays.
 */
import { Idiomorph } from 'idiomorph'
import { MARKER } from '../protocol'

const MARKED = `[${MARKER}]`
const MARKERS = new RegExp(` ${MARKER}="\\d+"`, 'g')
const ANCHOR_PREFIX = 'ssg-anchor-'
/** The parser makes these where their tags are left out. */
const IMPLIED = 'html, head, body, tbody, colgroup, p:empty, br'
const SCRIPT_TYPE = /^$|^module$|^importmap$|(?:java|ecma)script/i

/** One render of the page, as the server sent it. */
export class Render {
  private readonly elements = new Map<string | null, Element>()
  /** Equal for elements that were written alike, wherever they stand. */
  private readonly signatures = new Map<Element, string>()

  constructor(readonly document: Document) {
    for (const element of document.querySelectorAll(MARKED)) {
      this.elements.set(element.getAttribute(MARKER), element)
      this.signatures.set(element, element.outerHTML.replace(MARKERS, ''))
    }
  }

  static parse(html: string): Render {
    // This parser runs no scripts, so it would take the content for elements, and end the head at the first.
    const withoutFallbacks = html.replace(/(<noscript\b[^>]*>).*?(?=<\/noscript)/gis, '$1')
    return new Render(new DOMParser().parseFromString(withoutFallbacks, 'text/html'))
  }

  get scripts(): string {
    const scripts = [...this.document.querySelectorAll('script')].filter(({ type }) => SCRIPT_TYPE.test(type))
    return scripts.map((script) => this.signatureOf(script) ?? '').join('')
  }

  signatureOf(element: Element): string | undefined {
    return this.signatures.get(element)
  }

  /** What a live element was made from. */
  sourceOf(live: Element): Element | undefined {
    if (live === document.documentElement) return this.document.documentElement
    return live === document.body ? this.document.body : this.elements.get(live.getAttribute(MARKER))
  }

  /** The elements that no other is like, by their signatures. */
  uniqueElements(): Map<string, Element | undefined> {
    const found = new Map<string, Element | undefined>()
    for (const [element, signature] of this.signatures) found.set(signature, found.has(signature) ? undefined : element)
    return found
  }
}

export function patch(before: Render, after: Render): void {
  const kept = anchor(before, after)
  const sources = new Map<Element, { old: Element; next: Element }>()
  void Idiomorph.morph(document.documentElement, after.document.documentElement, {
    head: { style: 'morph' },
    callbacks: {
      beforeNodeMorphed(live: Node, next) {
        if (!(live instanceof Element && next instanceof Element)) return true
        const old = before.sourceOf(live)
        if (!old) return true
        sources.set(live, { old, next })
        const signature = before.signatureOf(old)
        if (signature === undefined || signature !== after.signatureOf(next)) return true
        renumber(live, old, next)
        return false
      },
      beforeAttributeUpdated(name, live) {
        const source = sources.get(live)
        return !source || source.old.getAttribute(name) !== source.next.getAttribute(name)
      },
      beforeNodeRemoved: (live) => !kept.has(live),
    },
  })
  for (const root of [document, after.document]) {
    for (const element of root.querySelectorAll(`[id^="${ANCHOR_PREFIX}"]`)) element.removeAttribute('id')
  }
}

/**
 * Idiomorph pairs elements by their ids, and else by their order, which an insertion upsets. So an unchanged element
 * gets the same id on both sides for a moment, and one that a script added gets an id that nothing matches.
 * Gives those that scripts added.
 */
function anchor(before: Render, after: Render): Set<Element> {
  const uniqueBefore = before.uniqueElements()
  const uniqueAfter = after.uniqueElements()
  const added = new Set<Element>()
  let count = 0

  function visit(parent: Element): void {
    // Among text, what a script adds replaces some of it, as highlighted code does.
    const keepsAdditions = !hasOwnText(before.sourceOf(parent))
    for (const live of parent.children) {
      const old = before.sourceOf(live)
      const signature = (old && before.signatureOf(old)) ?? ''
      const twin = uniqueBefore.get(signature) && uniqueAfter.get(signature)
      const isAdded = keepsAdditions && !live.matches(`${MARKED}, ${IMPLIED}`) && !live.querySelector(MARKED)
      if (isAdded) added.add(live)
      if (!twin && !isAdded) visit(live)
      else if (!live.hasAttribute('id')) live.id = ANCHOR_PREFIX + count++
      if (twin && !twin.hasAttribute('id') && live.id.startsWith(ANCHOR_PREFIX)) twin.id = live.id
    }
  }

  visit(document.documentElement)
  return added
}

function hasOwnText(element: Element | undefined): boolean {
  return [...(element?.childNodes ?? [])].some((node) => node instanceof Text && node.data.trim() !== '')
}

function renumber(live: Element, old: Element, next: Element): void {
  if (old.getAttribute(MARKER) === next.getAttribute(MARKER)) return
  const numbersIn = (root: Element): (string | null)[] =>
    withMarked(root).map((element) => element.getAttribute(MARKER))
  const nextNumbers = numbersIn(next)
  const numbers = new Map(numbersIn(old).map((number, index) => [number, nextNumbers[index]]))
  for (const element of withMarked(live)) element.setAttribute(MARKER, numbers.get(element.getAttribute(MARKER)) ?? '')
}

function withMarked(root: Element): Element[] {
  return [root, ...root.querySelectorAll(MARKED)]
}
