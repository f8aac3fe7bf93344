import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Disposable, workspace, type Uri } from 'vscode'
import { SCRIPT_NAME } from '../../server/src/source/script-name'
import type { Server } from './server'

const ANY_SCRIPT = `**/${SCRIPT_NAME}`

/** Files of other projects activate the extension too, so the server waits for a sign of a project, or a request. */
export class StartUp implements Disposable {
  private readonly subscriptions: Disposable
  private searching: Promise<void>

  constructor(private readonly server: Server) {
    const scripts = workspace.createFileSystemWatcher(ANY_SCRIPT, false, true, true)
    this.subscriptions = Disposable.from(
      scripts,
      scripts.onDidCreate((uri) => this.startIfInProject(uri)),
      workspace.onDidOpenTextDocument(({ uri }) => this.startIfInProject(uri)),
      workspace.onDidChangeWorkspaceFolders(() => (this.searching = this.search())),
    )
    this.searching = this.search()
  }

  /** Waits for the search, and leaves the server alone in a workspace that has none. */
  async findProjects(): Promise<readonly string[]> {
    await this.searching
    return this.server.hasStarted ? this.server.request('ssg/projects', {}) : []
  }

  dispose(): void {
    this.subscriptions.dispose()
  }

  private async search(): Promise<void> {
    const open = [...(workspace.workspaceFolders ?? []), ...workspace.textDocuments]
    for (const { uri } of open) this.startIfInProject(uri)
    if (this.server.hasStarted) return
    for (const script of await workspace.findFiles(ANY_SCRIPT, '**/node_modules/**', 1)) this.startIfInProject(script)
  }

  private startIfInProject(uri: Uri): void {
    if (!this.server.hasStarted && uri.scheme === 'file' && hasScriptAbove(uri.fsPath)) this.server.start()
  }
}

function hasScriptAbove(path: string): boolean {
  return existsSync(join(path, SCRIPT_NAME)) || (dirname(path) !== path && hasScriptAbove(dirname(path)))
}
