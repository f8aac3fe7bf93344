import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { expect, test } from 'vitest'
import { DiskOutput } from '../../server/src/output/disk-output'
import { MemoryOutput } from '../../server/src/output/memory-output'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'

const open = (root, name = 'default') => new DiskOutput({ projectFolder: root, folder: `${root}/build`, build: name })
const recordOf = (root) => `${root}/.ssg/${readdirSync(`${root}/.ssg`).find((name) => name.endsWith('.jsonl'))}`

/** A page whose content is `null` fails. */
function build(root, pages, { name, isComplete = true } = {}) {
  const output = open(root, name)
  const failures = Object.entries(pages).flatMap(([target, content]) => {
    return (content === null ? output.keep(target) : output.write(target, content)) ?? []
  })
  return { ...output.finish(isComplete), failures }
}

test('writes pages, and leaves unchanged ones and the record untouched', () => {
  const root = folderWith()
  build(root, { 'a/b.html': 'é', 'c.html': 'one' })
  const before = statSync(`${root}/build/a/b.html`)
  expect(build(root, { 'a/b.html': 'é', 'c.html': 'two' })).toMatchObject({
    written: ['c.html'],
    unchanged: ['a/b.html'],
  })
  expect(statSync(`${root}/build/a/b.html`)).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs })
  const { ino } = statSync(recordOf(root))
  build(root, { 'a/b.html': 'é', 'c.html': 'two' })
  expect(statSync(recordOf(root)).ino).toBe(ino)
  expect(filesIn(`${root}/build`)).toEqual({ 'a/b.html': 'é', 'c.html': 'two' })
  expect(filesIn(`${root}/.ssg`)['.gitignore']).toBe('*\n')
})

test('removes only its own unchanged files, and the folders that this empties', () => {
  const root = folderWith({ 'build/css/site.css': 'theirs' })
  build(root, { 'a/b/old.html': 'old', 'css/old.css': 'old', 'edited.html': 'one' })
  writeFiles(root, { 'build/edited.html': 'two' })
  expect(build(root, {}).removed).toEqual(['a/b/old.html', 'css/old.css'])
  expect(filesIn(`${root}/build`)).toEqual({ 'css/site.css': 'theirs', 'edited.html': 'two' })
  expect(existsSync(`${root}/build/a`)).toBe(false)
})

test('keeps the file of a failed page and all files of an incomplete run, until their sources go', () => {
  const root = folderWith()
  build(root, { 'a.html': 'good' })
  build(root, { 'a.html': null })
  build(root, {}, { isComplete: false })
  expect(filesIn(`${root}/build`)).toEqual({ 'a.html': 'good' })
  expect(build(root, {}).removed).toEqual(['a.html'])
})

test('a file that two builds make goes when neither does', () => {
  const root = folderWith()
  build(root, { 'both.html': 'a', 'a.html': 'a' }, { name: 'a' })
  build(root, { 'both.html': 'b' }, { name: 'b' })
  expect(build(root, {}, { name: 'b' }).removed).toEqual([])
  expect(build(root, { 'a.html': 'a' }, { name: 'a' }).removed).toEqual(['both.html'])
})

test('two builds at once both stay in the record', () => {
  const root = folderWith()
  const outputs = ['a', 'b'].map((name) => open(root, name))
  outputs.forEach((output, index) => output.write(`${index}.html`, ''))
  outputs.forEach((output) => output.finish(true))
  expect(['a', 'b'].map((name) => build(root, {}, { name }).removed)).toEqual([['0.html'], ['1.html']])
})

test('cleans up after a build that never finished', () => {
  const root = folderWith()
  open(root).write('a.html', 'a')
  appendFileSync(recordOf(root), '{"target":"cut')
  writeFiles(root, { 'build/.ssg-99999999-x.tmp': 'half' })
  expect(build(root, { 'b.html': 'b' }).problems).toEqual([])
  expect(filesIn(`${root}/build`)).toEqual({ 'b.html': 'b' })
})

test.each([
  ['garbage', () => 'garbage'],
  ['another version', (text) => text.replace('"version":1', '"version":2')],
  ['a path outside', (text) => text.replace('"b.html"', '"../b.html"')],
  ['a line that is no file', (text) => `${text}null\n`],
])('a record with %s deletes nothing, and is replaced', (_name, damage) => {
  const root = folderWith({ 'b.html': 'b' })
  build(root, { 'a.html': 'a', 'b.html': 'b' })
  writeFileSync(recordOf(root), damage(readFileSync(recordOf(root), 'utf8')))
  expect(build(root, {})).toMatchObject({ removed: [], problems: [{ code: 'damaged-record', severity: 'warning' }] })
  expect(filesIn(root)).toMatchObject({ 'b.html': 'b', 'build/a.html': 'a' })
  expect(build(root, {}).problems).toEqual([])
})

test('writes nothing outside, by path or by link', () => {
  const root = folderWith({ 'outside/a.html': 'mine', 'build/real/x': '' })
  symlinkSync('../outside', `${root}/build/out`)
  symlinkSync('../outside/a.html', `${root}/build/a.html`)
  symlinkSync('real', `${root}/build/in`)
  const refused = ['../outside/b.html', `${root}/outside/c.html`, 'out/a.html', 'out/deep/d.html']
  const { failures } = build(
    root,
    Object.fromEntries([...refused, 'a.html', 'in/e.html'].map((target) => [target, 'page'])),
  )
  expect(failures.map(({ code }) => code)).toEqual(refused.map(() => 'target-outside-output'))
  expect(open(root).delete('out/a.html').code).toBe('target-outside-output')
  expect(readdirSync(`${root}/outside`)).toEqual(['a.html'])
  expect(filesIn(root)).toMatchObject({ 'outside/a.html': 'mine', 'build/a.html': 'page', 'build/real/e.html': 'page' })
})

test('removes nothing through a link that has replaced a folder', () => {
  const root = folderWith()
  build(root, { 'a/b.html': 'b' })
  renameSync(`${root}/build/a`, `${root}/moved`)
  symlinkSync('../moved', `${root}/build/a`)
  expect(build(root, {})).toMatchObject({ removed: [], problems: [] })
  expect(filesIn(`${root}/moved`)).toEqual({ 'b.html': 'b' })
})

test('does not remove a page that is the same file as an old target', () => {
  const root = folderWith()
  build(root, { 'old/a.html': 'a' })
  symlinkSync('old', `${root}/build/new`)
  expect(build(root, { 'new/a.html': 'a' }).removed).toEqual([])
})

test('a file can become a folder, and the reverse', () => {
  const root = folderWith()
  build(root, { about: 'file' })
  expect(build(root, { 'about/index.html': 'page' }).failures).toEqual([])
  expect(build(root, { about: 'file' }).failures).toEqual([])
  expect(filesIn(`${root}/build`)).toEqual({ about: 'file' })
})

test('a failed write says why, leaves nothing behind and stops no other', () => {
  const root = folderWith({ 'build/a.html/theirs': '', 'build/b': '' })
  expect(build(root, { 'a.html': '', 'b/c.html': '', 'd.html': '' }).failures.map(({ message }) => message)).toEqual([
    "'build/a.html' cannot be written: a folder has that name.",
    "'build/b/c.html' cannot be written: a file stands where a folder is needed.",
  ])
  expect(readdirSync(`${root}/build`)).toEqual(['a.html', 'b', 'd.html'])
})

test('a record that cannot be saved is a warning', () => {
  const report = build(folderWith({ '.ssg': 'a file' }), { 'a.html': '' })
  expect(report).toMatchObject({ written: ['a.html'], problems: [{ code: 'write-failed', severity: 'warning' }] })
})

test('copies an asset when it or its copy has changed', () => {
  const root = folderWith({ 'a.bin': 'x'.repeat(600_000) })
  function copy() {
    const output = open(root)
    output.copy('a.bin', `${root}/a.bin`)
    return output.finish(true).written.length
  }
  expect([copy(), copy()]).toEqual([1, 0])
  writeFiles(root, { 'a.bin': 'new' })
  expect([copy(), copy()]).toEqual([1, 0])
  writeFiles(root, { 'build/a.bin': 'edited' })
  expect([copy(), copy()]).toEqual([1, 0])
  expect(filesIn(`${root}/build`)).toEqual({ 'a.bin': 'new' })
  expect(build(root, {}).removed).toEqual(['a.bin'])
})

test('the output in memory follows the same rules', () => {
  const first = new MemoryOutput('/site/build')
  first.write('./failing.html', 'good')
  first.write('old.html', '')
  const second = new MemoryOutput('/site/build', first.files)
  second.keep('failing.html')
  second.copy('a.css', '/site/assets/a.css')
  expect(second.write('../a.html', '').code).toBe('target-outside-output')
  expect(second.finish(true)).toMatchObject({ written: ['a.css'], removed: ['old.html'] })
  expect(Object.fromEntries(second.files)).toEqual({
    'failing.html': { content: 'good' },
    'a.css': { source: '/site/assets/a.css' },
  })
})
