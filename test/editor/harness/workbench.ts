import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'

const SCREENSHOTS = join(import.meta.dirname, '../../../test-results')

/** What a user does in a window of VS Code. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {
    page.setDefaultTimeout(60_000)
  }

  async ready() {
    await this.page.locator('.monaco-workbench .statusbar-item').first().waitFor()
  }

  /** The palette lists only the commands known when it opens, so it is opened until the extension's are there. */
  async runCommand(title: string) {
    const row = this.choices.filter({ has: this.page.getByText(title, { exact: true }) }).first()
    for (let attemptsLeft = 20; ; attemptsLeft--) {
      try {
        await this.focusWorkbench()
        await this.page.keyboard.press('F1')
        await this.quickInput.fill(`>${title}`, { timeout: 5000 })
        return await row.click({ timeout: 5000 })
      } catch (error) {
        if (attemptsLeft === 0) throw error
        await this.page.keyboard.press('Escape')
      }
    }
  }

  get quickInput() {
    return this.page.locator('.quick-input-widget .quick-input-box input')
  }

  get choices() {
    return this.page.locator('.quick-input-list .monaco-list-row:visible')
  }

  async choose(label: string) {
    await this.choices.filter({ has: this.page.getByText(label, { exact: true }) }).click()
  }

  async openFile(path: string) {
    const name = path.split('/').at(-1)
    await this.focusWorkbench()
    await this.press('ControlOrMeta+P')
    await this.quickInput.fill(join(this.folder, path))
    await this.choices.filter({ hasText: name }).first().click()
    await this.editorOf(path).waitFor()
  }

  /** Opens it, and waits until it has its language. */
  async edit(path: string, language: string) {
    await this.openFile(path)
    await this.page.locator('[id="status.editor.mode"]').getByText(language, { exact: true }).waitFor()
  }

  /** Keys that are pressed in the previewed page stay there. */
  async focusWorkbench() {
    await this.page.evaluate(() => document.activeElement.tagName === 'IFRAME' && document.activeElement.blur())
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  /** What the active editor shows. */
  text() {
    return this.page
      .locator('.editor-instance .monaco-editor.focused .view-lines')
      .first()
      .evaluate((view) => {
        const lines = [...view.children].sort((a, b) => a.offsetTop - b.offsetTop)
        return lines.map((line) => line.textContent.replaceAll('\u00a0', ' ')).join('\n')
      })
  }

  async expectText(text: string) {
    await expect.poll(() => this.text()).toBe(text)
  }

  /** @param marked has a █ for the cursor */
  async replaceText(marked: string) {
    const [before, after = ''] = marked.split('█')
    await this.press('Escape', 'ControlOrMeta+A', 'Delete')
    if (before + after) await this.page.keyboard.insertText(before + after)
    // Without the brackets that the editor has closed.
    await this.press('ControlOrMeta+Shift+End', 'Delete')
    await this.expectText(before + after)
    await this.press('Escape', ...Array.from(after, () => 'ArrowLeft'))
  }

  /** Waits for the list of completions to have it first. */
  async suggestion(label: string) {
    await this.suggestions.and(this.page.locator('.focused:visible')).filter({ hasText: label }).waitFor()
  }

  /** The menu shows the fixes that there are when it opens, so it is opened until it has this one. */
  async quickFix(title: string) {
    const fix = this.page.locator('.action-widget .monaco-list-row.focused').filter({ hasText: title })
    await expect
      .poll(async () => {
        await this.press('Escape', 'ControlOrMeta+.')
        return fix.waitFor({ timeout: 2000 }).then(
          () => true,
          () => false,
        )
      })
      .toBe(true)
    await this.press('Enter')
  }

  /** Its row in the Explorer, whose folders are opened on the way. */
  private async explorerRow(path: string) {
    const explorer = this.page.locator('.explorer-folders-view')
    const rowOf = (name: string) => explorer.getByRole('treeitem', { name, exact: true })
    // Rows below the fold are not drawn, and earlier tests may have left any folders open.
    await explorer.hover()
    await this.page.getByRole('button', { name: 'Collapse Folders in Explorer' }).click()
    await explorer.getByRole('treeitem', { expanded: true }).first().waitFor({ state: 'detached' })
    const names = path.split('/')
    for (const name of names.slice(0, -1)) {
      if ((await rowOf(name).getAttribute('aria-expanded')) === 'false') await rowOf(name).click()
    }
    return rowOf(names.at(-1))
  }

  /** In the Explorer, without opening it. */
  async renameFile(path: string, newName: string) {
    await (await this.explorerRow(path)).click({ modifiers: ['ControlOrMeta'] })
    await this.press('F2')
    await this.page.locator('.explorer-folders-view input').fill(newName)
    await this.press('Enter')
  }

  /** From the Explorer into the editor that is shown, with Shift held. */
  async dropFile(path: string) {
    const { mouse, keyboard } = this.page
    await (await this.explorerRow(path)).hover()
    const { x, y } = await this.page.locator('.editor-instance .view-lines').first().boundingBox()
    await mouse.down()
    await mouse.move(x - 100, y + 50, { steps: 3 })
    await keyboard.down('Shift')
    await mouse.move(x + 200, y + 8, { steps: 8 })
    await mouse.up()
    await keyboard.up('Shift')
  }

  /** Puts a square PNG of this many pixels on the clipboard, as a screenshot does, and presses the key. */
  async pastePicture(size: number) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await this.page.evaluate(async (width) => {
      const canvas = new OffscreenCanvas(width, width)
      Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(0, 0, width, width)
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': await canvas.convertToBlob() })])
    }, size)
    await this.press('ControlOrMeta+V')
  }

  /** It is there only while it has the focus. */
  editorOf(path: string) {
    const encoded = path.split('/').map(encodeURIComponent).join('/')
    return this.page.locator(`.monaco-editor.focused[data-uri$="${encoded}"]`)
  }

  async typeAtEnd(text: string) {
    await this.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End')
    await this.page.keyboard.insertText(text)
  }

  /** Key by key, so that completion and closing brackets act as they do for a user. */
  async type(text: string, delay = 0) {
    await this.page.keyboard.type(text, { delay })
  }

  /** In the active editor. Both count from 1. */
  async goTo(line: number, column = 1) {
    await this.page.keyboard.press('Control+G')
    await this.quickInput.fill(`:${line}:${column}`)
    await this.choices.filter({ hasText: String(line) }).waitFor()
    await this.page.keyboard.press('Enter')
  }

  async deleteLine() {
    await this.runCommand('Delete Line')
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-toast').filter({ hasText: text })
  }

  get squiggles() {
    return this.page.locator('.squiggly-error')
  }

  statusItem(text: string | RegExp) {
    return this.page.locator('.statusbar-item').filter({ hasText: text })
  }

  get panel() {
    return this.page.locator('.part.panel')
  }

  get suggestions() {
    return this.page.locator('.suggest-widget .monaco-list-row')
  }

  get siteView() {
    return this.page.locator('.pane').filter({ has: this.page.locator('.pane-header[aria-label="Site Section"]') })
  }

  get problemsView() {
    return this.page.locator('.markers-panel')
  }

  /** The webview of the preview, with its toolbar. */
  get previewPanel() {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame')
  }

  /** The page in it. */
  get preview() {
    return this.previewPanel.frameLocator('iframe')
  }

  /** Into test-results/. A test that fails takes one by itself. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) })
  }
}
