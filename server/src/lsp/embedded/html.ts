import type * as Service from 'vscode-html-languageservice'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type {
  CompletionItem,
  DocumentSymbol,
  FoldingRange,
  Hover,
  Position,
  Range,
  SelectionRange,
} from 'vscode-languageserver/node'
import { FILLER } from '../../analysis/html/masking'
import { lazy } from '../../source/lazy'
import type { EmbeddedLanguage, Preferences } from './language'

export const htmlPackage = lazy(() => require('vscode-html-languageservice') as typeof Service)
export const htmlService = lazy(() => htmlPackage().getLanguageService())

export class Html implements EmbeddedLanguage {
  readonly triggers = '.:<"=/'
  private readonly tree = lazy(() => htmlService().parseHTMLDocument(this.document))

  /** @param source the template as it is written */
  constructor(
    private readonly document: TextDocument,
    private readonly source: string,
  ) {}

  completions(position: Position, preferences: Preferences): CompletionItem[] {
    const { items } = htmlService().doComplete(this.document, position, this.tree(), optionsOf(preferences))
    return items.filter(({ label }) => !label.includes(FILLER + FILLER)) as CompletionItem[]
  }

  hover(position: Position, { html }: Preferences): Hover | null {
    return htmlService().doHover(this.document, position, this.tree(), html?.hover)
  }

  definitions(): Range[] {
    return []
  }

  /** The name in the start tag and in the end tag. */
  occurrences(position: Position): Range[] {
    const highlights = htmlService().findDocumentHighlights(this.document, position, this.tree())
    return highlights.map(({ range }) => range)
  }

  /** Unlike `occurrences`, it holds on to a name that has been typed away. */
  linkedRanges(position: Position): Range[] {
    return htmlService().findLinkedEditingRanges(this.document, position, this.tree()) ?? []
  }

  selection(position: Position): SelectionRange | undefined {
    return htmlService().getSelectionRanges(this.document, [position]).at(0)
  }

  symbols(): DocumentSymbol[] {
    return htmlService().findDocumentSymbols2(this.document, this.tree()).map(withPlainName)
  }

  folds(): FoldingRange[] {
    return htmlService().getFoldingRanges(this.document)
  }

  /** A snippet, after a `>` or a `</`. A computed name is repeated as it is written. */
  closingTag(position: Position): string | null {
    const snippet = htmlService().doTagComplete(this.document, position, this.tree())
    let node: Service.Node | undefined = this.tree().findNodeBefore(this.document.offsetAt(position))
    while (node && !snippet?.endsWith(`${node.tag}>`)) node = node.parent
    if (!snippet || !node?.tag) return snippet
    const written = this.source.slice(node.start + 1, node.start + 1 + node.tag.length)
    return snippet.replace(node.tag, () => written.replace(/[$}\\]/g, '\\$&'))
  }

  /** A snippet, after the `=` of an attribute. */
  attributeQuotes(position: Position, preferences: Preferences): string | null {
    return htmlService().doQuoteComplete(this.document, position, this.tree(), optionsOf(preferences))
  }
}

function optionsOf({ html }: Preferences): Service.CompletionConfiguration {
  return { ...html?.suggest, attributeDefaultValue: html?.completion?.attributeDefaultValue }
}

function withPlainName(symbol: DocumentSymbol): DocumentSymbol {
  const name = symbol.name.replace(new RegExp(`${FILLER}{3,}`, 'g'), '…').replace(/\.(?=\.|$)/g, '')
  return { ...symbol, name, children: symbol.children?.map(withPlainName) }
}
