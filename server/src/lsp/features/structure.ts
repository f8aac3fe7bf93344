import {
  DocumentSymbolRequest,
  FoldingRangeKind,
  FoldingRangeRequest,
  SymbolKind,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
} from 'vscode-languageserver/node'
import { foldsIn, outlineOf, type OutlineItem } from '../../analysis/features/outline'
import { EmbeddedHtml } from '../html/embedded'
import { positionAt, rangeOf } from '../positions'
import type { Server } from '../server'

const KINDS: Readonly<Record<OutlineItem['kind'], SymbolKind>> = {
  class: SymbolKind.Class,
  method: SymbolKind.Method,
  property: SymbolKind.Property,
  variable: SymbolKind.Variable,
  function: SymbolKind.Function,
  block: SymbolKind.Namespace,
  key: SymbolKind.Key,
}

/** Symbols and folding. */
export function structure(server: Server): ServerCapabilities {
  const isNested = server.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport

  server.onDocumentRequest(DocumentSymbolRequest.type, ({ document }) => {
    const { file } = document
    const nested = ({ name, kind, span, nameSpan, children }: OutlineItem): DocumentSymbol => ({
      name,
      kind: KINDS[kind],
      range: rangeOf(file.at(span)),
      selectionRange: rangeOf(file.at(nameSpan)),
      children: children.map(nested),
    })
    const flat = ({ name, kind, span, children }: OutlineItem): SymbolInformation[] => [
      { name, kind: KINDS[kind], location: server.files.locationOf(file.at(span)) },
      ...children.flatMap(flat),
    ]
    return isNested ? outlineOf(document).map(nested) : outlineOf(document).flatMap(flat)
  })

  server.onDocumentRequest(FoldingRangeRequest.type, ({ document }) => {
    if (document.role === 'text') return null
    const ofCode = foldsIn(document).map(({ start, end, isComment }) => ({
      startLine: positionAt(document.file, start).line,
      // The line with the closing bracket stays in sight.
      endLine: positionAt(document.file, end).line - (isComment ? 0 : 1),
      kind: isComment ? FoldingRangeKind.Comment : undefined,
    }))
    const ofHtml = document.textSpans.length > 0 ? new EmbeddedHtml(document).folds() : []
    return [...ofCode, ...ofHtml].filter(({ startLine, endLine }) => startLine < endLine)
  })

  return { documentSymbolProvider: true, foldingRangeProvider: true }
}
