import { Disposable, languages, workspace, type TextDocument } from 'vscode'
import type { KnownProjects } from './known-projects'
import type { Server } from './server'

/**
 * Shows the `.tpl` and `.gtpl` templates of a project as Groovy. The manifest cannot claim those extensions, since
 * Smarty, Helm and Go use them too. A language that the user or another extension has set stays.
 */
export function highlightMarkupFiles(server: Server, projects: KnownProjects): Disposable {
  const switched = new WeakSet<TextDocument>()

  async function highlight(document: TextDocument): Promise<void> {
    const { uri, languageId } = document
    const isCandidate = uri.scheme === 'file' && languageId === 'plaintext' && /\.g?tpl$/i.test(uri.path)
    if (!isCandidate || switched.has(document) || projects.all.length === 0) return
    if (!(await server.request('ssg/isMarkup', { uri: uri.toString() })) || document.isClosed) return
    switched.add(document)
    await languages.setTextDocumentLanguage(document, 'groovy')
  }

  return Disposable.from(
    workspace.onDidOpenTextDocument(highlight),
    projects.onDidChange(() => workspace.textDocuments.forEach(highlight)),
  )
}
