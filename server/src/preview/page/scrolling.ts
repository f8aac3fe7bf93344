/** Keeps the page at the place to which the editor of its text is scrolled. */
import type { Mark, ScrollPosition } from '../protocol'
import { selectorOf } from './marks'

interface Anchor {
  readonly line: number
  /** From the top of the page. */
  readonly top: number
}

/** A page that has nothing of the file stays where it is. */
export function scrollToLine(marks: readonly Mark[], { file, line, lineCount }: ScrollPosition): void {
  const own = marks.filter((mark) => mark.file === file && mark.role === 'tag').sort((a, b) => a.line - b.line)
  if (own.length === 0) return
  const before = firstAnchorAmong(own.filter((mark) => mark.line <= line).reverse()) ?? { line: 1, top: 0 }
  const after = firstAnchorAmong(own.filter((mark) => mark.line > line)) ?? {
    line: lineCount + 1,
    top: document.documentElement.scrollHeight,
  }
  const share = (line - before.line) / (after.line - before.line)
  // At the top of the text, all that the template puts above it belongs in view too.
  scrollTo({ top: line <= 1 ? 0 : before.top + share * Math.max(0, after.top - before.top), behavior: 'instant' })
}

/** Elements that are hidden, as in a closed `<details>`, are passed over. */
function firstAnchorAmong(marks: readonly Mark[]): Anchor | undefined {
  for (const { element, line } of marks) {
    const box = document.querySelector(selectorOf(element))?.getClientRects().item(0)
    if (box) return { line, top: box.top + scrollY }
  }
  return undefined
}
