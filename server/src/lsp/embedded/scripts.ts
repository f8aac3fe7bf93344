import type * as TypeScript from 'typescript'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import {
  CompletionItemKind,
  MarkupKind,
  SymbolKind,
  type CompletionItem,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type Position,
  type Range,
  type SelectionRange,
  type SignatureHelp,
} from 'vscode-languageserver/node'
import { markupOf } from '../markup-content'
import type { EmbeddedLanguage, Fault } from './language'
import { SCRIPT, SERVICES, typescript } from './typescript'

/** By TypeScript's name of the kind. All others are variables. */
const KINDS: Readonly<Record<string, readonly [CompletionItemKind, SymbolKind] | undefined>> = {
  class: [CompletionItemKind.Class, SymbolKind.Class],
  function: [CompletionItemKind.Function, SymbolKind.Function],
  'local function': [CompletionItemKind.Function, SymbolKind.Function],
  method: [CompletionItemKind.Method, SymbolKind.Method],
  property: [CompletionItemKind.Property, SymbolKind.Property],
  module: [CompletionItemKind.Module, SymbolKind.Module],
  keyword: [CompletionItemKind.Keyword, SymbolKind.Key],
  string: [CompletionItemKind.Value, SymbolKind.String],
}

/** Describes an item of the last list. Doing so for all of them would take seconds. */
let describeLast: ((label: string) => Partial<CompletionItem>) | undefined

export function withDetails(item: CompletionItem): CompletionItem {
  return item.data === SCRIPT ? { ...item, ...describeLast?.(item.label) } : item
}

export class Scripts implements EmbeddedLanguage {
  readonly triggers = '."\''

  constructor(
    private readonly document: TextDocument,
    private readonly runsIn: keyof typeof SERVICES,
  ) {}

  private get service(): TypeScript.LanguageService {
    return SERVICES[this.runsIn](this.document.getText())
  }

  /** Without the words of the file, which TypeScript offers where it knows nothing. */
  completions(position: Position): CompletionItem[] {
    const offset = this.document.offsetAt(position)
    const found = this.service.getCompletionsAtPosition(SCRIPT, offset, {})
    const word = /[\p{L}\p{N}_$]*$/u.exec(this.document.getText().slice(Math.max(0, offset - 200), offset))?.[0] ?? ''
    const usual = found?.optionalReplacementSpan ?? { start: offset - word.length, length: word.length }
    describeLast = (label) => {
      const details = this.service.getCompletionEntryDetails(SCRIPT, offset, label, {}, undefined, {}, undefined)
      const value = textOf(details?.documentation)
      return { detail: textOf(details?.displayParts), documentation: { kind: MarkupKind.Markdown, value } }
    }
    return (found?.entries ?? [])
      .filter(({ kind }) => kind !== 'warning')
      .map(({ name, kind, sortText, replacementSpan = usual }) => ({
        label: name,
        kind: KINDS[kind]?.[0] ?? CompletionItemKind.Variable,
        sortText,
        textEdit: { range: this.rangeOf(replacementSpan), newText: name },
        data: SCRIPT,
      }))
  }

  hover(position: Position): Hover | null {
    const info = this.service.getQuickInfoAtPosition(SCRIPT, this.document.offsetAt(position))
    const signature = textOf(info?.displayParts)
    if (!info || signature === 'any') return null
    const description = { signature, remark: textOf(info.documentation), language: 'typescript' }
    return { contents: markupOf(description, [MarkupKind.Markdown]), range: this.rangeOf(info.textSpan) }
  }

  signatures(position: Position): SignatureHelp | null {
    const help = this.service.getSignatureHelpItems(SCRIPT, this.document.offsetAt(position), undefined)
    if (!help) return null
    const signatures = help.items.map(({ prefixDisplayParts, suffixDisplayParts, documentation, ...item }) => {
      const parameters = item.parameters.map((parameter) => ({
        label: textOf(parameter.displayParts),
        documentation: textOf(parameter.documentation),
      }))
      const list = parameters.map(({ label }) => label).join(', ')
      const label = textOf(prefixDisplayParts) + list + textOf(suffixDisplayParts)
      return { label, parameters, documentation: textOf(documentation) }
    })
    return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex }
  }

  definitions(position: Position): Range[] {
    return this.ownRanges(this.service.getDefinitionAtPosition(SCRIPT, this.document.offsetAt(position)))
  }

  occurrences(position: Position): Range[] {
    return this.ownRanges(this.service.getReferencesAtPosition(SCRIPT, this.document.offsetAt(position)))
  }

  selection(position: Position): SelectionRange {
    const convert = ({ textSpan, parent }: TypeScript.SelectionRange): SelectionRange => ({
      range: this.rangeOf(textSpan),
      parent: parent && convert(parent),
    })
    return convert(this.service.getSmartSelectionRange(SCRIPT, this.document.offsetAt(position)))
  }

  symbols(): DocumentSymbol[] {
    const convert = ({ text, kind, spans: [span], childItems = [] }: TypeScript.NavigationTree): DocumentSymbol => ({
      name: text,
      kind: KINDS[kind]?.[1] ?? SymbolKind.Variable,
      range: this.rangeOf(span),
      selectionRange: this.rangeOf(span),
      children: childItems.map(convert),
    })
    return (this.service.getNavigationTree(SCRIPT).childItems ?? []).map(convert)
  }

  folds(): FoldingRange[] {
    return this.service.getOutliningSpans(SCRIPT).map(({ textSpan }) => {
      const { start, end } = this.rangeOf(textSpan)
      return { startLine: start.line, endLine: end.line - 1 }
    })
  }

  faults(): Fault[] {
    return this.service.getSyntacticDiagnostics(SCRIPT).map((fault) => ({
      range: this.rangeOf(fault),
      message: typescript().flattenDiagnosticMessageText(fault.messageText, '\n'),
    }))
  }

  private ownRanges(places: readonly TypeScript.DocumentSpan[] = []): Range[] {
    return places.filter(({ fileName }) => fileName === SCRIPT).map(({ textSpan }) => this.rangeOf(textSpan))
  }

  private rangeOf({ start, length }: TypeScript.TextSpan): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(start + length) }
  }
}

function textOf(parts: TypeScript.SymbolDisplayPart[] | undefined): string {
  return typescript().displayPartsToString(parts)
}
