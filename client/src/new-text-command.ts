import { Range, Uri, window, workspace, WorkspaceEdit } from 'vscode'
import { today } from '../../server/src/source/today'
import { counted } from './messages'
import { chooseProject } from './projects'
import type { Server } from './server'

const FIRST_TEMPLATE = 'page.gsp'

export async function newText(server: Server): Promise<void> {
  const project = await chooseProject(server)
  if (!project) return
  const templates = await server.request('ssg/templates', { project })
  if (templates.length === 0) {
    const offer = { label: `Create 'templates/${FIRST_TEMPLATE}'`, detail: 'A plain page with the title and the text.' }
    const placeHolder = 'A text needs a template, and this site has none yet'
    if (!(await window.showQuickPick([offer], { title: 'New Text', placeHolder }))) return
    templates.push({ name: FIRST_TEMPLATE, textCount: 0 })
  }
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

  const made = await server.request('ssg/newText', { project, title, template: template.label, today: today() })
  const { uri, text } = made
  const edit = new WorkspaceEdit()
  for (const file of made.template ? [made.template, made] : [made]) {
    edit.createFile(Uri.parse(file.uri), { contents: Buffer.from(file.text) })
  }
  if (!(await workspace.applyEdit(edit))) {
    throw new Error(`${workspace.asRelativePath(Uri.parse(uri))} could not be made.`)
  }
  const document = await workspace.openTextDocument(Uri.parse(uri))
  const end = document.positionAt(text.length)
  await window.showTextDocument(document, { selection: new Range(end, end) })
}
