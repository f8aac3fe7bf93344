import type * as Service from 'vscode-css-languageservice'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type {
  Color,
  ColorInformation,
  ColorPresentation,
  CompletionItem,
  DocumentSymbol,
  FoldingRange,
  Hover,
  Position,
  Range,
  SelectionRange,
} from 'vscode-languageserver/node'
import { lazy } from '../../source/lazy'
import type { EmbeddedLanguage, Fault, Preferences } from './language'

const service = lazy(() => (require('vscode-css-languageservice') as typeof Service).getCSSLanguageService())

export class Styles implements EmbeddedLanguage {
  readonly triggers = '.:/'
  private readonly sheet = lazy(() => service().parseStylesheet(this.document))

  constructor(readonly document: TextDocument) {}

  completions(position: Position, { css }: Preferences): CompletionItem[] {
    return service().doComplete(this.document, position, this.sheet(), css?.completion).items as CompletionItem[]
  }

  hover(position: Position, { css }: Preferences): Hover | null {
    return service().doHover(this.document, position, this.sheet(), css?.hover)
  }

  definitions(position: Position): Range[] {
    const found = service().findDefinition(this.document, position, this.sheet())
    return found ? [found.range] : []
  }

  occurrences(position: Position): Range[] {
    const highlights = service().findDocumentHighlights(this.document, position, this.sheet())
    return highlights.map(({ range }) => range)
  }

  selection(position: Position): SelectionRange | undefined {
    return service().getSelectionRanges(this.document, [position], this.sheet()).at(0)
  }

  symbols(): DocumentSymbol[] {
    return service().findDocumentSymbols2(this.document, this.sheet())
  }

  folds(): FoldingRange[] {
    return service().getFoldingRanges(this.document)
  }

  colours(): ColorInformation[] {
    return service().findDocumentColors(this.document, this.sheet())
  }

  spellingsOf(colour: Color, range: Range): ColorPresentation[] {
    return service().getColorPresentations(this.document, this.sheet(), colour, range)
  }

  faults({ css }: Preferences): Fault[] {
    const found = service().doValidation(this.document, this.sheet(), css)
    return found.map(({ range, message }) => ({ range, message: String(message) }))
  }
}
