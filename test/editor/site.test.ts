import { expect, onTestFinished } from 'vitest'
import { textWith } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { filesIn, writeFiles } from '../temporary-folder'
import { test, vscodeWith } from './harness/vscode'

const post = (title, more = {}, body = 'Words.') => textWith({ title, template: 'post.gsp', ...more }, body)
const paragraphs = Array.from({ length: 100 }, (_, index) => `Paragraph ${index + 1}.`).join('\n\n')

const SITE = {
  'ssgBuilds.groovy': '',
  'pages/index.gsp':
    '<title>Tides</title>\n<% texts.each { post -> %>\n  <a href="${ post.targetPath }">Go</a>\n<% } %>',
  'parts/low.ejs': '<%= text.title.length %>',
  'templates/post.gsp': `<% def title = text.title %>
<h1>$title</h1>
<% if (title == 'Low water') { %>
  <p>Shallow: \${ parts['low.ejs'].render() }</p>
<% } else { %>
  <p>Deep</p>
<% } %>
<%= text.render() %>`,
  'texts/posts/ebb.md': post('Low water'),
  'texts/posts/flood.md': post('High water', {}, paragraphs),
  'texts/posts/neap.md': post('Neap', { draft: true }),
}

const linesOf = (vscode) => expect.poll(async () => (await vscode.text()).replace(/[\u200a\u200b]/g, ''))
const rowOf = (vscode, name) => vscode.siteView.getByRole('treeitem', { name })

async function unfold(row) {
  if ((await row.getAttribute('aria-expanded')) === 'false') await row.locator('.monaco-tl-twistie').click()
}

/** It takes the room of the folders, until the test is over. */
async function withSiteView(files) {
  const vscode = await vscodeWith(files)
  const folders = vscode.page.locator('.pane-header[aria-label^="Explorer Section"]')
  const toggle = (pane) => pane.locator('.twisty-container').first().click()
  await vscode.statusItem('SSG: ').click()
  await vscode.choices.filter({ hasText: 'Show Pages' }).click()
  await toggle(folders)
  onTestFinished(async ({ task }) => {
    if (task.result.state !== 'fail') for (const pane of [folders, vscode.siteView]) await toggle(pane)
  })
  return vscode
}

function opacityOf(vscode, word) {
  const token = vscode.page.locator('.monaco-editor.focused .view-line > span > span').filter({ hasText: word })
  return expect.poll(() => token.last().evaluate((span) => getComputedStyle(span).opacity))
}

test('templates show their values for the page in the preview, key by key, until that is switched off', async () => {
  const vscode = await vscodeWith(SITE)
  await vscode.openFile('texts/posts/ebb.md')
  await vscode.runCommand('SSG: Open Preview')
  await vscode.preview.getByText('Shallow: 9').waitFor()
  await vscode.edit('parts/low.ejs', 'EJS')
  await linesOf(vscode).toBe('<%= text.title.length %>‹9›')
  await vscode.edit('templates/post.gsp', 'GSP')
  await linesOf(vscode).toContain("def title = text.title‹'Low water'›")
  await opacityOf(vscode, 'Deep').toBe('0.45')
  await opacityOf(vscode, 'Shallow').toBe('1')

  await vscode.goTo(1, 26)
  await vscode.type('.reverse()', 30)
  await linesOf(vscode).toContain("<h1>$title‹'retaw woL'›</h1>")
  await opacityOf(vscode, 'Shallow').toBe('0.45')
  await opacityOf(vscode, 'Deep').toBe('1')
  await vscode.runCommand('File: Revert File')

  await vscode.preview.locator('html').evaluate(() => location.replace('flood.html'))
  await linesOf(vscode).toContain("<h1>$title‹'High water'›</h1>")
  await vscode.runCommand('SSG: Toggle Live Values')
  await vscode.expectText(SITE['templates/post.gsp'])
  await opacityOf(vscode, 'Shallow').toBe('1')
  await vscode.runCommand('SSG: Toggle Live Values')
  await linesOf(vscode).toContain("‹'High water'›")

  await vscode.edit('pages/index.gsp', 'GSP')
  await vscode.page.getByText(/‹'posts\/ebb.html'\s×3›/).hover()
  await vscode.page
    .locator('.monaco-hover:visible')
    .filter({ hasText: /3:\s'posts\/neap.html'/ })
    .waitFor()
  await vscode.page.getByRole('tab', { name: /^Preview/ }).click({ button: 'middle' })
  await vscode.openFile('pages/index.gsp')
  await vscode.expectText(SITE['pages/index.gsp'])
})

test("the site's view lists the pages, opens them, and leads to what they are made from", async () => {
  const vscode = await withSiteView({ ...SITE, 'texts/blurb.md': 'No page.' })
  await rowOf(vscode, '/, 1 problem · Tides, warning').waitFor()
  await rowOf(vscode, 'Texts without a page, 1').waitFor()
  await unfold(rowOf(vscode, 'posts/, 3 pages'))
  await rowOf(vscode, 'neap.html, draft · Neap').click()
  await vscode.preview.getByRole('heading', { name: 'Neap' }).waitFor()
  await vscode.page.getByRole('tab', { name: /^neap.md/ }).waitFor()

  await unfold(rowOf(vscode, 'ebb.html, Low water'))
  await unfold(rowOf(vscode, /^parts\/low.ejs/))
  await rowOf(vscode, '/posts/ebb.html, Low water').waitFor()
  writeFiles(vscode.folder, { 'parts/low.ejs': '\n<%= text.title.nothing() %>' })
  await rowOf(vscode, /^ebb.html, 1 problem · Low water, error/).waitFor()
  await rowOf(vscode, /low.ejs:2, error/).click()
  await vscode.page.getByRole('tab', { name: /^low.ejs/ }).waitFor()
  writeFiles(vscode.folder, { 'parts/low.ejs': '' })

  const press = async (name) => {
    await vscode.siteView.hover()
    await vscode.siteView.getByRole('button', { name }).click()
  }
  await press('New Text')
  await vscode.quickInput.fill('Spring tide')
  await vscode.press('Enter')
  await rowOf(vscode, 'posts/, 4 pages').waitFor()
  await press(/^Preview/)
  await vscode.preview.getByRole('heading', { name: 'Spring tide' }).waitFor()
  await press(/^Build/)
  await vscode.notification("Built 'default'").waitFor()
  expect(filesIn(vscode.folder)).toHaveProperty(['build/posts/spring-tide.html'])
})

test('the preview follows the scrolling of a text', async () => {
  const vscode = await vscodeWith(SITE)
  await vscode.openFile('texts/posts/flood.md')
  await vscode.runCommand('SSG: Open Preview')
  await vscode.preview.getByText('Paragraph 100.').waitFor()
  const topOfPage = () =>
    vscode.preview.locator('p').evaluateAll((all) => all.find((p) => p.getBoundingClientRect().bottom > 1).textContent)
  const numberIn = (text) => Number(/Paragraph (\d+)/.exec(text)?.[1] ?? 0)
  await vscode.editorOf('texts/posts/flood.md').hover()
  await expect
    .poll(async () => (await vscode.page.mouse.wheel(0, 300), numberIn(await topOfPage())))
    .toBeGreaterThan(30)
  await expect.poll(async () => Math.abs(numberIn(await topOfPage()) - numberIn(await vscode.text()))).toBeLessThan(2)
  const scrollY = () => vscode.preview.locator('html').evaluate(() => window.scrollY)
  await expect.poll(async () => (await vscode.page.mouse.wheel(0, -300), scrollY())).toBe(0)
})

test('the values and the view, in a dark and a light theme', async () => {
  const draft = textWith({ title: 'Spring tides', draft: true, date: '2026-03-01' }, 'Soon.')
  const vscode = await withSiteView({ ...starterFiles('blog'), 'texts/posts/spring.md': draft })
  await rowOf(vscode, '/, Field Notes').waitFor()
  await unfold(rowOf(vscode, /^posts\//))
  await rowOf(vscode, /^welcome\//).click()
  await vscode.preview.locator('article.post').waitFor()
  await vscode.edit('templates/post.gsp', 'GSP')
  for (const kind of ['Dark', 'Light']) {
    writeFiles(vscode.folder, { '.vscode/settings.json': `{ "workbench.colorTheme": "Default ${kind} Modern" }` })
    await vscode.previewPanel.locator(`body.vscode-${kind.toLowerCase()}`).waitFor()
    await linesOf(vscode).toContain('Posts.descriptionOf(text)‹')
    await vscode.screenshot(`live-values-${kind}`)
  }
})
