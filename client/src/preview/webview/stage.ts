import type { Scheme, Width } from '../messages'

const PIXELS: Readonly<Record<Width, number | undefined>> = { phone: 375, tablet: 768, full: undefined }

/** Holds the frame. A width that the panel has no room for is shown smaller, so that the page still lays out for it. */
export class Stage {
  readonly element = document.createElement('main')
  readonly frame = document.createElement('iframe')
  private width: Width = 'full'

  constructor() {
    this.frame.title = 'Page'
    this.frame.sandbox.add('allow-scripts', 'allow-same-origin', 'allow-forms')
    this.element.append(this.frame)
    new ResizeObserver(() => this.setWidth(this.width)).observe(this.element)
  }

  /** A page takes its `prefers-color-scheme` from the frame around it. */
  setScheme(scheme: Scheme): void {
    this.frame.style.colorScheme = scheme
  }

  setWidth(width: Width): void {
    this.width = width
    const pixels = PIXELS[width]
    const scale = pixels ? Math.min(1, this.element.clientWidth / pixels) || 1 : 1
    const { style } = this.frame
    style.width = pixels ? `${pixels}px` : ''
    style.height = `${100 / scale}%`
    style.scale = scale < 1 ? String(scale) : ''
  }
}
