import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../editor/harness/browser'
import { serving } from './serving'

let browser
beforeAll(async () => (browser = await launchBrowser()), 600_000)
afterAll(() => browser?.close())

async function open(files, path = '') {
  const site = await serving(files)
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const faults = []
  let loadCount = 0
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('load', () => loadCount++)
  const firstUpdate = page.waitForResponse('**/__ssg/update')
  await page.goto(site.url + path)
  await firstUpdate
  onTestFinished(() => expect(faults).toEqual([]))
  return {
    ...{ ...site, page, loadCount: () => loadCount },
    shows: (selector, text) =>
      expect.poll(() => page.locator(selector).allTextContents()).toContainEqual(expect.stringContaining(text)),
    hasColour: (selector, colour) =>
      expect.poll(() => page.$eval(selector, (element) => getComputedStyle(element).color)).toBe(colour),
  }
}

test('a page is patched in place: its scroll position, what was typed and what scripts did all stay', async () => {
  const pageWith = (
    first,
    code,
  ) => `<!DOCTYPE html><html><head><noscript><img></noscript><title>${code}</title></head><body>
    ${first}
    <p><input></p><p><input type="checkbox"></p><textarea>${code}</textarea><select><option>a<option>b</select>
    <details><summary>More</summary>${code}</details>
    <pre>same</pre><pre>${code}</pre></p>
    <div style="height: 4000px"></div>
    <script>
      document.documentElement.className = 'dark'
      document.body.prepend(Object.assign(document.createElement('div'), { className: 'banner' }))
      for (const pre of document.querySelectorAll('pre')) pre.innerHTML = '<b>' + pre.textContent + '</b>'
    </script></body></html>`
  const { page, save, shows, loadCount } = await open({ 'pages/index.gsp': pageWith('', 'old') })
  await page.fill('input >> nth=0', 'typed')
  await page.check('[type=checkbox]')
  await page.fill('textarea', 'a note')
  await page.selectOption('select', 'b')
  await page.click('summary')
  await page.focus('input >> nth=0')
  await page.evaluate(() => {
    document.documentElement.style.overflowAnchor = 'none'
    scrollTo(0, 900)
  })

  save({ 'pages/index.gsp': pageWith('<div>A</div><p>First</p>', 'new') })
  await shows('p', 'First')
  save({ 'pages/index.gsp': pageWith('<div>A</div><p>Second</p>', 'new') })
  await shows('p', 'Second')
  const state = await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)]
    return {
      ...{ scrollY, title: document.title, theme: document.documentElement.className },
      values: all('input, textarea, select').map((field) => field.checked || field.value),
      hasFocus: document.activeElement === all('input')[0],
      isOpen: all('details')[0].open,
      code: all('pre').map(({ innerHTML }) => innerHTML),
      counts: [all('.banner').length, all('p').length, all('[id]').length],
    }
  })
  expect(state).toEqual({
    ...{
      scrollY: 900,
      title: 'new',
      theme: 'dark',
      values: ['typed', true, 'a note', 'b'],
      hasFocus: true,
      isOpen: true,
    },
    ...{ code: ['<b>same</b>', 'new'], counts: [1, 4, 0] },
  })
  expect(loadCount()).toBe(1)
})

test('after any series of edits the page is what a fresh load gives', async () => {
  const blocks = [
    '<h2>A</h2>',
    '<p>B <b>c</b></p>',
    '<p>B <i>d</i></p>',
    '<ul><li>1<li>2</ul>',
    '<ul><li>2</ul>',
    '<hr>',
    'text ',
  ]
  blocks.push(
    '<table><tr><td>t</table>',
    '<div id="x"><h2>A</h2></div>',
    '<svg><g><circle r="1"/></g></svg>',
    '<div><hr></div>',
  )
  const { page, save, shows, url } = await open({ 'pages/index.gsp': '' })
  const fresh = await browser.newPage()
  onTestFinished(() => fresh.close())
  let seed = 7
  const pick = () => blocks[(seed = (seed * 48271) % 2147483647) % blocks.length]
  for (let round = 0; round < 12; round++) {
    save({ 'pages/index.gsp': `<h1>Round ${round}.</h1>${Array.from({ length: 7 }, pick).join('\n')}` })
    await shows('h1', `Round ${round}.`)
    await fresh.goto(url)
    await page.bringToFront()
    expect(await page.innerHTML('body')).toBe(await fresh.innerHTML('body'))
  }
})

test('style sheets and images swap without a reload, and only a script makes one', async () => {
  const image = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`
  const html = `<link rel="stylesheet" href="/a.css"><link rel="stylesheet" href="/tool.css"><link rel="stylesheet" href="/made.css">
    <h1>1</h1><h2>2</h2><h3>3</h3><img src="/a.svg"><script src="/a.js"></script>`
  const { page, save, hasColour, shows, loadCount } = await open(
    {
      'pages/index.gsp': '',
      'pages/deep/page.gsp': html,
      'pages/made.css.gsp': '',
      'assets/a.css': '@import "/b.css";',
      'assets/b.css': 'h1 { color: rgb(1, 0, 0) }',
      'assets/a.svg': image(10),
      'assets/a.js': '',
    },
    'deep/page.html',
  )
  await hasColour('h1', 'rgb(1, 0, 0)')
  save({ 'assets/b.css': 'h1 { color: rgb(2, 0, 0) }' })
  await hasColour('h1', 'rgb(2, 0, 0)')
  save({ 'build/tool.css': 'h2 { color: rgb(3, 0, 0) }' })
  await hasColour('h2', 'rgb(3, 0, 0)')
  save({ 'pages/made.css.gsp': 'h3 { color: rgb(${ 2 + 2 }, 0, 0) }' })
  await hasColour('h3', 'rgb(4, 0, 0)')
  save({ 'pages/made.css.gsp': '${ nope }', 'assets/a.svg': image(20) })
  await shows('ssg-overlay a', 'pages/made.css.gsp:1:4')
  await expect.poll(() => page.$eval('img', ({ naturalWidth }) => naturalWidth)).toBe(20)
  await expect.poll(() => page.locator('link').count()).toBe(3)
  await hasColour('h3', 'rgb(4, 0, 0)')
  expect(loadCount()).toBe(1)

  save({ 'assets/a.js': 'document.title = "file"' })
  await expect.poll(() => page.title()).toBe('file')
  save({ 'pages/deep/page.gsp': `${html}<script>document.title = "inline"</script>` })
  await expect.poll(() => page.title()).toBe('inline')
})

test('an error shows as text over the last good page, and goes when it is mended', async () => {
  const { page, save, shows, folder, loadCount } = await open({
    'pages/index.gsp': `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">\${ parts['a.gsp'].render() }`,
    'parts/a.gsp': '<h1>Good</h1>',
  })
  save({ 'parts/a.gsp': "<h1>\n<% throw new Exception('<img src=x>') %>" })
  await shows('ssg-overlay .message', '<img src=x>')
  await shows('h1', 'Good')
  expect(await page.getAttribute('ssg-overlay a >> nth=0', 'href')).toMatch(
    `vscode://file/${folder.replace(/^\//, '')}/parts/a.gsp:2:`,
  )
  expect(await page.locator('img').count()).toBe(0)
  save({ 'parts/a.gsp': '<h1>Mended</h1>' })
  await shows('h1', 'Mended')
  expect([await page.locator('ssg-overlay').count(), loadCount()]).toEqual([0, 1])
})

test('a page that starts broken or missing appears when it can, and goes when it is removed', async () => {
  const { save, shows, folder } = await open({ 'ssgBuilds.groovy': 'build {', 'pages/beam.gsp': '' }, 'bean.html')
  await shows('ssg-overlay a', 'ssgBuilds.groovy:1')
  save({ 'ssgBuilds.groovy': '' })
  await shows('li a', 'beam.html')
  save({ 'pages/bean.gsp': '<h1>Bean</h1>' })
  await shows('h1', 'Bean')
  rmSync(join(folder, 'pages/bean.gsp'))
  await shows('h1', 'There is no page bean.html')
})

test('an endless loop ends as an overlay that names its file, and the preview carries on', async () => {
  const { save, shows, url, loadCount } = await open({
    'pages/index.gsp': "${ parts['a.gsp'].render() }",
    'pages/other.gsp': 'Other',
    'parts/a.gsp': '<h1>Good</h1>',
    'parts/b.gsp': '',
  })
  save({ 'parts/a.gsp': "<% while (true) parts['b.gsp'].render() %>" })
  await shows('ssg-overlay a', 'parts/a.gsp:1:1')
  expect(await (await fetch(`${url}other.html`)).text()).toContain('Other')
  save({ 'parts/a.gsp': '<h1>Mended</h1>' })
  await shows('h1', 'Mended')
  expect(loadCount()).toBe(1)
})

test('the page follows a change of the sub-path of baseUrl, and links under that stay in the preview', async () => {
  const scriptWith = (path) => ({ 'ssgBuilds.groovy': `build { siteSpec { baseUrl = 'https://a.example${path}' } }` })
  const { page, save, shows, url } = await open({
    ...scriptWith(''),
    'pages/index.gsp': `<a href="\${ urlBuilder.absolute('b.html') }">B</a>`,
    'pages/b.gsp': '<h1>B</h1>',
  })
  save(scriptWith('/docs'))
  await page.waitForURL(`${url}docs/`)
  await page.click('a')
  await shows('h1', 'B')
  expect(page.url()).toBe(`${url}docs/b.html`)
})

test('names the files that the page lacks, until they are there or no longer wanted', async () => {
  const head = '<link rel="stylesheet" href="made.css">'
  const { page, save, shows } = await open({ 'pages/index.gsp': `${head}<img src="a b.png">` })
  await shows('ssg-missing summary', 'Not found: made.css and 1 more')
  save({ 'assets/made.css': 'a { }' })
  await shows('ssg-missing summary', 'Not found: a b.png')
  save({ 'pages/index.gsp': head })
  await expect.poll(() => page.locator('ssg-missing').count()).toBe(0)
})
