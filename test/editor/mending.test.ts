import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { starterFiles } from '../starter-files'
import { SAVE_ALL_KEY } from './harness/profile'
import { test, vscodeWith } from './harness/vscode'

test('completes the real values at once, adds imports, and mends dead links where they are written', async () => {
  const blog = starterFiles('blog')
  const seasons = "author = 'Your Name'\n        seasons = [[label: 'Spring', page: 'abuot.html']]"
  const vscode = await vscodeWith({
    ...blog,
    'ssgBuilds.groovy': blog['ssgBuilds.groovy'].replace("author = 'Your Name'", seasons),
    'pages/new.gsp': '',
    'pages/seasons.gsp': '<% globals.seasons.each { %><a href="${ urlBuilder.relative(it.page) }">$it.label</a><% } %>',
    'texts/posts/short.md': '---\ntemplate: page.gsp\ntitle: Short\n---\n[Me](../../abuot/)\n',
  })
  await vscode.edit('pages/new.gsp', 'GSP')
  await vscode.type('${ globals.seasons*.')
  await vscode.suggestion('label')

  await vscode.replaceText('${ Posts.pathOfPage(1) }')
  await vscode.goTo(1, 6)
  await vscode.quickFix("Add 'import blog.Posts'")
  await vscode.expectText('<% import blog.Posts %>${ Posts.pathOfPage(1) }')
  await vscode.replaceText('${ █ }')
  await vscode.type('LocalDa')
  await vscode.suggestion('LocalDate')
  await vscode.press('Enter')
  await vscode.expectText('<% import java.time.LocalDate %>${ LocalDate }')

  await vscode.replaceText('<p class="█"></p>')
  await vscode.type('footnotes')
  await vscode.suggestion('footnotes')
  await vscode.screenshot('class-completion')
  await vscode.press('Enter', 'F12')
  await vscode.editorOf('assets/css/site.css').waitFor()

  await vscode.openFile('texts/posts/short.md')
  await vscode.goTo(5, 15)
  await vscode.quickFix("Change to '../../about/'")
  await expect.poll(() => vscode.text()).toContain('[Me](../../about/)')

  await vscode.openFile('pages/seasons.gsp')
  await vscode.press('ControlOrMeta+K', 'v')
  await vscode.preview.getByRole('link', { name: 'Spring' }).click({ modifiers: ['ControlOrMeta'] })
  await vscode.editorOf('ssgBuilds.groovy').waitFor()
  await vscode.statusItem('Ln 15, Col 29').waitFor()
  await vscode.goTo(15, 48)
  await vscode.quickFix("Change to 'about/'")
  await expect.poll(() => vscode.text()).toContain("page: 'about/'")
})

test('links follow a file that is renamed in the Explorer', async () => {
  const vscode = await vscodeWith({
    ...starterFiles('blog'),
    'texts/hills.md': '---\ntemplate: page.gsp\ntitle: Hills\n---\n![Hills](../images/hills.svg)\n',
  })
  const saved = (path) =>
    expect.poll(async () => {
      await vscode.press(SAVE_ALL_KEY)
      return readFileSync(`${vscode.folder}/${path}`, 'utf8')
    })
  await vscode.renameFile('assets/css/site.css', 'look.css')
  await vscode.page.getByRole('dialog').getByText('Do not ask me again').click()
  await vscode.page.getByRole('dialog').getByRole('button', { name: 'OK' }).click()
  await saved('parts/top.gsp').toContain("link('css/look.css')")
  await vscode.renameFile('texts/about.md', 'me.md')
  await saved('parts/top.gsp').toContain("About: 'me/index.html'")

  await vscode.renameFile('assets/images/hills.svg', "Bob's hills.svg")
  await saved('texts/hills.md').toContain('(../images/Bob%27s%20hills.svg)')
  await saved('pages/index.gsp').toContain("relative('images/Bob\\'s hills.svg')")
})

test("a README keeps VS Code's preview, and the site's preview names what it lacks", async () => {
  const vscode = await vscodeWith({
    'ssgBuilds.groovy': '',
    'README.md': '# Read me',
    'pages/index.gsp':
      '<link rel="stylesheet" href="main.css">\n<% (1..15).each { %><img src="pictures/${ it }.png"><% } %>',
    'templates/post.gsp': "${ text.frontMatter.getDate('date').year }",
    'texts/post.md': '---\ntemplate: post.gsp\n---\n',
  })
  const globe = vscode.page.locator('.editor-actions').getByRole('button', { name: /^Open Preview(?! to)/ })
  await vscode.openFile('pages/index.gsp')
  await globe.waitFor()
  await vscode.press('ControlOrMeta+K', 'v')
  await vscode.preview.getByText('Not found: main.css and 15 more').click()
  await vscode.statusItem(/SSG: default\s+1\s+2$/).waitFor()
  await vscode.runCommand('Problems: Focus on Problems View')
  await vscode.problemsView.getByText('15 links from here lead nowhere').waitFor()
  await vscode.problemsView.getByRole('treeitem', { name: /in file post\.md/ }).waitFor()
  await vscode.screenshot('missing-files')

  await vscode.openFile('README.md')
  await globe.waitFor({ state: 'detached' })
  await vscode.press('ControlOrMeta+K', 'v')
  await vscode.page.locator('.tabs-container .tab').getByText('Preview README.md').waitFor()
})
