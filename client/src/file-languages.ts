import { posix } from 'node:path'
import { Disposable, languages, Uri, workspace, type TextDocument } from 'vscode'
import type { SharedLanguage } from '../../server/src/lsp/protocol'
import { SCRIPT_NAME } from '../../server/src/source/script-name'
import type { KnownProjects } from './known-projects'
import type { Server } from './server'

const LANGUAGE_IDS: Readonly<Record<SharedLanguage, string>> = { markup: 'groovy', asciidoc: 'ssg-asciidoc' }

/** By extension: our language, and the one that VS Code has for it by itself. */
const TEMPLATES = new Map([
  ['.gsp', { id: 'gsp', usualId: 'plaintext' }],
  ['.ejs', { id: 'ejs', usualId: 'html' }],
])

/**
 * Gives the files of a project their languages. The manifest claims no extension, since that would hold in every
 * folder: Express has `.ejs`, Grails `.gsp`, and Helm `.tpl`. A language that the user or another extension chose stays.
 */
export function assignLanguages(server: Server, projects: KnownProjects): Disposable {
  const assigned = new WeakSet<TextDocument>()

  /** GSP and EJS do not wait for the server, since the first key may come before it has started. */
  async function languageFor({ uri, languageId }: TextDocument): Promise<string | undefined> {
    const extension = posix.extname(uri.path).toLowerCase()
    const template = TEMPLATES.get(extension)
    if (template) {
      const isOpenToUs = languageId === template.usualId && !isAssociated(extension)
      return isOpenToUs && (await isTemplateOfProject(uri)) ? template.id : undefined
    }
    if (uri.scheme !== 'file' || languageId !== 'plaintext' || projects.all.length === 0) return undefined
    const language = await server.request('ssg/sharedLanguage', { uri: uri.toString() })
    return language ? LANGUAGE_IDS[language] : undefined
  }

  async function assign(document: TextDocument): Promise<void> {
    const language = assigned.has(document) ? undefined : await languageFor(document)
    if (!language || document.isClosed || assigned.has(document)) return
    assigned.add(document)
    await languages.setTextDocumentLanguage(document, language)
  }

  workspace.textDocuments.forEach(assign)
  return Disposable.from(
    workspace.onDidOpenTextDocument(assign),
    projects.onDidChange(() => workspace.textDocuments.forEach(assign)),
  )
}

function isAssociated(extension: string): boolean {
  const associations = workspace.getConfiguration('files').get<object>('associations', {})
  return Object.keys(associations).some((pattern) => pattern.toLowerCase().replace('**/', '') === `*${extension}`)
}

/** An older version of a file, as a diff shows it, counts as the file. */
async function isTemplateOfProject(uri: Uri): Promise<boolean> {
  const file = uri.scheme === 'git' ? Uri.file(uri.fsPath) : uri
  for (let child = file.path; posix.dirname(child) !== child; child = posix.dirname(child)) {
    const name = posix.basename(child)
    if (name === 'node_modules') return false
    if (await exists(file.with({ path: posix.join(posix.dirname(child), SCRIPT_NAME) }))) return name !== 'assets'
  }
  return false
}

async function exists(uri: Uri): Promise<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  )
}
