import { commands, ThemeIcon, Uri, window, workspace, type Memento, type QuickPickItem } from 'vscode'
import type { InitKind } from '../../server/src/lsp/protocol'
import { SCRIPT_NAME } from '../../server/src/source/script-name'
import { offer } from './messages'
import { pathInProject } from './project-paths'
import { nameOfProject, projectOf } from './projects'
import type { Server } from './server'

interface KindItem extends QuickPickItem {
  readonly initKind: InitKind
  readonly firstFile: string
}

const KINDS: readonly KindItem[] = [
  {
    label: 'Blog',
    iconPath: new ThemeIcon('rss'),
    description: 'GSP and Markdown',
    detail: 'Posts by date, tags, an archive and a feed',
    initKind: 'blog',
    firstFile: 'texts/posts/welcome.md',
  },
  {
    label: 'Docs',
    iconPath: new ThemeIcon('book'),
    description: 'EJS and AsciiDoc',
    detail: 'A manual with a sidebar and tested snippets, in two versions',
    initKind: 'docs',
    firstFile: 'texts/index.adoc',
  },
  {
    label: 'Project',
    iconPath: new ThemeIcon('rocket'),
    description: 'Markup and a sitemap',
    detail: 'A website with menus, downloads, books and events',
    initKind: 'project',
    firstFile: 'sitemap.groovy',
  },
  {
    label: 'Skeleton',
    iconPath: new ThemeIcon('files'),
    detail: 'A sample text, page, template, part and build script',
    initKind: 'skeleton',
    firstFile: 'texts/hello.md',
  },
  {
    label: 'Empty',
    iconPath: new ThemeIcon('folder'),
    detail: 'The source folders and an empty build script',
    initKind: 'empty',
    firstFile: SCRIPT_NAME,
  },
]

/** A project that was made outside the workspace. Opening its folder restarts the extension. */
interface NewProject {
  readonly folder: string
  readonly firstFile: string
}

const NEW_PROJECT_KEY = 'newProject'

/** @param memory is shared by all windows */
export async function initProject(server: Server, memory: Memento): Promise<void> {
  const picked = await window.showQuickPick(KINDS, { placeHolder: 'What should the project start with?' })
  if (!picked) return
  const folder = await chooseFolder()
  if (!folder || !(await mayAddTo(server, folder))) return
  const { created, kept } = await server.request('ssg/init', { folder: folder.toString(), kind: picked.initKind })
  const project: NewProject = { folder: folder.toString(), firstFile: picked.firstFile }
  if (!workspace.getWorkspaceFolder(folder)) {
    await memory.update(NEW_PROJECT_KEY, project)
    await commands.executeCommand('vscode.openFolder', folder)
  } else if (created.length === 0) {
    void window.showInformationMessage('The project is already there. Nothing changed.')
  } else {
    await welcome(project, kept)
  }
}

/** Ends an Init that had to open a folder. */
export async function resumeInit(memory: Memento): Promise<void> {
  const project = memory.get<NewProject>(NEW_PROJECT_KEY)
  if (!project || !workspace.getWorkspaceFolder(Uri.parse(project.folder))) return
  await memory.update(NEW_PROJECT_KEY, undefined)
  await welcome(project, [])
}

async function welcome({ folder, firstFile }: NewProject, kept: readonly string[]): Promise<void> {
  await window.showTextDocument(Uri.joinPath(Uri.parse(folder), firstFile), { preview: false })
  const keptNote = kept.length > 0 ? ` Left as they were: ${kept.join(', ')}.` : ''
  offer(window.showInformationMessage, `The project is ready.${keptNote}`, {
    Preview: () => commands.executeCommand('ssg.openPreview'),
    Build: () => commands.executeCommand('ssg.build'),
  })
}

/** A starter's pages need its own script, so they rarely work in another project. */
async function mayAddTo(server: Server, folder: Uri): Promise<boolean> {
  const project = await projectOf(server, folder)
  if (project === null || pathInProject(project, folder.toString()) !== '') return true
  const detail = 'Nothing is overwritten, but the new files may not fit its build script.'
  const question = `${nameOfProject(project)} is a project already. Add the files to it?`
  return (await window.showWarningMessage(question, { modal: true, detail }, 'Add the Files')) !== undefined
}

async function chooseFolder(): Promise<Uri | undefined> {
  const open = workspace.workspaceFolders ?? []
  if (open.length === 1) return open[0].uri
  if (open.length > 1) return (await window.showWorkspaceFolderPick({ placeHolder: 'Create the project in' }))?.uri
  const picked = await window.showOpenDialog({
    title: 'Create the project in',
    openLabel: 'Create Project',
    canSelectFiles: false,
    canSelectFolders: true,
  })
  return picked?.[0]
}
