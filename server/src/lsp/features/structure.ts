import {
  DocumentSymbolRequest,
  FoldingRangeKind,
  FoldingRangeRequest,
  SelectionRangeRequest,
  SymbolKind,
  WorkspaceSymbolRequest,
  type DocumentSymbol,
  type Position,
  type Range,
  type SelectionRange,
  type ServerCapabilities,
  type SymbolInformation,
} from 'vscode-languageserver/node'
import { foldsIn, outlineOf, type OutlineItem } from '../../analysis/features/outline'
import { symbolsMatching } from '../../analysis/features/site-symbols'
import type { CodeDocument } from '../../analysis/index/code-document'
import type { SourceFile, Span } from '../../source/source-file'
import { embeddedIn } from '../embedded/embedded'
import { guarded } from '../guard'
import { offsetAt, positionAt, rangeOf, spanOf } from '../positions'
import type { Server } from '../server'

const KINDS: Readonly<Record<OutlineItem['kind'], SymbolKind>> = {
  class: SymbolKind.Class,
  method: SymbolKind.Method,
  property: SymbolKind.Property,
  variable: SymbolKind.Variable,
  function: SymbolKind.Function,
  block: SymbolKind.Namespace,
  key: SymbolKind.Key,
  section: SymbolKind.String,
  file: SymbolKind.File,
}

/** Symbols, folding and selection ranges. */
export function structure(server: Server): ServerCapabilities {
  const { connection, files, projects } = server
  const isNested = server.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport

  server.onDocumentRequest(DocumentSymbolRequest.type, ({ document }, { textDocument: { uri } }) => {
    const { file } = document
    const symbolOf = ({ name, kind, span, nameSpan, children }: OutlineItem): DocumentSymbol => ({
      name,
      kind: KINDS[kind],
      range: rangeOf(file.at(span)),
      selectionRange: rangeOf(file.at(nameSpan)),
      children: children.map(symbolOf),
    })
    const flat = ({ name, kind, range, children = [] }: DocumentSymbol): SymbolInformation[] => [
      { name, kind, location: { uri, range } },
      ...children.flatMap(flat),
    ]
    const embedded = embeddedIn(document)?.languages.flatMap((language) => language.symbols()) ?? []
    const symbols = inOneTree(file, [...outlineOf(document).map(symbolOf), ...embedded])
    return isNested ? symbols : symbols.flatMap(flat)
  })

  connection.onRequest(WorkspaceSymbolRequest.type, ({ query }) => {
    const find = (): SymbolInformation[] =>
      projects.all
        .flatMap(({ analysis }) => symbolsMatching(analysis.site, query))
        .map(({ name, kind, place, container }) => ({
          name,
          kind: KINDS[kind],
          location: files.locationOf(place),
          containerName: container,
        }))
    return guarded(connection.console, WorkspaceSymbolRequest.method, find, () => [])
  })

  server.onDocumentRequest(FoldingRangeRequest.type, ({ document }) => {
    const ofCode = foldsIn(document).map(({ start, end, kind }) => ({
      startLine: positionAt(document.file, start).line,
      // The line with the closing bracket stays in sight.
      endLine: positionAt(document.file, end).line - (kind === 'brackets' ? 1 : 0),
      kind: kind === 'comment' ? FoldingRangeKind.Comment : undefined,
    }))
    const embedded = embeddedIn(document)?.languages.flatMap((language) => language.folds()) ?? []
    const folds = [...ofCode, ...embedded].filter(({ startLine, endLine }) => startLine < endLine)
    return folds.length === 0 && document.role === 'text' ? null : folds
  })

  server.onDocumentRequest(SelectionRangeRequest.type, ({ document }, { positions }) =>
    document.role === 'text' ? null : positions.map((position) => selectionAt(document, position)),
  )

  return {
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
  }
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

/** Each language knows only its own symbols, so they are nested anew by where they stand. */
function inOneTree(file: SourceFile, symbols: readonly DocumentSymbol[]): DocumentSymbol[] {
  const all = [...symbols]
  for (const { children = [] } of all) all.push(...children)
  const placed = all
    .map((symbol) => ({ ...spanOf(file, symbol.range), symbol: { ...symbol, children: [] as DocumentSymbol[] } }))
    .sort((a, b) => a.start - b.start || b.end - a.end)
  const roots: DocumentSymbol[] = []
  const open: typeof placed = []
  for (const each of placed) {
    while (open.length > 0 && !encloses(open[open.length - 1], each)) open.pop()
    const siblings = open.at(-1)?.symbol.children ?? roots
    siblings.push(each.symbol)
    open.push(each)
  }
  return roots
}

/** The code, the elements and what a style or a script has around the position, as far as they nest. */
function selectionAt(document: CodeDocument, position: Position): SelectionRange {
  const { file } = document
  const offset = offsetAt(file, position)
  const embedded = embeddedIn(document)
  const own = embedded?.at(position)
  const ranges: Range[] = []
  for (const language of new Set([own, embedded?.html])) {
    for (let step = language?.selection(position); step; step = step.parent) ranges.push(step.range)
  }
  const isWhole = ({ start, end }: Span): boolean =>
    !embedded || [start, end].every((edge) => !document.isText({ start: edge - 1, end: edge + 1 }))
  const nodes = own ? [] : document.nodesAt(offset).filter(isWhole)
  const spans = [...nodes, ...ranges.map((range) => spanOf(file, range))]
  const chain: Span[] = []
  for (const span of spans.sort((a, b) => a.end - a.start - (b.end - b.start))) {
    const inner = chain.at(-1)
    if (inner ? encloses(span, inner) && !encloses(inner, span) : encloses(span, { start: offset, end: offset })) {
      chain.push(span)
    }
  }
  const nest = (parent: SelectionRange | undefined, span: Span): SelectionRange => ({
    range: rangeOf(file.at(span)),
    parent,
  })
  return chain.reduceRight(nest, undefined) ?? { range: { start: position, end: position } }
}
