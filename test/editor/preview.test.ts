import { expect } from 'vitest'
import { filesIn, writeFiles } from '../temporary-folder'
import { test, vscodeWith } from './harness/vscode'

const paragraphs = Array.from({ length: 60 }, (_, index) => `Paragraph ${index + 1}.`).join('\n\n')

const SITE = {
  'ssgBuilds.groovy': `build('live') { siteSpec { siteTitle = 'Live'; baseUrl = 'https://garden.example/docs' } }
build { siteSpec { siteTitle = 'Garden' } }
`,
  'assets/main.css': 'h1 { color: rgb(0, 128, 0) }\n',
  'pages/index.gsp': `\${ parts['frame.gsp'].render(content: '<h1>Home</h1><a href="/plants/bean.html">Bean</a> <a href="https://seeds.example/">Seeds</a>') }`,
  'parts/frame.gsp': `<!DOCTYPE html>
<link rel="stylesheet" href="/main.css">
<header>$siteSpec.siteTitle</header>
<main>\${ binding.content }</main>
`,
  'templates/plant.gsp': `<% out << parts['frame.gsp'].render(content: """
  <aside>A plant</aside>
  \${ text.render() }
""") %>`,
  'texts/plants/bean.md': `---\ntemplate: plant.gsp\n---\n# Bean\n\nSow late,\nand water well.\n\n${paragraphs}\n`,
}

async function previewOf(path, files = SITE, options = {}) {
  const vscode = await vscodeWith(files, options)
  await vscode.openFile(path)
  await vscode.page
    .locator('.editor-actions')
    .getByRole('button', { name: /^Open Preview(?! to)/ })
    .click()
  const { preview, previewPanel: panel } = vscode
  return {
    ...{ vscode, preview, panel },
    button: (name) => panel.getByRole('button', { name }),
    inPage: (read, argument = undefined) => preview.locator('html').evaluate(read, argument),
    styleOf: (locator, name) =>
      expect.poll(() => locator.evaluate((element, name) => getComputedStyle(element)[name], name)),
    async expectCursorAt(file, line) {
      await vscode.editorOf(file).waitFor()
      await vscode.statusItem(`Ln ${line},`).waitFor()
    },
  }
}

test('follows typing in a text, a part, a style sheet and the script, and keeps its scroll position', async () => {
  const { vscode, preview, inPage, styleOf } = await previewOf('texts/plants/bean.md')
  await styleOf(preview.locator('h1'), 'color').toBe('rgb(0, 128, 0)')
  await vscode.goTo(4, 7)
  await styleOf(preview.locator('h1'), 'outlineStyle').toBe('solid')
  await inPage(() => {
    window.isFirstLoad = true
    scrollTo(0, 700)
  })
  await vscode.type(' pole')
  await preview.getByText('Bean pole').waitFor()

  await vscode.openFile('assets/main.css')
  await vscode.typeAtEnd('h1 { color: rgb(0, 0, 255) }')
  await styleOf(preview.locator('h1'), 'color').toBe('rgb(0, 0, 255)')
  expect(await inPage(() => scrollY)).toBe(700)
  await vscode.openFile('ssgBuilds.groovy')
  await vscode.goTo(2, 39)
  await styleOf(preview.locator('header'), 'outlineStyle').toBe('solid')
  await inPage(() => scrollTo(0, 700))
  await vscode.type(' notes')
  await preview.getByText('Garden notes').waitFor()
  expect(await inPage(() => scrollY)).toBe(700)
  await vscode.openFile('parts/frame.gsp')
  await styleOf(preview.locator('header'), 'outlineStyle').toBe('none')
  await vscode.goTo(3, 9)
  await styleOf(preview.locator('header'), 'outlineStyle').toBe('solid')
  await inPage(() => scrollTo(0, 700))
  await vscode.type('Our ')
  await preview.getByText('Our Garden notes').waitFor()
  expect(await inPage(() => [scrollY, window.isFirstLoad])).toEqual([700, true])

  await vscode.typeAtEnd('\n${ sitSpec }')
  await preview.getByText("Did you mean 'siteSpec'?").waitFor()
  await preview.getByText('Bean pole').waitFor()
  await vscode.openFile('templates/plant.gsp')
  await preview.getByRole('link', { name: 'parts/frame.gsp:6:4' }).click()
  await vscode.statusItem('Ln 6, Col 4').waitFor()
  await vscode.deleteLine()
  await preview.getByRole('alert').waitFor({ state: 'detached' })
  expect(filesIn(vscode.folder)).toMatchObject(SITE)
})

test('leads from the page to its sources, and from the cursor to the page', async () => {
  const { vscode, preview, button, styleOf, inPage, expectCursorAt } = await previewOf('texts/plants/bean.md')
  const modifiers = ['ControlOrMeta']
  await styleOf(preview.locator('h1'), 'color').toBe('rgb(0, 128, 0)')
  const toolbarTop = async () => (await button('Reload').boundingBox()).y
  const top = await toolbarTop()
  await vscode.goTo(107)
  await styleOf(preview.getByText('Paragraph 50.'), 'outlineStyle').toBe('solid')
  expect(await inPage(() => scrollY)).toBeGreaterThan(500)
  expect(await toolbarTop()).toBe(top)

  await preview.locator('header').click({ modifiers })
  await expectCursorAt('parts/frame.gsp', 3)
  await preview.locator('aside').click({ modifiers })
  await expectCursorAt('templates/plant.gsp', 2)
  await button('Open the Source of an Element').click()
  await preview.getByText('Sow late').click({ position: { x: 110, y: 8 } })
  await expectCursorAt('texts/plants/bean.md', 7)
  expect(await button('Open the Source of an Element').getAttribute('aria-pressed')).toBe('false')

  await preview.locator('h1').click()
  await vscode.page.keyboard.down('ControlOrMeta')
  await expect.poll(() => inPage(() => document.hasFocus())).toBe(false)
  await vscode.page.keyboard.press('p')
  await vscode.page.keyboard.up('ControlOrMeta')
  await vscode.quickInput.waitFor()
})

test('has a toolbar, follows the editor unless locked, and survives a reload of the window', async () => {
  const { vscode, preview, button, inPage, styleOf } = await previewOf('pages/index.gsp')
  const heading = (name) => preview.getByRole('heading', { name }).waitFor()
  await styleOf(preview.locator('h1'), 'color').toBe('rgb(0, 128, 0)')
  await preview.getByRole('link', { name: 'Seeds' }).click()
  const question = vscode.page.getByRole('dialog').filter({ hasText: 'https://seeds.example' })
  await question.getByRole('button', { name: 'Cancel' }).click()
  await preview.getByRole('link', { name: 'Bean' }).click()
  await button('Go to Page: /plants/bean.html').waitFor()
  await button('Back').click()
  await heading('Home')
  await vscode.page.keyboard.press('ArrowRight')
  await vscode.page.keyboard.press('Enter')
  await heading('Bean')
  await button('Go to Page').click()
  await vscode.choose('index.html')
  await heading('Home')
  await vscode.openFile('templates/plant.gsp')
  await heading('Bean')

  await button('Choose Build').click()
  await vscode.choose('live')
  await button('Go to Page: /docs/plants/bean.html').waitFor()
  await preview.getByText('Live').waitFor()
  for (const [name, width] of [
    ['Tablet', 768],
    ['Phone', 375],
  ]) {
    await button(`${name} Width`).click()
    await expect.poll(() => inPage(() => innerWidth)).toBe(width)
  }
  await button('Lock to This Page').click()
  await vscode.page.locator('.tab').getByText('[Preview]').waitFor()
  await inPage(() => scrollTo(0, 400))
  await vscode.openFile('pages/index.gsp')

  await Promise.all([vscode.page.waitForEvent('load'), vscode.runCommand('Developer: Reload Window')])
  await heading('Bean')
  await preview.getByText('Live').waitFor()
  await expect.poll(() => inPage(() => [innerWidth, scrollY])).toEqual([375, 400])
  writeFiles(vscode.folder, { 'assets/main.css': 'h1 { color: rgb(255, 0, 0) }' })
  await styleOf(preview.locator('h1'), 'color').toBe('rgb(255, 0, 0)')
  await button('Lock to This Page').click()
  await vscode.openFile('pages/index.gsp')
  await heading('Home')
})

test('previews a markup site, and outlives an endless loop in its layout', async () => {
  const settings = { '.vscode/settings.json': '{ "ssg.limits.seconds": 4 }' }
  const { vscode, preview, expectCursorAt } = await previewOf('layouts/site.groovy', settings, {
    copyOf: 'test/fixtures/sites/toolkit/site',
  })
  await preview.getByText("What you shouldn't skip").waitFor()
  await vscode.typeAtEnd('\nwhile (true) {}')
  await preview.getByRole('link', { name: 'layouts/site.groovy:1:1' }).waitFor()
  await vscode.deleteLine()
  await preview.getByRole('alert').waitFor({ state: 'detached' })
  await preview.getByText("What you shouldn't skip").click({ modifiers: ['ControlOrMeta'] })
  await expectCursorAt('pages/index.groovy', 9)
})

test('shows a file in UTF-16 with an odd name, keeps that name as text, and obeys no script of the page', async () => {
  const path = 'texts/<b>50% #1 日本.md'.replace('<b>', process.platform === 'win32' ? '&lt;' : '<b>')
  const text = Buffer.from('\ufeff---\r\ntemplate: plant.gsp\r\n---\r\n# Café\r\n\r\nSow late.\r\n', 'utf16le')
  const { vscode, preview, panel, button, styleOf, inPage, expectCursorAt } = await previewOf(path, {
    ...SITE,
    [path]: text,
  })
  await preview.getByRole('heading', { name: 'Café' }).waitFor()
  await button(`Go to Page: /${path.slice('texts/'.length, -'.md'.length)}.html`).waitFor()
  expect(await panel.locator('b').count()).toBe(0)
  await vscode.goTo(6, 4)
  await styleOf(preview.getByText('Sow late.'), 'outlineStyle').toBe('solid')
  await vscode.type(' very')
  await preview.getByText('Sow very late.').waitFor()
  await preview.locator('h1').click({ modifiers: ['ControlOrMeta'] })
  await expectCursorAt(path, 4)

  const policy = await panel.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content')
  expect(policy).toMatch(/^default-src 'none';.* script-src 'nonce-[^']+';/)
  await preview.locator('aside').click()
  await inPage(() => {
    parent.postMessage({ type: 'toggleLock' }, '*')
    parent.postMessage({ type: 'openSource', position: { file: '../outside.txt', line: 1, column: 1 } }, '*')
  })
  await vscode.statusItem('only opens the sources of its own project').waitFor()
  expect(await button('Lock to This Page').getAttribute('aria-pressed')).toBe('false')
})

test('takes the colours of a dark and a light theme, and can show the page in the other ones', async () => {
  const { vscode, preview, panel, button, styleOf, inPage } = await previewOf(
    'texts/constellations/orion.md',
    {},
    { copyOf: 'examples/night-sky' },
  )
  const prefersDark = () => expect.poll(() => inPage(() => matchMedia('(prefers-color-scheme: dark)').matches))
  for (const kind of ['Dark', 'Light']) {
    writeFiles(vscode.folder, { '.vscode/settings.json': `{ "workbench.colorTheme": "Default ${kind} Modern" }` })
    await vscode.openFile('texts/constellations/orion.md')
    await panel.locator(`body.vscode-${kind.toLowerCase()}`).waitFor()
    await preview.getByRole('heading', { name: 'Orion' }).waitFor()
    await prefersDark().toBe(kind === 'Dark')
    await vscode.goTo(12, 10)
    await styleOf(preview.getByText('Above it glows'), 'outlineStyle').toBe('solid')
    await vscode.screenshot(`preview-${kind}`)

    await vscode.openFile('parts/chart.gsp')
    await vscode.typeAtEnd('${ stars.sise() }')
    const background = await panel.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor)
    await styleOf(preview.locator('ssg-overlay pre'), 'backgroundColor').toBe(background)
    await styleOf(preview.getByRole('alert'), 'opacity').toBe('1')
    await vscode.screenshot(`preview-error-${kind}`)
    await vscode.runCommand('File: Revert File')
    await preview.getByRole('alert').waitFor({ state: 'detached' })

    await inPage(() => location.replace('orian.html'))
    await preview.getByText('There is no page').waitFor()
    await styleOf(preview.locator('html'), 'backgroundColor').toBe(background)
    await vscode.screenshot(`preview-missing-${kind}`)
  }
  await button('Dark Colours').click()
  await prefersDark().toBe(true)
})
