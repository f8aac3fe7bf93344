import { basename } from 'node:path'
import { Uri, window, workspace } from 'vscode'
import { explainMissingProject } from './messages'
import type { Server } from './server'

/** `null` for a file outside any project. */
export async function projectOf(server: Server, file: Uri | undefined): Promise<string | null> {
  return file?.scheme === 'file' ? server.request('ssg/projectOf', { uri: file.toString() }) : null
}

export function nameOfProject(project: string): string {
  return basename(Uri.parse(project).fsPath)
}

/** The project of the active file, else the only one, else the one that the user picks. */
export async function chooseProject(server: Server): Promise<string | undefined> {
  const active = await projectOf(server, window.activeTextEditor?.document.uri)
  if (active) return active
  const projects = await server.request('ssg/projects', {})
  if (projects.length === 0) {
    explainMissingProject(workspace.workspaceFolders?.length ? 'There is no ssg project here.' : 'No folder is open.')
  }
  if (projects.length <= 1) return projects[0]
  const items = projects.map((project) => ({
    project,
    label: nameOfProject(project),
    description: workspace.asRelativePath(Uri.parse(project)),
  }))
  return (await window.showQuickPick(items, { placeHolder: 'Which project?' }))?.project
}
