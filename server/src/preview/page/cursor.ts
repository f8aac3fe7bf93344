import type { Mark, SourcePosition } from '../protocol'
import { elementsAt, selectorOf } from './marks'
import { ACCENT, OutsideStyle } from './styles'

/** Outlines what the editor's cursor is on. */
export class Cursor {
  private readonly style = new OutsideStyle()
  private marks: readonly Mark[] = []
  private position: SourcePosition | undefined
  private elements: Element[] = []
  /** The cursor moved before the page knew its marks. */
  private isScrollDue = false

  moveTo(position: SourcePosition | undefined, isTyping: boolean): void {
    this.position = position
    // While the user types, the marks are those of the text before, and new ones are on their way.
    if (isTyping) return
    this.isScrollDue = this.marks.length === 0
    this.show(true)
  }

  /** Keeps up with typing that runs off the screen, but leaves a reader who has scrolled elsewhere alone. */
  update(marks: readonly Mark[], change: () => void): void {
    const wasInView = this.elements.some(isInView)
    change()
    this.marks = marks
    this.show(wasInView || this.isScrollDue)
    this.isScrollDue = false
  }

  private show(scrolls: boolean): void {
    const numbers = this.position ? elementsAt(this.marks, this.position) : []
    const marked = `body :is(${numbers.map(selectorOf).join()})`
    // One place may write elements within elements, as a highlighted listing has them.
    const selector = `${marked}:not(${marked} *)`
    this.style.set(`${selector} { outline: 2px solid ${ACCENT} !important; outline-offset: 3px !important }`)
    this.elements = [...document.querySelectorAll(selector)].filter((element) => element.getClientRects().length > 0)
    if (!scrolls || this.elements.some(isInView)) return
    if (this.elements.length > 0) reveal(this.elements[0])
  }
}

/** Left to `scrollIntoView`, centring would scroll the frames around the page too, and push the toolbar away. */
function reveal(element: Element): void {
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
  const { top, height } = element.getBoundingClientRect()
  scrollBy({ top: top - Math.max(0, (innerHeight - height) / 2), behavior: 'instant' })
}

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect()
  const isTall = bottom - top > innerHeight / 2
  return isTall ? bottom > 0 && top < innerHeight : top >= 0 && bottom <= innerHeight
}
