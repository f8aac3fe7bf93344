import { existsSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { starterFiles } from '../starter-files'
import { filesIn } from '../temporary-folder'
import { SAVE_ALL_KEY } from './harness/profile'
import { test, vscodeWith } from './harness/vscode'

const widthOf = (picture) => picture.evaluate((image) => image.naturalWidth)

test('a pasted picture is in the preview and in the build, in Markdown and in AsciiDoc', async () => {
  const vscode = await vscodeWith({
    ...starterFiles('blog'),
    'texts/posts/2026-04-01-trip.md': '# A trip\n\n',
    'texts/posts/walks/2026-04-02-walk.adoc': '= A walk\n\n',
  })
  const picture = vscode.preview.locator('article img')
  await vscode.openFile('texts/posts/2026-04-01-trip.md')
  await vscode.runCommand('SSG: Open Preview')
  await vscode.preview.getByRole('heading', { name: 'A trip' }).waitFor()
  await vscode.openFile('texts/posts/2026-04-01-trip.md')
  await vscode.press('ControlOrMeta+End')
  await vscode.pastePicture(240)
  await expect.poll(() => vscode.text()).toContain('![alt text](image.png)')
  await expect.poll(() => widthOf(picture)).toBe(240)

  await vscode.press('Escape', 'ControlOrMeta+End', 'Enter', 'Enter')
  await vscode.type('Read [this](./wel', 150)
  await vscode.suggestions.filter({ hasText: 'welcome.md' }).click()
  await expect.poll(() => vscode.preview.getByRole('link', { name: 'this' }).getAttribute('href')).toBe('../welcome/')
  expect(await vscode.preview.getByText('Not found').isVisible()).toBe(false)
  await vscode.screenshot('pasted-picture')

  await vscode.edit('texts/posts/walks/2026-04-02-walk.adoc', 'AsciiDoc (ssg)')
  await vscode.preview.getByRole('heading', { name: 'A walk' }).waitFor()
  await vscode.press('ControlOrMeta+End')
  await vscode.pastePicture(120)
  await vscode.expectText('= A walk\n\nimage::image.png[image]')
  await expect.poll(() => widthOf(picture)).toBe(120)

  await vscode.press(SAVE_ALL_KEY)
  await expect
    .poll(() => readFileSync(`${vscode.folder}/texts/posts/walks/2026-04-02-walk.adoc`, 'utf8'))
    .toContain('image::')
  await vscode.runCommand('SSG: Build')
  await vscode.notification("Built 'default'").waitFor()
  const output = filesIn(`${vscode.folder}/build`)
  expect(output['posts/2026-04-01-trip/index.html']).toContain('<img src="../image.png"')
  for (const path of ['posts/image.png', 'posts/walks/image.png']) {
    expect(readFileSync(`${vscode.folder}/build/${path}`)).toEqual(readFileSync(`${vscode.folder}/texts/${path}`))
  }
})

test('a dropped file gets its tag in a template, its macro in AsciiDoc, and a working link in Markdown', async () => {
  const vscode = await vscodeWith({
    ...starterFiles('blog'),
    'pages/new.gsp': '',
    'texts/one.adoc': '',
    'texts/two.md': '',
  })
  await vscode.edit('pages/new.gsp', 'GSP')
  await vscode.dropFile('assets/images/hills.svg')
  await vscode.expectText(`<img src="\${ urlBuilder.relative('images/hills.svg') }" alt="">`)

  await vscode.edit('texts/one.adoc', 'AsciiDoc (ssg)')
  await vscode.dropFile('assets/images/hills.svg')
  await vscode.expectText('image::../assets/images/hills.svg[hills]')

  await vscode.openFile('texts/two.md')
  await vscode.runCommand('Markdown: Insert Image from Workspace')
  await vscode.choices.getByText('posts', { exact: true }).waitFor()
  await vscode.quickInput.fill(`${vscode.folder}/assets/images/hills.svg`)
  await vscode.choices.filter({ hasText: 'hills.svg' }).waitFor()
  await vscode.press('Enter')
  await expect.poll(() => vscode.text()).toContain('](../assets/images/hills.svg)')
  await vscode.runCommand('SSG: Open Preview')
  await expect.poll(() => widthOf(vscode.preview.locator('main img'))).toBeGreaterThan(0)
})

test("a part is completed in a text, and another generator's header is mended", async () => {
  const vscode = await vscodeWith({ ...starterFiles('blog'), 'texts/posts/old.md': '---\npublished: false\n---\n\n' })
  await vscode.openFile('texts/posts/old.md')
  await vscode.page.locator('.squiggly-warning').first().waitFor()
  await vscode.press('ControlOrMeta+End')
  await vscode.type('{{< fi', 150)
  await vscode.suggestion('figure')
  await vscode.screenshot('part-in-text')
  await vscode.press('Enter')
  await vscode.type(' sr', 150)
  await vscode.suggestion('src')
  await vscode.press('Enter', 'Control+Space')
  await vscode.suggestion('tide.svg')
  await vscode.press('Enter')
  await expect.poll(() => vscode.text()).toContain('{{< figure src="tide.svg" >}}')

  await vscode.goTo(1, 1)
  await vscode.quickFix('Date it today')
  await expect.poll(() => vscode.text()).toMatch(/^date: \d{4}-\d\d-\d\d$/m)
  await vscode.goTo(2, 3)
  await vscode.quickFix('Make it a draft')
  await expect.poll(() => vscode.text()).toMatch(/^---\ndraft: true\ndate:/)
})

test('New Text makes a template where there is none', async () => {
  const vscode = await vscodeWith({ 'ssgBuilds.groovy': '' })
  await vscode.runCommand('SSG: New Text')
  await vscode.choose("Create 'templates/page.gsp'")
  await vscode.page.getByPlaceholder('Its title').fill('Hello')
  await vscode.press('Enter')
  await vscode.editorOf('texts/hello.md').waitFor()
  expect(existsSync(`${vscode.folder}/templates/page.gsp`)).toBe(true)
  await vscode.runCommand('SSG: Open Preview')
  await vscode.preview.getByRole('heading', { name: 'Hello' }).waitFor()
})
