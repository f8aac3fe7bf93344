import type { Mark } from '../protocol'
import type { Editor } from './editor'
import { createElement, Layer } from './layer'
import { markAt, selectorOf } from './marks'
import { ACCENT, OutsideStyle } from './styles'

const LABEL_STYLE = `
  div { position: fixed; z-index: 2147483647; padding: 2px 6px; border-radius: 3px; pointer-events: none; white-space: nowrap;
    background: var(--ssg-panel); color: var(--ssg-text); border: 1px solid ${ACCENT}; font: 12px/1.4 var(--ssg-font) }`
const LABEL_DISTANCE = 14

/** Opens the source of what is clicked with Ctrl or Cmd, or after the inspect button. */
export class Inspector {
  marks: readonly Mark[] = []
  private isOn = false
  private readonly style = new OutsideStyle()
  private readonly layer = new Layer('ssg-inspector', LABEL_STYLE)

  constructor(private readonly editor: Editor) {
    editor.on('inspect', ({ isOn }) => {
      this.isOn = isOn
      this.hide()
    })
    addEventListener('click', (event) => this.click(event), true)
    addEventListener('mousemove', (event) => this.hover(event), true)
    addEventListener('mouseout', ({ relatedTarget }) => relatedTarget ?? this.hide(), true)
    addEventListener('keyup', (event) => this.releaseKey(event), true)
  }

  private isInspecting({ ctrlKey, metaKey, target }: MouseEvent): boolean {
    return this.editor.isPresent && (this.isOn || ctrlKey || metaKey) && !Layer.holds(target)
  }

  private click(event: MouseEvent): void {
    const mark = this.isInspecting(event) ? markAt(this.marks, event) : undefined
    if (!mark) return
    event.preventDefault()
    event.stopImmediatePropagation()
    const { file, line, column } = mark
    this.editor.tell({ type: 'openSource', position: { file, line, column } })
    this.finish()
  }

  private hover(event: MouseEvent): void {
    const mark = this.isInspecting(event) ? markAt(this.marks, event) : undefined
    if (!mark) return this.hide()
    this.style.set(
      `${selectorOf(mark.element)} { outline: 2px dashed ${ACCENT} !important; cursor: pointer !important }`,
    )
    const label = createElement('div', '', `${mark.file}:${mark.line}`)
    this.layer.show(label)
    label.style.left = `${Math.max(0, Math.min(event.clientX + LABEL_DISTANCE, innerWidth - label.offsetWidth))}px`
    label.style.top = `${Math.min(event.clientY + LABEL_DISTANCE, innerHeight - label.offsetHeight)}px`
  }

  private releaseKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') this.finish()
    else if (!this.isOn) this.hide()
  }

  private finish(): void {
    if (this.isOn) this.editor.tell({ type: 'inspected' })
    this.isOn = false
    this.hide()
  }

  private hide(): void {
    if (!this.layer.isShown) return
    this.style.set('')
    this.layer.hide()
  }
}
