import { expect } from 'vitest'
import { test, vscodeWith } from './harness/vscode'

const SITE = {
  'site/ssgBuilds.groovy': "build { globals { author = 'Ada' } }",
  'site/pages/a.gsp': '',
  'site/pages/b.ejs': '',
  'site/pages/c.groovy': '',
  'site/assets/plain.html': '',
  'express/views/index.ejs': '',
  'grails/views/index.gsp': '',
}
const TEMPLATES = [
  ['site/pages/a.gsp', 'GSP'],
  ['site/pages/b.ejs', 'EJS'],
]

/** Keys act by the grammar and the rules of each language, which VS Code loads when it first meets them. */
async function startIn(vscode, path, language, elements = ['style']) {
  await vscode.edit(path, language)
  for (const element of elements) {
    async function linesAfterEnter() {
      await vscode.replaceText(`<${element}>a {█}`)
      await vscode.press('Enter')
      return (await vscode.text()).split('\n').length
    }
    await expect.poll(linesAfterEnter).toBe(3)
  }
  await vscode.replaceText('')
}

/** VS Code closes and indents nothing on a new line until it has coloured that, which no person is fast enough to see. */
async function typeColoured(vscode, word) {
  const coloured = vscode.page.locator('.monaco-editor.focused .view-line span span:not(.mtk1)').getByText(word)
  const count = await coloured.count()
  await vscode.type(word)
  await expect.poll(() => coloured.count()).toBeGreaterThan(count)
}

test("the same keys give the same text in HTML, GSP, EJS and another project's EJS", async () => {
  const vscode = await vscodeWith(SITE)
  /** Waits for what the editor adds by itself. */
  async function typeUntil(keys, result) {
    await vscode.type(keys)
    await expect.poll(() => vscode.text()).toContain(result)
  }
  async function accept(keys, suggestion) {
    await vscode.type(keys)
    await vscode.suggestion(suggestion)
    await vscode.press('Tab')
  }
  const newLine = () => vscode.press('Escape', 'Escape', 'ControlOrMeta+End', 'Enter')

  const results = []
  for (const [path, language] of [
    ['site/assets/plain.html', 'HTML'],
    ...TEMPLATES,
    ['express/views/index.ejs', 'HTML'],
  ]) {
    await startIn(vscode, path, language, ['style', 'script'])
    await accept('!', '!')
    await expect.poll(() => vscode.text()).toContain('</html>')
    const skeleton = await vscode.text()
    await vscode.replaceText('')

    await typeUntil('<nav>', '<nav></nav>')
    await vscode.press('Enter')
    await accept('ul>li*3', 'ul>li*3')
    await vscode.type('One')
    await newLine()
    await typeUntil('<a href=', 'href=""')
    await vscode.type('#top"')
    await typeUntil('>', '"></a>')
    await newLine()
    await accept('<secti', 'section')
    await typeUntil('>', '<section></section>')
    await vscode.press('End')
    await vscode.type(' (a) "b" { <!--')
    await newLine()
    await typeUntil('<style>', '</style>')
    await vscode.press('Enter')
    await typeColoured(vscode, 'h1')
    await vscode.type(' {')
    await vscode.press('Escape', 'Enter')
    await accept('m10', 'margin: 10px')
    await newLine()
    await typeUntil('<script>', '</script>')
    await vscode.press('Enter')
    await accept('document.querySelectorA', 'querySelectorAll')
    await vscode.type("('p').forEach(() => {")
    await vscode.press('Escape', 'Enter')

    await vscode.press('ControlOrMeta+Home', 'ArrowRight', 'F2')
    await vscode.page.locator('.rename-box input:focus').fill('aside')
    await vscode.press('Enter')
    await expect.poll(() => vscode.text()).toContain('</aside>')
    results.push(`${skeleton}\n${await vscode.text()}`)
    await vscode.screenshot(`same-keys-${path.replace(/\W/g, '-')}`)
  }
  expect(results[0]).toContain('<aside>\n    <ul>\n        <li>One</li>\n        <li></li>')
  expect(results).toEqual(results.map(() => results[0]))

  await vscode.replaceText('<ul><li><%= a %></li></ul>')
  await vscode.runCommand('Format Document')
  await expect.poll(() => vscode.text()).toMatch(/^<ul>\n {4}<li>/)
  await vscode.edit('grails/views/index.gsp', 'Plain Text')
})

test.each([
  [...TEMPLATES[0], ['<% texts.each { t -> %>', '<p>${ t.path.take(2) }', '<% [1].each({ %>', '<% }) } %>']],
  [...TEMPLATES[1], ['<% texts.forEach((t) => { %>', "<%- include('a', { b: [t] }) %>", '<% }) %>']],
])('in %s, tags of code come out as they are typed, at any speed', async (path, language, more) => {
  const vscode = await vscodeWith(SITE)
  await startIn(vscode, path, language)
  const tags = '<%= globals.author %><% if (true) { %><% } %>'
  // The slow keys leave the time for all that the editor may add.
  for (const [text, delay] of [
    [tags + more.join('').replace('<p>', ''), 0],
    [tags, 150],
  ]) {
    await vscode.replaceText('')
    await vscode.type(text, delay)
    await vscode.expectText(text)
  }
  await vscode.replaceText('<a class="█">b</a>')
  await vscode.type('<% if (true) { %>')
  await vscode.expectText('<a class="<% if (true) { %>">b</a>')

  await vscode.replaceText('a ')
  await vscode.type('%>')
  await vscode.page.locator('.squiggly-warning').waitFor()
  await vscode.quickFix("Remove the '%>'")
  await vscode.expectText('a ')
})

test('Enter makes an indented line between two ends, and a comment toggles', async () => {
  const vscode = await vscodeWith(SITE)
  async function expectEnter(marked, expected) {
    await vscode.replaceText(marked)
    await vscode.press('Enter')
    await vscode.page.keyboard.insertText('x')
    await vscode.expectText(expected)
  }
  for (const [path, language] of TEMPLATES) {
    const loop = language === 'GSP' ? '<% texts.each { t -> %>' : '<% for (const t of texts) { %>'
    await startIn(vscode, path, language)
    await expectEnter('<ul>█</ul>', '<ul>\n    x\n</ul>')
    await expectEnter('<a href="<%= 1 %>">█</a>', '<a href="<%= 1 %>">\n    x\n</a>')
    await expectEnter('<% █%>', '<% \n    x\n%>')
    await expectEnter(`${loop}█<% } %>`, `${loop}\n    x\n<% } %>`)
    await expectEnter(loop, `${loop}\n    x`)
    await vscode.press('Escape', 'Enter')
    await typeColoured(vscode, '<%')
    await vscode.type(' } %>')
    await vscode.expectText(`${loop}\n    x\n<% } %>`)

    const line = '<p><%= a %></p>'
    await vscode.replaceText(line)
    await vscode.squiggles.first().waitFor()
    await vscode.press('ControlOrMeta+/')
    await vscode.expectText(language === 'GSP' ? `<%-- ${line} --%>` : `<% /* %> ${line} <% */ %>`)
    await vscode.squiggles.first().waitFor({ state: 'detached' })
    await vscode.screenshot(`comment-${language}`)
    await vscode.press('ControlOrMeta+/')
    await vscode.expectText(line)
  }

  await vscode.edit('site/pages/c.groovy', 'Groovy')
  await expectEnter('texts.each { t ->█}', 'texts.each { t ->\n    x\n}')
  await expectEnter('texts.each { t ->', 'texts.each { t ->\n    x')
})
