import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Disposable, workspace, type Uri } from 'vscode'
import type { Server } from './server'

const SCRIPT_NAME = 'ssgBuilds.groovy'
const ANY_SCRIPT = `**/${SCRIPT_NAME}`

/** Any Groovy or EJS file activates the extension, so the server waits for a sign of a project, or for a request. */
export function startForProjects(server: Server): Disposable {
  function startIfInProject(uri: Uri): void {
    if (!server.hasStarted && uri.scheme === 'file' && hasScriptAbove(uri.fsPath)) server.start()
  }
  async function search(): Promise<void> {
    for (const { uri } of [...(workspace.workspaceFolders ?? []), ...workspace.textDocuments]) startIfInProject(uri)
    if (server.hasStarted) return
    for (const script of await workspace.findFiles(ANY_SCRIPT, '**/node_modules/**', 1)) startIfInProject(script)
  }
  const scripts = workspace.createFileSystemWatcher(ANY_SCRIPT, false, true, true)
  void search()
  return Disposable.from(
    scripts,
    scripts.onDidCreate(startIfInProject),
    workspace.onDidOpenTextDocument(({ uri }) => startIfInProject(uri)),
    workspace.onDidChangeWorkspaceFolders(search),
  )
}

function hasScriptAbove(path: string): boolean {
  return existsSync(join(path, SCRIPT_NAME)) || (dirname(path) !== path && hasScriptAbove(dirname(path)))
}
