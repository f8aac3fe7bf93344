import {
  CompletionItemKind,
  CompletionRequest,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { completionsAt } from '../../analysis/features/completion'
import type { Completion, CompletionKind, Completions } from '../../analysis/features/completion-item'
import { snippetsBetweenTags } from '../../analysis/features/snippets'
import { sheetCompletionsAt } from '../../analysis/features/style-names'
import type { Document } from '../../analysis/index/project-index'
import type { Site } from '../../analysis/model/site'
import type { SourceFile } from '../../source/source-file'
import { embeddedIn } from '../embedded/embedded'
import { EMMET_TRIGGERS } from '../embedded/emmet'
import { preferencesFor } from '../embedded/preferences'
import { withDetails } from '../embedded/scripts'
import { standardLibraryAt } from '../embedded/standard-library'
import { markupCompletions } from '../embedded/tag-names'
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

/** They open the list only where they start a name that we know. */
const NAME_STARTERS = `'"/(=:`
/** Of an anchor, and of an attribute of AsciiDoc. */
const VALUE_STARTERS = '#{<'

export function completion(server: Server): ServerCapabilities {
  const { snippetSupport, documentationFormat, labelDetailsSupport } =
    server.capabilities.textDocument?.completion?.completionItem ?? {}

  function itemOf(completion: Completion, range: Range): CompletionItem {
    const { label, kind, text = label, snippet, rank, description, edits } = completion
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
      additionalTextEdits: edits?.map(({ place, text: newText }) => ({ range: rangeOf(place), newText })),
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
    }
  }

  async function betweenTags(document: Document, params: CompletionParams): Promise<CompletionList | null> {
    const { textDocument, position, context } = params
    const embedded = embeddedIn(document)
    if (!embedded || document.role === 'text') return null
    const trigger = context?.triggerCharacter
    const items = embedded.completions(position, trigger, await preferencesFor(server, textDocument.uri))
    const takesSnippets = !trigger && embedded.isInContent(position)
    const snippets = takesSnippets ? snippetsBetweenTags(document, offsetAt(document.file, position)) : undefined
    return {
      // An abbreviation of Emmet means something else with each key.
      isIncomplete: true,
      items: [
        ...(snippetSupport ? items : items.map(withoutSnippet)),
        ...(snippets ? listOf(snippets, document.file, undefined).items : []),
      ],
    }
  }

  function listOf(found: Completions, file: SourceFile, trigger: string | undefined): CompletionList {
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
  }

  function ofStandardLibrary(site: Site, document: Document, { span, items }: Completions): CompletionItem[] {
    const library = standardLibraryAt(site, document, span.start)
    const range = rangeOf(document.file.at(span))
    return (library?.scripts.completions(library.position) ?? [])
      .filter(({ label }) => !items.some((own) => own.label === label))
      .map((item) => ({ ...item, sortText: `2${item.label}`, textEdit: { range, newText: item.label } }))
  }

  server.onDocumentRequest(
    CompletionRequest.type,
    async ({ project, site, document }, params) => {
      const offset = offsetAt(document.file, params.position)
      let found = completionsAt(site, document, offset)
      if (found === 'html') return betweenTags(document, params)
      if (found && project.runs.isBeforeFirst) {
        await project.runs.caughtUp()
        site = project.analysis.site
        found = completionsAt(site, document, offset)
      }
      if (!found || found === 'html') return null
      const trigger = triggerOf(params, offset > found.span.start)
      const list = listOf(found, document.file, trigger)
      if (found.isMember && (!trigger || trigger === '.')) list.items.push(...ofStandardLibrary(site, document, found))
      return list
    },
    ({ site, file }, { position, context }) => {
      const found = sheetCompletionsAt(site, file, offsetAt(file, position))
      return found ? listOf(found, file, context?.triggerCharacter) : null
    },
  )

  server.connection.onCompletionResolve(withDetails)

  const triggerCharacters = [...new Set(NAME_STARTERS + VALUE_STARTERS + EMMET_TRIGGERS)]
  return { completionProvider: { triggerCharacters, resolveProvider: true } }
}

/** A digit is a trigger for Emmet's sake. In a word, it is a key like any other. */
function triggerOf({ context }: CompletionParams, isInWord: boolean): string | undefined {
  const trigger = context?.triggerCharacter
  return isInWord && /\d/.test(trigger ?? '') ? undefined : trigger
}

function isOpenedBy(trigger: string | undefined, kind: CompletionKind): boolean {
  if (!trigger || trigger === '.') return true
  if (NAME_STARTERS.includes(trigger)) return kind === 'file' || kind === 'key' || kind === 'value'
  return VALUE_STARTERS.includes(trigger) && kind === 'value'
}

function withoutSnippet(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || !item.textEdit) return item
  const newText = item.textEdit.newText.replace(/\$\{\d+:?([^}]*)\}|\$\d+/g, '$1')
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit: { ...item.textEdit, newText } }
}
