import { expect } from 'vitest'
import { starterFiles } from '../starter-files'
import { filesIn } from '../temporary-folder'
import { ownWindowWith, test, vscodeWith } from './harness/vscode'

const SITE = {
  '.vscode/settings.json': '{ "editor.formatOnSave": true, "editor.detectIndentation": false, "editor.tabSize": 3 }',
  'ssgBuilds.groovy': 'allBuilds {\nglobals {\ncolour=1\n}\n}',
  'pages/index.gsp': '<ul>\n<% texts.each{t-> %>\n<li>${t.title}</li>\n<%}%>\n</ul>',
  'pages/list.ejs': '<ul>\n<li><%=1+1%></li>\n<li><%=2+2%></li>\n</ul>',
  'data/a.json': '{"a":1}',
}

test("formats a document, a selection and on save, with the editor's indentation, and says why it cannot", async () => {
  // In the shared window, the settings would arrive late, and outlast the test.
  const vscode = await ownWindowWith(SITE)
  await vscode.statusItem('SSG: ').waitFor()
  await vscode.edit('pages/index.gsp', 'GSP')
  const tidy = '<ul>\n   <% texts.each { t -> %>\n      <li>${t.title}</li>\n   <% } %>\n</ul>'
  // Nothing shows when a window that is starting has learnt of the formatter.
  await expect.poll(() => vscode.runCommand('Format Document').then(() => vscode.text()), { interval: 1500 }).toBe(tidy)
  await vscode.typeAtEnd('\n  ${ 1 + }')
  await vscode.runCommand('Format Document')
  await vscode.notification('index.gsp was not formatted. Line 6 has a mistake').waitFor()
  await vscode.screenshot('format-refused')
  await vscode.runCommand('File: Revert File')

  await vscode.edit('pages/list.ejs', 'EJS')
  await vscode.goTo(2)
  await vscode.press('Shift+End')
  await vscode.runCommand('Format Selection')
  await vscode.expectText('<ul>\n   <li><%= 1 + 1 %></li>\n<li><%=2+2%></li>\n</ul>')

  await vscode.edit('ssgBuilds.groovy', 'Groovy')
  await vscode.typeAtEnd('\n')
  await vscode.press('ControlOrMeta+S')
  await expect
    .poll(() => filesIn(vscode.folder)['ssgBuilds.groovy'])
    .toBe('allBuilds {\n   globals {\n      colour = 1\n   }\n}\n')

  // With two formatters for JSON, VS Code would ask which to take.
  await vscode.edit('data/a.json', 'JSON')
  await vscode.runCommand('Format Document')
  await vscode.expectText('{\n   "a": 1\n}')
})

test("with the indentation that VS Code detects, the blog's templates are formatted as they come", async () => {
  const files = starterFiles('blog')
  const vscode = await vscodeWith(files)
  for (const path of Object.keys(files).filter((each) => /^[^.]*\.gsp$/.test(each) && /^ /m.test(files[each]))) {
    await vscode.edit(path, 'GSP')
    await vscode.statusItem('Spaces: 2').waitFor()
  }
})
