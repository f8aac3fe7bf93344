import { existsSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { filesIn, writeFiles } from '../temporary-folder'
import { ownWindowWith, test, vscodeWith } from './harness/vscode'

const TOOLKIT = 'test/fixtures/sites/toolkit'

test('from an empty folder to a built site, with a mistake on the way', async () => {
  const vscode = await vscodeWith()
  const { page } = vscode
  await vscode.runCommand('Welcome: Open Walkthrough...')
  await vscode.choices.filter({ hasText: 'Get Started with ssg' }).click()
  await page.getByRole('button', { name: 'Create a Site' }).click()
  await vscode.choose('Skeleton')
  await vscode.notification('The project is ready.').waitFor()
  await vscode.runCommand('SSG: Init')
  await vscode.choose('Blog')
  await page.getByRole('dialog').filter({ hasText: 'is a project already' }).getByText('Cancel').click()
  await vscode.runCommand('SSG: Build')
  await vscode.choose('default')
  await vscode.notification("Built 'default'").waitFor()
  expect(Object.keys(filesIn(`${vscode.folder}/build`)).sort()).toEqual(['hello.html', 'page.html'])

  await vscode.openFile('pages/page.gsp')
  await vscode.typeAtEnd('${ 1 + }')
  await vscode.squiggles.first().waitFor()
  await vscode.statusItem(/SSG: default\s+1/).waitFor()
  await vscode.screenshot('syntax-error')
  await vscode.deleteLine()
  await vscode.squiggles.first().waitFor({ state: 'detached' })

  await vscode.typeAtEnd('\n${ sitSpec }')
  await vscode.runCommand('SSG: Build')
  await vscode.choose('default')
  await vscode.notification('Failed with 1 error').getByText('Show Problems').click()
  await vscode.problemsView.getByText("Did you mean 'siteSpec'?").waitFor()
  await vscode.screenshot('build-problem')
})

test('with no folder open, Init opens the new project at its first file', async () => {
  const vscode = await vscodeWith()
  const { page } = vscode
  await Promise.all([page.waitForEvent('load'), vscode.runCommand('Workspaces: Close Workspace')])
  await vscode.ready()
  await vscode.runCommand('SSG: Init')
  await vscode.choose('Project')
  await vscode.choices.getByText('..', { exact: true }).waitFor()
  await vscode.quickInput.fill(`${vscode.folder}/`)
  await expect.poll(() => vscode.choices.count()).toBe(1)
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Create Project' }).click()])
  await vscode.editorOf('sitemap.groovy').waitFor()
  await vscode.notification('The project is ready.').getByText('Preview').click()
  await vscode.preview.getByRole('link', { name: 'Download 2.1.0' }).waitFor()
  await vscode.screenshot('project-starter')
})

test('builds a markup site byte for byte, and underlines a mistake in a layout', async () => {
  const files = { 'layouts/extra.tpl': "p('Hello')\n", 'mail/letter.tpl': 'Dear {$name}' }
  const vscode = await vscodeWith(files, { copyOf: `${TOOLKIT}/site` })
  await vscode.runCommand('SSG: Build')
  await vscode.notification("Built 'default'").waitFor()
  expect(filesIn(`${vscode.folder}/build`)).toEqual(filesIn(`${TOOLKIT}/expected/build`))

  await vscode.openFile('layouts/extra.tpl')
  await vscode.statusItem('Groovy').waitFor()
  await vscode.openFile('mail/letter.tpl')
  await vscode.statusItem('Plain Text').waitFor()
  await vscode.openFile('layouts/site.groovy')
  await vscode.typeAtEnd("\ndiv(class: ) { p 'x' }")
  await vscode.squiggles.first().waitFor()
  await vscode.screenshot('markup-error')
})

test('asks which build, offers the last choice first, and can be cancelled', async () => {
  const script = "build('live') { }\nprintln 'from the script'"
  const settings = { '.vscode/settings.json': '{ "ssg.limits.seconds": 600 }' }
  const vscode = await vscodeWith({ ...settings, 'ssgBuilds.groovy': script, 'pages/index.gsp': 'hello' })
  await vscode.runCommand('SSG: Build')
  await vscode.choose('live')
  await vscode.notification("Built 'live'").getByText('Show Output').click()
  await vscode.panel.getByText('from the script').waitFor()
  expect(readFileSync(`${vscode.folder}/live/index.html`, 'utf8')).toBe('hello')

  writeFiles(vscode.folder, { 'pages/loop.gsp': '<% while (true) { } %>' })
  await vscode.statusItem('SSG: live').click()
  await vscode.choose('Build')
  await expect.poll(() => vscode.choices.first().innerText()).toMatch(/^live\s*last used/)
  await vscode.choose('live')
  const progress = vscode.notification('1 of 2')
  await progress.waitFor()
  await vscode.screenshot('build-progress')
  await progress.getByText('Cancel').click()
  await vscode.statusItem('The build was cancelled.').waitFor()

  writeFiles(vscode.folder, { 'ssgBuilds.groovy': '', 'pages/loop.gsp': '' })
  await vscode.statusItem('SSG: default').waitFor()
})

test('a task builds a project in a sub-folder, and its problem leads to the file', async () => {
  const vscode = await vscodeWith({ 'docs/ssgBuilds.groovy': '', 'docs/pages/index.gsp': 'a\n${ nothing }' })
  await vscode.statusItem('SSG: default').waitFor()
  await vscode.runCommand('Tasks: Run Build Task')
  await vscode.choose('ssg: build - docs')
  await vscode.statusItem(/SSG: default\s+1/).waitFor()
  await vscode.screenshot('task')
  await vscode.runCommand('Problems: Focus on Problems View')
  await vscode.problemsView.getByText('nothing').first().click()
  await vscode.page.locator('.view-lines').getByText('nothing').waitFor()
})

test('in Restricted Mode it underlines and completes, and runs code only once the folder is trusted', async () => {
  const files = {
    'ssgBuilds.groovy': '',
    'pages/index.gsp': 'hello',
    'parts/a.ejs': '<% ) %>',
    'test/a.groovy': 'assert 1',
  }
  const vscode = await ownWindowWith(files, { isTrusted: false })
  await vscode.edit('parts/a.ejs', 'EJS')
  await vscode.squiggles.first().waitFor()
  await vscode.typeAtEnd('\n<%= urlBuilder')
  await vscode.type('.')
  await vscode.suggestions.filter({ hasText: 'relative' }).waitFor()
  await vscode.runCommand('File: Revert File')

  await vscode.runCommand('SSG: Open Preview')
  await vscode.notification('The preview runs the code').getByText('Manage Workspace Trust').waitFor()
  await vscode.runCommand('Test: Run All Tests')
  await vscode.page
    .getByRole('dialog')
    .filter({ hasText: 'Running tests may execute code' })
    .getByText('Cancel')
    .click()
  await vscode.runCommand('SSG: Build')
  const explanation = vscode.notification('Building runs the code')
  await explanation.waitFor()
  await vscode.screenshot('restricted-mode')
  expect(existsSync(`${vscode.folder}/build`)).toBe(false)

  await explanation.getByText('Manage Workspace Trust').click()
  await vscode.page
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click()
  await vscode.statusItem('Restricted Mode').waitFor({ state: 'detached' })
  await vscode.runCommand('SSG: Build')
  await vscode.notification("Built 'default'").waitFor()
})
