/** Styles the page from outside its markup, so that no selector and no patch meets a node of ours. */
export class OutsideStyle {
  private readonly sheet = new CSSStyleSheet()

  set(css: string): void {
    this.sheet.replaceSync(css)
    if (!document.adoptedStyleSheets.includes(this.sheet)) document.adoptedStyleSheets.push(this.sheet)
  }
}

export const ACCENT = 'var(--ssg-accent, #0078d4)'
