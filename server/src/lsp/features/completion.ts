import {
  CompletionItemKind,
  CompletionRequest,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
  type Position,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { completionsAt } from '../../analysis/features/completion'
import type { Completion, CompletionKind } from '../../analysis/features/completion-item'
import { snippetsBetweenTags } from '../../analysis/features/snippets'
import type { CodeDocument } from '../../analysis/index/code-document'
import { EmbeddedHtml } from '../html/embedded'
import { markupCompletions } from '../html/tag-names'
import { markupOf } from '../markup-content'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'

const KINDS: Readonly<Record<CompletionKind, CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  property: CompletionItemKind.Property,
  method: CompletionItemKind.Method,
  class: CompletionItemKind.Class,
  key: CompletionItemKind.Field,
  file: CompletionItemKind.File,
  value: CompletionItemKind.Value,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
}

export function completion(server: Server): ServerCapabilities {
  const { snippetSupport, documentationFormat, labelDetailsSupport } =
    server.capabilities.textDocument?.completion?.completionItem ?? {}

  function itemOf({ label, kind, text = label, snippet, rank, description }: Completion, range: Range): CompletionItem {
    const isSnippet = snippetSupport && snippet !== undefined
    const { signature, ...rest } = description ?? {}
    const markup = markupOf(rest, documentationFormat)
    const documentation = documentationFormat ? markup : markup.value
    const sample = labelDetailsSupport ? description?.samples?.at(0) : undefined
    return {
      label,
      labelDetails: sample && { description: sample.text },
      kind: KINDS[kind],
      detail: signature,
      documentation: markup.value === '' ? undefined : documentation,
      sortText: `${rank + 1}${label}`,
      textEdit: { range, newText: isSnippet ? snippet : text },
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
    }
  }

  function betweenTags(document: CodeDocument, position: Position, trigger: string | undefined): CompletionList | null {
    if (trigger === '(' || trigger === '[') return null
    const { file } = document
    const offset = offsetAt(file, position)
    const word = /(?<=^|[\s>])[a-z]+$/.exec(file.text.slice(Math.max(0, offset - 20), offset))?.[0] ?? ''
    const range = rangeOf(file.at({ start: offset - word.length, end: offset }))
    const snippets = trigger ? [] : snippetsBetweenTags(document).map((item) => itemOf(item, range))
    const items = new EmbeddedHtml(document).completions(position)
    return { isIncomplete: true, items: [...(snippetSupport ? items : items.map(withoutSnippet)), ...snippets] }
  }

  server.onDocumentRequest(CompletionRequest.type, ({ site, document }, { position, context }) => {
    const { file } = document
    const trigger = context?.triggerCharacter
    const found = completionsAt(site, document, offsetAt(file, position))
    if (found === 'html') return document.role === 'text' ? null : betweenTags(document, position, trigger)
    if (!found) return null
    const items = [...found.items]
    if (found.markup && (!trigger || trigger === '.')) {
      const labels = new Set(items.map(({ label }) => label))
      const hasColon = /^\s*:/.test(file.text.slice(found.span.end, found.span.end + 9))
      const ofHtml = markupCompletions(found.markup.tag, hasColon)
      items.push(...ofHtml.filter(({ label, kind }) => kind === 'key' || !labels.has(label)))
    }
    const range = rangeOf(file.at(found.span))
    const wanted = items.filter(({ kind }) => isOpenedBy(trigger, kind))
    return { isIncomplete: found.isCut ?? false, items: wanted.map((item) => itemOf(item, range)) }
  })

  server.onRequest('ssg/closingTag', ({ uri, position }) => {
    const document = server.projectDocumentAt(uri)?.document
    return document && document.role !== 'text' && document.textSpans.length > 0
      ? new EmbeddedHtml(document).closingTag(position)
      : null
  })
  return { completionProvider: { triggerCharacters: ['.', "'", '"', '/', '<', '(', '=', ':'] } }
}

/** A quote or a bracket opens the list only where it starts a name that we know. */
function isOpenedBy(trigger: string | undefined, kind: CompletionKind): boolean {
  if (!trigger || trigger === '.' || kind === 'file') return true
  return trigger !== '<' && (kind === 'key' || kind === 'value')
}

function withoutSnippet(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || !item.textEdit) return item
  const newText = item.textEdit.newText.replace(/\$\{\d+:?([^}]*)\}|\$\d+/g, '$1')
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit: { ...item.textEdit, newText } }
}
