/**
 * Hands the HTML and CSS between the tags of GSP and EJS to VS Code's own language services. Code is blanked, so
 * positions stay.
 */
import type * as Css from 'vscode-css-languageservice'
import type * as Html from 'vscode-html-languageservice'
import type { CompletionItem, FoldingRange, Hover, Position } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { blank } from '../../analysis/ejs/ejs-tree'
import type { CodeDocument } from '../../analysis/index/code-document'
import { lazy } from '../../source/lazy'
import type { Span } from '../../source/source-file'

export const html = lazy(() => require('vscode-html-languageservice') as typeof Html)
const emmet = lazy(() => require('@vscode/emmet-helper') as typeof import('@vscode/emmet-helper'))
const htmlService = lazy(() => html().getLanguageService())
const cssService = lazy(() => (require('vscode-css-languageservice') as typeof Css).getCSSLanguageService())

function withOnly(text: string, spans: readonly Span[]): string {
  let kept = ''
  for (const { start, end } of spans) {
    kept += blank(text.slice(kept.length, start)) + text.slice(Math.max(start, kept.length), end)
  }
  return kept + blank(text.slice(kept.length))
}

export class EmbeddedHtml {
  private readonly document: TextDocument
  private readonly tree = lazy(() => htmlService().parseHTMLDocument(this.document))

  constructor({ file, textSpans }: CodeDocument) {
    this.document = TextDocument.create(file.path, 'html', 0, withOnly(file.text, textSpans))
  }

  completions(position: Position): CompletionItem[] {
    const css = this.cssAt(position)
    const own = css
      ? cssService().doComplete(css, position, cssService().parseStylesheet(css))
      : htmlService().doComplete(this.document, position, this.tree())
    const isInText = css || this.tokenAt(position).type === html().TokenType.Content
    const abbreviations = isInText
      ? emmet().doComplete(css ?? this.document, position, css ? 'css' : 'html', {})
      : undefined
    return [...own.items, ...(abbreviations?.items ?? [])] as CompletionItem[]
  }

  hover(position: Position): Hover | null {
    const css = this.cssAt(position)
    return css
      ? cssService().doHover(css, position, cssService().parseStylesheet(css))
      : htmlService().doHover(this.document, position, this.tree())
  }

  /** A snippet, after a `>` or a `</`. */
  closingTag(position: Position): string | null {
    return htmlService().doTagComplete(this.document, position, this.tree())
  }

  folds(): FoldingRange[] {
    return htmlService().getFoldingRanges(this.document)
  }

  /** The style sheet or the `style` attribute at the position, as a document of its own. */
  private cssAt(position: Position): TextDocument | undefined {
    const { type, span, attribute } = this.tokenAt(position)
    const text = withOnly(this.document.getText(), [span])
    if (type === html().TokenType.Styles) return TextDocument.create('style.css', 'css', 0, text)
    if (type !== html().TokenType.AttributeValue || attribute !== 'style' || !/["']/.test(text[span.start])) {
      return undefined
    }
    const rule = `${text.slice(0, span.start - 1)}a{${text.slice(span.start + 1, span.end - 1)}}`
    return TextDocument.create('style.css', 'css', 0, rule)
  }

  private tokenAt(position: Position): { type: Html.TokenType; span: Span; attribute: string } {
    const { TokenType } = html()
    const offset = this.document.offsetAt(position)
    const scanner = htmlService().createScanner(this.document.getText())
    let attribute = ''
    while (scanner.scan() !== TokenType.EOS && scanner.getTokenEnd() < offset) {
      if (scanner.getTokenType() === TokenType.AttributeName) attribute = scanner.getTokenText().toLowerCase()
    }
    return {
      type: scanner.getTokenType(),
      span: { start: scanner.getTokenOffset(), end: scanner.getTokenEnd() },
      attribute,
    }
  }
}
