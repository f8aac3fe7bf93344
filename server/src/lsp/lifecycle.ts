import {
  DidChangeWorkspaceFoldersNotification,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type WorkspaceFolder,
} from 'vscode-languageserver'
import { version } from '../../../package.json'
import { surviveFaults } from './guard'
import { Server, type Feature } from './server'
import { pathOf } from './uris'
import { Watching } from './watching'

const CORE_CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

export function serve(connection: Connection, features: readonly Feature[]): void {
  surviveFaults(connection.console)
  connection.onInitialize((params) => {
    const server = new Server(connection, params.capabilities ?? {}, params.initializationOptions ?? {})
    const capabilities = features.map((feature) => feature(server) ?? {}).reduce(merge, CORE_CAPABILITIES)
    connection.onInitialized(() => start(server, params))
    connection.onShutdown(() => server.projects.closeAll())
    return { capabilities, serverInfo: { name: 'ssg', version } }
  })
  connection.listen()
}

function merge(all: ServerCapabilities, more: ServerCapabilities): ServerCapabilities {
  return { ...all, ...more, workspace: { ...all.workspace, ...more.workspace } }
}

function start(server: Server, { workspaceFolders, rootUri }: InitializeParams): void {
  const { connection, projects, settings } = server
  new Watching(server)
  projects.setFolders(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])))
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = pathsOf(event.removed)
    projects.setFolders([...projects.folders.filter((folder) => !removed.includes(folder)), ...pathsOf(event.added)])
  })
  void settings.follow()
}

function pathsOf(folders: readonly Pick<WorkspaceFolder, 'uri'>[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? [])
}
