import { expect, test } from 'vitest'
import { ssg } from '../../cli/ssg'
import { folderWith, writeFiles } from '../../temporary-folder'
import { serving } from './serving'

const textAt = async (url) => (await fetch(url)).text()

test('it serves the chosen build of the chosen script, with its arguments', async () => {
  const { url } = await serving(
    {
      'other.groovy': "build('live') { siteSpec { siteTitle = args.title; baseUrl = 'https://a.example/docs' } }",
      'pages/index.gsp': 'Title: $siteSpec.siteTitle',
    },
    ['--port', '0', '-b', 'live', '-s', 'other.groovy', '--scriptArgs', 'title=Beans'],
  )
  expect(url).toMatch(/\/docs\/$/)
  expect(await textAt(url)).toContain('Title: Beans')
})

test("it tells of the script's problems, and of their end", async () => {
  const { save, messages } = await serving({ 'ssgBuilds.groovy': 'build {' })
  expect(messages()).toMatch(/^ssgBuilds.groovy:1:\d+: error:/)
  save({ 'ssgBuilds.groovy': '' })
  await expect.poll(messages).toContain('mended')
})

test('it follows an output folder outside the project', async () => {
  const output = folderWith({ 'a.css': 'old' })
  const { url } = await serving({ 'ssgBuilds.groovy': `build { outDir = '${output}' }` })
  expect(await textAt(`${url}a.css`)).toBe('old')
  const version = await textAt(`${url}__ssg/version`)
  writeFiles(output, { 'a.css': 'new' })
  expect(await textAt(`${url}__ssg/version?known=${version}`)).not.toBe(version)
  expect(await textAt(`${url}a.css`)).toBe('new')
})

test('a port in use is named, or a free one taken', async () => {
  const first = await serving({}, [])
  const second = await serving({}, [])
  expect(second.url).not.toBe(first.url)
  expect(second.messages()).toContain('Port 4000 is in use')
  const { port } = new URL(first.url)
  expect(ssg(first.folder, `serve --port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  })
})

test.each([
  [{ 'ssgBuilds.groovy': '' }, '--port abc', "'abc' is no port"],
  [{ 'ssgBuilds.groovy': "build('live') {}" }, '-b liev', "Did you mean 'live'?"],
  [{}, '', 'ssgBuilds.groovy'],
])('it refuses wrong usage: %j %s', (files, flags, message) => {
  expect(ssg(folderWith(files), `serve ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})
