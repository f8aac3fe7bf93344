import { posix } from 'node:path'
import * as vscode from 'vscode'
import { Disposable, DocumentDropEdit, languages, SnippetString, Uri, workspace, WorkspaceEdit } from 'vscode'
import type { DataTransfer, DataTransferFile, DocumentSelector, Position, Range, TextDocument } from 'vscode'
import type { KnownProjects } from './known-projects'
import type { Server } from './server'

/** Other extensions have languages of their own for AsciiDoc and EJS, so those go by their files. */
const SOURCES: DocumentSelector = [{ scheme: 'file', pattern: '**/*.{adoc,asciidoc,gsp,ejs,groovy,tpl,gtpl}' }]
const URI_LIST = 'text/uri-list'
const TITLE = 'Embed in the Site'

/** What VS Code 1.97 added, and the types of our oldest VS Code lack. */
interface PasteApi {
  readonly DocumentDropOrPasteEditKind: { readonly Empty: { append(...parts: string[]): unknown } }
  readonly DocumentPasteEdit: new (snippet: SnippetString, title: string, kind: unknown) => object
  readonly languages: {
    registerDocumentPasteEditProvider(selector: DocumentSelector, provider: object, metadata: object): Disposable
  }
}

interface Arrival {
  readonly name: string
  readonly uri?: Uri
  readonly contents?: DataTransferFile
}

interface Insertion {
  readonly snippet: SnippetString
  readonly additionalEdit: WorkspaceEdit
}

/** Writes the macro or the tag for a file that is dropped or pasted into AsciiDoc or a template. */
export function embedFiles(server: Server, projects: KnownProjects): Disposable {
  async function insertionFor(
    document: TextDocument,
    position: Position,
    data: DataTransfer,
  ): Promise<Insertion | undefined> {
    const arrivals = projects.all.length > 0 ? await arrivalsIn(data) : []
    if (arrivals.length === 0) return undefined
    const embeddings = await server.request('ssg/embed', {
      uri: document.uri.toString(),
      position: { line: position.line, character: position.character },
      files: arrivals.map(({ name, uri }) => ({ name, uri: uri?.toString() })),
    })
    const additionalEdit = new WorkspaceEdit()
    for (const [index, { copyTo }] of embeddings.entries()) {
      const { uri, contents } = arrivals[index]
      if (copyTo === undefined) continue
      additionalEdit.createFile(Uri.parse(copyTo), {
        contents: contents ?? (uri && (await workspace.fs.readFile(uri))),
      })
    }
    const snippets = embeddings.map(({ snippet }, index) => snippet.replace(/(?<!\\)(\$\{?)1/, `$1${index + 1}`))
    return snippets.length > 0 ? { snippet: new SnippetString(snippets.join('\n')), additionalEdit } : undefined
  }

  const drops = languages.registerDocumentDropEditProvider(SOURCES, {
    async provideDocumentDropEdits(document, position, data) {
      const insertion = await insertionFor(document, position, data)
      return (
        insertion &&
        Object.assign(new DocumentDropEdit(insertion.snippet), {
          additionalEdit: insertion.additionalEdit,
          title: TITLE,
        })
      )
    },
  })
  const [major, minor] = vscode.version.split('.').map(Number)
  if (major === 1 && minor < 97) return drops

  const api = vscode as unknown as PasteApi
  const kind = api.DocumentDropOrPasteEditKind.Empty.append('ssg', 'embed')
  const provider = {
    async provideDocumentPasteEdits(document: TextDocument, ranges: readonly Range[], data: DataTransfer) {
      // Office programs add a picture of the words that were copied.
      if (data.get('text/plain') && data.get('text/html')) return undefined
      const insertion = await insertionFor(document, ranges[0].start, data)
      return (
        insertion && [
          Object.assign(new api.DocumentPasteEdit(insertion.snippet, TITLE, kind), {
            additionalEdit: insertion.additionalEdit,
          }),
        ]
      )
    },
  }
  const metadata = { providedPasteEditKinds: [kind], pasteMimeTypes: ['files', 'image/*', URI_LIST] }
  return Disposable.from(drops, api.languages.registerDocumentPasteEditProvider(SOURCES, provider, metadata))
}

async function arrivalsIn(data: DataTransfer): Promise<Arrival[]> {
  const files = [...data].flatMap(([, item]) => item.asFile() ?? [])
  if (files.length > 0) return files.map((contents) => ({ name: contents.name, uri: contents.uri, contents }))
  const lines = (await data.get(URI_LIST)?.asString())?.split(/\r?\n/) ?? []
  const uris = lines.filter((line) => /^file:/i.test(line)).map((line) => Uri.parse(line))
  return uris.map((uri) => ({ name: posix.basename(uri.path), uri }))
}
