/** VS Code's own Emmet cannot be told of our languages: it would expand `texts.each` inside code too. */
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type { CompletionItem, Position } from 'vscode-languageserver/node'
import { lazy } from '../../source/lazy'
import type { Preferences } from './language'

const emmet = lazy(() => require('@vscode/emmet-helper') as typeof import('@vscode/emmet-helper'))

/** The characters that an abbreviation can end in, beside letters. */
export const EMMET_TRIGGERS = '!.}:*$]/>0123456789'

/** @param languageId that of the template */
export function abbreviationsAt(
  document: TextDocument,
  position: Position,
  languageId: string,
  { emmet: settings = {} }: Preferences,
): CompletionItem[] {
  const isLeftToEditor = languageId in (settings.includeLanguages ?? {})
  const isOff = settings.showExpandedAbbreviation === 'never' || settings.excludeLanguages?.includes(languageId)
  if (isLeftToEditor || isOff) return []
  return (emmet().doComplete(document, position, document.languageId, settings)?.items ?? []) as CompletionItem[]
}
