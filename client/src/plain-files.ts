import { Disposable, languages, workspace, type TextDocument } from 'vscode'
import type { SharedLanguage } from '../../server/src/lsp/protocol'
import type { KnownProjects } from './known-projects'
import type { Server } from './server'

const LANGUAGE_IDS: Readonly<Record<SharedLanguage, string>> = { markup: 'groovy', asciidoc: 'ssg-asciidoc' }

/**
 * Gives colours to the markup templates and AsciiDoc texts of a project that would be shown as plain text. The manifest
 * cannot claim their extensions: Smarty, Helm and Go use `.tpl` too, and an extension for AsciiDoc has to come first.
 */
export function highlightPlainFiles(server: Server, projects: KnownProjects): Disposable {
  const switched = new WeakSet<TextDocument>()

  async function highlight(document: TextDocument): Promise<void> {
    const { uri, languageId } = document
    if (uri.scheme !== 'file' || languageId !== 'plaintext' || switched.has(document) || projects.all.length === 0) {
      return
    }
    const language = await server.request('ssg/sharedLanguage', { uri: uri.toString() })
    if (!language || document.isClosed || switched.has(document)) return
    switched.add(document)
    await languages.setTextDocumentLanguage(document, LANGUAGE_IDS[language])
  }

  return Disposable.from(
    workspace.onDidOpenTextDocument(highlight),
    projects.onDidChange(() => workspace.textDocuments.forEach(highlight)),
  )
}
