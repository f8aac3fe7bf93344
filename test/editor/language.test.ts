import { existsSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { EXAMPLE } from '../analysis/example-site'
import { filesIn } from '../temporary-folder'
import { test, vscodeWith } from './harness/vscode'

test('completes, hovers, fixes, closes a tag and renames', async () => {
  const vscode = await vscodeWith(EXAMPLE)
  const { page } = vscode
  const lines = page.locator('.monaco-editor.focused .view-lines').first()
  await vscode.openFile('templates/plant.gsp')
  await page.locator('.codelens-decoration').getByText('Used by 1 page').waitFor()
  await vscode.typeAtEnd('\n')
  await vscode.type('<em>')
  await lines.getByText('<em></em>').waitFor()
  await vscode.type('$text.frontMatter.')
  await vscode.suggestions.filter({ hasText: 'tags' }).waitFor()
  await vscode.screenshot('completion')
  await page.keyboard.press('Escape')
  await vscode.type('latni')
  await page.locator('.squiggly-warning').waitFor()
  await page.keyboard.press('Escape')
  await vscode.runCommand('Quick Fix...')
  await page.locator('.action-widget').getByText("Change to 'latin'").waitFor()
  await page.keyboard.press('Enter')
  await lines.getByText('$text.frontMatter.latin</em>').waitFor()

  await vscode.goTo(2, 47)
  await vscode.runCommand('Show or Focus Hover')
  await page.locator('.monaco-hover').getByText("'Bo'").waitFor()
  await vscode.screenshot('hover')
  await page.keyboard.press('Escape')

  await vscode.goTo(2, 13)
  await page.keyboard.press('F2')
  await page.locator('.rename-box input').fill('tile.gsp')
  await page.keyboard.press('Enter')
  await lines.getByText("parts['tile.gsp']").waitFor()
  await expect.poll(() => existsSync(`${vscode.folder}/parts/tile.gsp`)).toBe(true)
})

test('the docs starter: its tests in the Testing view, a new text, and Watch', async () => {
  const vscode = await vscodeWith()
  const { page } = vscode
  await vscode.runCommand('SSG: Init')
  await vscode.choose('Docs')
  await vscode.notification('The project is ready.').getByText('Preview').click()
  await vscode.preview.getByRole('heading', { name: 'A first example' }).waitFor()
  await vscode.statusItem('AsciiDoc (ssg)').waitFor()

  await vscode.openFile('test/SlugTest.groovy')
  await vscode.goTo(8, 25)
  await vscode.type('x')
  await page.locator('.testing-run-glyph').first().waitFor()
  await vscode.runCommand('Test: Run All Tests')
  await vscode.runCommand('Testing: Focus on Test Explorer View')
  await page.locator('.result-summary').getByText('2/3').waitFor()
  await vscode.screenshot('tests')

  await vscode.runCommand('SSG: New Text')
  await page.locator('.quick-input-title').getByText('New Text').waitFor()
  await vscode.quickInput.fill('Next steps')
  await page.keyboard.press('Enter')
  await vscode.editorOf('next-steps.adoc').waitFor()
  expect(readFileSync(`${vscode.folder}/texts/next-steps.adoc`, 'utf8')).toBe('= Next steps\n:order:\n\n')
  await vscode.preview.getByRole('heading', { name: 'Next steps' }).waitFor()

  await vscode.runCommand('SSG: Watch')
  await expect.poll(() => filesIn(`${vscode.folder}/build`)['next-steps.html']).toContain('<h1>Next steps</h1>')
  const watching = page.locator('.statusbar-item[aria-label*=", watching"]')
  await watching.click()
  await vscode.choose('Stop Watching')
  await watching.waitFor({ state: 'detached' })
})
