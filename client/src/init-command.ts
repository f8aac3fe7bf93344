import { commands, Uri, window, workspace, type QuickPickItem } from 'vscode'
import type { InitKind } from '../../server/src/lsp/protocol'
import { offer } from './messages'
import type { Server } from './server'

interface KindItem extends QuickPickItem {
  readonly initKind: InitKind
  readonly firstFile: string
}

const KINDS: readonly KindItem[] = [
  {
    label: 'Blog',
    description: 'GSP and Markdown',
    detail: 'Posts by date, tags, an archive and a feed',
    initKind: 'blog',
    firstFile: 'texts/posts/welcome.md',
  },
  {
    label: 'Docs',
    description: 'EJS and AsciiDoc',
    detail: 'A manual with a sidebar and tested snippets, in two versions',
    initKind: 'docs',
    firstFile: 'texts/index.adoc',
  },
  {
    label: 'Project',
    description: 'Markup and a sitemap',
    detail: 'A website with menus, downloads, books and events',
    initKind: 'project',
    firstFile: 'sitemap.groovy',
  },
  {
    label: 'Skeleton',
    detail: 'A sample text, page, template, part and build script',
    initKind: 'skeleton',
    firstFile: 'texts/hello.md',
  },
  {
    label: 'Empty',
    detail: 'The source folders and an empty build script',
    initKind: 'empty',
    firstFile: 'ssgBuilds.groovy',
  },
]

export async function initProject(server: Server): Promise<void> {
  const picked = await window.showQuickPick(KINDS, { placeHolder: 'What should the project start with?' })
  const folder = picked && (await chooseFolder())
  if (!picked || !folder) return
  const { created, kept } = await server.request('ssg/init', { folder: folder.toString(), kind: picked.initKind })
  if (!workspace.getWorkspaceFolder(folder)) return commands.executeCommand('vscode.openFolder', folder)
  if (created.length === 0) return void window.showInformationMessage('The project is already there. Nothing changed.')
  await window.showTextDocument(Uri.joinPath(folder, picked.firstFile))
  const keptNote = kept.length > 0 ? ` Left as they were: ${kept.join(', ')}.` : ''
  offer(window.showInformationMessage, `The project is ready.${keptNote}`, {
    Preview: () => commands.executeCommand('ssg.openPreview'),
    Build: () => commands.executeCommand('ssg.build'),
  })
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
