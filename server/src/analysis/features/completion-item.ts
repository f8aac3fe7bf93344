import type { Span } from '../../source/source-file'
import type { Edit } from '../edits'
import type { Description } from './descriptions'

export type CompletionKind =
  'variable' | 'property' | 'method' | 'class' | 'key' | 'file' | 'value' | 'keyword' | 'snippet'

export interface Completion {
  readonly label: string
  readonly kind: CompletionKind
  /** What is typed, where that is not the label. */
  readonly text?: string
  /** For editors that have snippets, in place of `text`. */
  readonly snippet?: string
  /** Lower ones come first. */
  readonly rank: number
  readonly description?: Description
  /** What has to change elsewhere in the file, such as its imports. */
  readonly edits?: readonly Edit[]
}

export interface Completions {
  /** What an item replaces. */
  readonly span: Span
  readonly items: readonly Completion[]
  /** Where the names of HTML's tags fit too, or those of one tag's attributes. */
  readonly markup?: { readonly tag?: string }
  /** Whether they follow a dot. */
  readonly isMember?: boolean
  /** Whether there are more than were worth sending, so that the next character has to ask again. */
  readonly isCut?: boolean
}

const MAX_FILES = 200

/** Of a list that grows with the site, only some of those that fit what is typed. */
export function fileCompletions(
  names: Iterable<string>,
  typed: string,
  span: Span,
  spell = (name: string): string => name,
): Completions {
  const wanted = typed.toLowerCase().replace(/^(?:\.*\/)+/, '')
  const items: Completion[] = []
  for (const name of names) {
    if (name.toLowerCase().includes(wanted)) items.push({ label: spell(name), kind: 'file', rank: 0 })
    if (items.length >= MAX_FILES) break
  }
  return { span, items, isCut: true }
}
