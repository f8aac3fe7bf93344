import { setTimeout } from 'node:timers/promises'
import { Position, Range, TabInputText, Uri, ViewColumn, window, workspace, type TextEditor } from 'vscode'
import type { SourcePosition } from '../../../server/src/preview/protocol'
import { pathInProject } from '../project-paths'
import { isSourcePath } from './page-requests'

/** In milliseconds. VS Code may notice this late that the click gave the preview the focus, and then takes it back. */
const FOCUS_DELAY = 300

/** `undefined` where the position names no source of the project. */
export function sourceUriOf(project: string, { file }: SourcePosition): Uri | undefined {
  return isSourcePath(file) ? Uri.joinPath(Uri.parse(project), file) : undefined
}

/** Opens it where it is open already, else beside the preview. */
export async function openSource(
  uri: Uri,
  { line, column }: SourcePosition,
  preview: ViewColumn | undefined,
): Promise<void> {
  const document = await workspace.openTextDocument(uri)
  const groups = window.tabGroups.all.filter(({ viewColumn }) => viewColumn !== preview)
  const isOfFile = ({ input }: { input: unknown }): boolean =>
    input instanceof TabInputText && input.uri.toString() === uri.toString()
  const group = groups.find(({ tabs }) => tabs.some(isOfFile)) ?? groups.at(0)
  const position = document.validatePosition(new Position(line - 1, column - 1))
  const options = { viewColumn: group?.viewColumn ?? ViewColumn.Beside, selection: new Range(position, position) }
  const { viewColumn } = await window.showTextDocument(document, options)
  await setTimeout(FOCUS_DELAY)
  if (!window.activeTextEditor) await window.showTextDocument(document, { viewColumn })
}

/** `undefined` for an editor outside the project. */
export function cursorOf({ document, selection }: TextEditor, project: string): SourcePosition | undefined {
  const file = pathInProject(project, document.uri.toString())
  const { line, character } = selection.active
  return file === undefined ? undefined : { file, line: line + 1, column: character + 1 }
}
