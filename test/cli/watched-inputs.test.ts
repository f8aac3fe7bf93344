// Whatever was read is watched.
import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { editorWith } from '../lsp/client'
import { textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { preloading, running, served } from './running'

const post = (body) => textWith({ template: 't.gsp' }, body)
const SITE = { 'site/ssgBuilds.groovy': '', 'site/templates/t.gsp': '${ text.summary(9) }' }
const FROM_DOCS = "allBuilds { providers { types -> texts TextsProviders.from(new File('../docs'), types.textTypes) } }"

/** Each gives a function that gives the text of a target. */
const COMMANDS = {
  async watch(folder, env) {
    await expect.poll(running(folder, 'watch', env).said).toContain('Watching')
    return (target) => filesIn(`${folder}/build`)[target]
  },
  serve: async (folder, env) => (await served(folder, '', env)).get,
}

describe.each(Object.keys(COMMANDS))('%s', (command) => {
  async function follow(files, prepare = (_top) => {}, env = {}) {
    const top = folderWith({ ...SITE, ...files })
    prepare(top)
    const get = await COMMANDS[command](`${top}/site`, env)
    const shows = (text, target = 'a.html') => expect.poll(() => get(target)).toBe(text)
    await shows('one')
    return { top, shows }
  }

  test('follows texts outside the project, and new folders there', async () => {
    const { top, shows } = await follow({ 'site/ssgBuilds.groovy': FROM_DOCS, 'docs/a.md': post('one') })
    writeFiles(top, { 'docs/a.md': post('two') })
    await shows('two')
    writeFiles(top, { 'docs/new/deep/b.md': post('three') })
    await shows('three', 'new/deep/b.html')
    writeFiles(top, { 'docs/new/deep/b.md': post('four') })
    await shows('four', 'new/deep/b.html')
  })

  test.each(['node_modules/kit/word', 'build/word'])('follows %s, also when its folder is made again', async (path) => {
    const { top, shows } = await follow({
      'site/pages/a.gsp': `\${ new File('${path}').text }`,
      [`site/${path}`]: 'one',
    })
    writeFiles(top, { [`site/${path}`]: 'two' })
    await shows('two')
    rmSync(`${top}/site/${path.split('/')[0]}`, { recursive: true, maxRetries: 5 })
    await setTimeout(300)
    writeFiles(top, { [`site/${path}`]: 'three' })
    await shows('three')
  })

  test.each([
    ['texts', '../far/texts'],
    ['texts/a.md', '../../far/texts/a.md'],
  ])('follows the link %s, also when its target is removed and made again', async (link, target) => {
    const { top, shows } = await follow({ 'far/texts/a.md': post('one') }, (top) => {
      if (link !== 'texts') mkdirSync(`${top}/site/texts`)
      symlinkSync(target, `${top}/site/${link}`)
    })
    writeFiles(top, { 'far/texts/a.md': post('two') })
    await shows('two')
    for (const body of ['three', 'four']) {
      rmSync(`${top}/far`, { recursive: true })
      await setTimeout(500)
      writeFiles(top, { 'far/texts/a.md': post(body) })
      await shows(body)
    }
  })

  test('follows a project whose folder is replaced', async () => {
    const { top, shows } = await follow({ 'site/texts/a.md': post('one') })
    cpSync(`${top}/site`, `${top}/next`, { recursive: true })
    writeFiles(top, { 'next/texts/a.md': post('two') })
    renameSync(`${top}/site`, `${top}/old`)
    renameSync(`${top}/next`, `${top}/site`)
    rmSync(`${top}/old`, { recursive: true })
    await shows('two')
    writeFiles(top, { 'site/texts/a.md': post('three') })
    await shows('three')
  })

  test('looks at everything again where the system names no file', async () => {
    const nameless = preloading(`const fs = require('fs'), { watch } = fs
      fs.watch = (path, options, listener) => watch(path, options, (event, name) => listener(event, /\\.md$/.test(name) ? null : name))`)
    const { top, shows } = await follow({ 'site/texts/a.md': post('one') }, undefined, nameless)
    writeFiles(top, { 'site/texts/a.md': post('two') })
    await shows('two')
  })
})

test.each([
  "${ new File('build').list()?.size() } ${ new File('build/a.html').with { exists() ? size() : 0 } }",
  "<% new File('build/a/b/c').with { parentFile.mkdirs(); text = 'q'; text }; new File('build/a').deleteDir() %>",
  'an output folder that is a link',
])('watch is not started again and again by what it writes: %s', async (page) => {
  const folder = folderWith({ 'pages/a.gsp': `${page} \${ System.nanoTime() }`, 'real/.keep': '' })
  if (page.endsWith('link')) symlinkSync('real', `${folder}/build`)
  const { said } = running(folder, 'watch')
  await expect.poll(said).toContain('Done in')
  await setTimeout(1000)
  expect(said().match(/Building/g).length).toBeLessThanOrEqual(2)
})

test('the editor follows a linked folder and one outside, which its own watcher does not', async () => {
  const far = folderWith({ 'texts/a.md': post('one'), 'docs/b.md': post('one') })
  const files = {
    'ssgBuilds.groovy': FROM_DOCS.replace('../docs', `${far}/docs`),
    'templates/t.gsp': '${ text.summary(9) }',
  }
  const editor = await editorWith(files, ({ folder }) => {
    symlinkSync(`${far}/texts`, `${folder}/texts`)
    return { capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } } }
  })
  for (const [path, known] of [
    ['texts/a.md', 'texts/a.md'],
    ['docs/b.md', `${far}/docs/b.md`],
  ]) {
    writeFiles(far, { [path]: textWith({ template: 'nope.gsp' }) })
    await expect.poll(() => editor.problemsIn(known)).toEqual(['2:11 unknown-template'])
    writeFiles(far, { [path]: post('two') })
    await expect.poll(() => editor.problemsIn(known)).toEqual([])
    expect((await editor.previewOf(known)).html).toBe('two')
    writeFiles(far, { [path]: post('three') })
    await expect.poll(async () => (await editor.previewOf(known)).html).toBe('three')
  }
})
