import { commands, Location, Position, Range, Uri } from 'vscode'
import type * as lsp from 'vscode-languageclient'
import type { Server } from './server'

export function locationOf({ uri, range: { start, end } }: lsp.Location): Location {
  return new Location(Uri.parse(uri), new Range(start.line, start.character, end.line, end.character))
}

/** What a click on a code lens does. */
export async function showUsers(server: Server, uri: string): Promise<void> {
  const users = await server.request('ssg/users', { uri })
  await commands.executeCommand(
    'editor.action.showReferences',
    Uri.parse(uri),
    new Position(0, 0),
    users.map(locationOf),
  )
}
