import { join } from 'node:path'
import type { Page } from 'playwright-core'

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
    await this.runCommand('Go to File...')
    await this.quickInput.fill(join(this.folder, path))
    await this.choices.filter({ hasText: name }).first().click()
    await this.editorOf(path).waitFor()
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
  async type(text: string) {
    await this.page.keyboard.type(text)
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
