import { Range, Uri, window, workspace, WorkspaceEdit } from 'vscode'
import { counted } from './messages'
import { chooseProject } from './projects'
import type { Server } from './server'

export async function newText(server: Server): Promise<void> {
  const project = await chooseProject(server)
  if (!project) return
  const templates = await server.request('ssg/templates', { project })
  if (templates.length === 0) throw new Error("A text needs a template, and the folder 'templates' has none.")
  const title = (
    await window.showInputBox({ title: 'New Text', placeHolder: 'Its title', prompt: 'The file is named after it.' })
  )?.trim()
  if (!title) return
  const items = templates.map(({ name, textCount }) => ({
    label: name,
    description: counted(textCount, 'text'),
  }))
  const template =
    items.length === 1
      ? items[0]
      : await window.showQuickPick(items, { title: 'New Text', placeHolder: 'Its template' })
  if (!template) return

  const now = new Date()
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
  const { uri, text } = await server.request('ssg/newText', { project, title, template: template.label, today })
  const edit = new WorkspaceEdit()
  edit.createFile(Uri.parse(uri), { contents: Buffer.from(text) })
  if (!(await workspace.applyEdit(edit))) {
    throw new Error(`${workspace.asRelativePath(Uri.parse(uri))} could not be made.`)
  }
  const document = await workspace.openTextDocument(Uri.parse(uri))
  const end = document.positionAt(text.length)
  await window.showTextDocument(document, { selection: new Range(end, end) })
}
