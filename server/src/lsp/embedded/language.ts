import type {
  CompletionItem,
  DocumentSymbol,
  FoldingRange,
  Hover,
  Position,
  Range,
  SelectionRange,
} from 'vscode-languageserver/node'

/** The user's settings for HTML, CSS and Emmet, as VS Code names them. */
export interface Preferences {
  readonly html?: {
    readonly completion?: { readonly attributeDefaultValue?: 'empty' | 'singlequotes' | 'doublequotes' }
    readonly suggest?: Readonly<Record<string, boolean>>
    readonly hover?: { readonly documentation?: boolean; readonly references?: boolean }
    readonly validate?: { readonly scripts?: boolean; readonly styles?: boolean }
  }
  readonly css?: import('vscode-css-languageservice').LanguageSettings
  readonly emmet?: import('@vscode/emmet-helper').VSCodeEmmetConfig & { readonly includeLanguages?: object }
}

/** One of the languages between the tags of a template. Positions are those of the template. */
export interface EmbeddedLanguage {
  /** The characters that open its list of completions. */
  readonly triggers: string
  completions(position: Position, preferences: Preferences): CompletionItem[]
  hover(position: Position, preferences: Preferences): Hover | null
  definitions(position: Position): Range[]
  /** Every place of the name at the position. */
  occurrences(position: Position): Range[]
  selection(position: Position): SelectionRange | undefined
  symbols(): DocumentSymbol[]
  folds(): FoldingRange[]
}

/** A mistake in a style sheet or a script. */
export interface Fault {
  readonly range: Range
  readonly message: string
}
