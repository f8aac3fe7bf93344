import { renameSync, rmSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { writeFiles } from '../temporary-folder'
import { editorWith, type Editor } from './client'

const CLIENT_THAT_WATCHES = { capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } } }

async function projectsOf(editor: Editor) {
  return (await editor.request('ssg/projects')).map((uri) => editor.relativePath(uri))
}

/** What the server announces, without being asked to search. */
function announcedProjects(editor: Editor) {
  let announced
  editor.connection.onNotification('ssg/projectsChanged', ({ projects }) => {
    announced = projects.map((uri) => editor.relativePath(uri))
  })
  return () => announced
}

test('finds projects in sub-folders, but not in packages or through a loop of links', async () => {
  const editor = await editorWith({
    'blog/ssgBuilds.groovy': '',
    'docs/site/ssgBuilds.groovy': '',
    'node_modules/theme/ssgBuilds.groovy': '',
  })
  symlinkSync(editor.folder, `${editor.folder}/docs/again`, 'junction')
  expect(await projectsOf(editor)).toEqual(['blog', 'docs/site'])
})

test('a file belongs to the innermost project', async () => {
  const editor = await editorWith({ 'a/ssgBuilds.groovy': '', 'a/b/ssgBuilds.groovy': '' })
  expect(await editor.request('ssg/projectOf', { uri: editor.uri('a/b/pages/x.gsp') })).toBe(editor.uri('a/b'))
  expect(await editor.request('ssg/projectOf', { uri: editor.uri('a/pages/x.gsp') })).toBe(editor.uri('a'))
  expect(await editor.request('ssg/projectOf', { uri: editor.uri('x.gsp') })).toBeNull()
})

test('follows the folders of a multi-root workspace', async () => {
  const folder = (editor, name) => ({ name, uri: editor.uri(name) })
  const files = { 'a/ssgBuilds.groovy': '', 'b/ssgBuilds.groovy': '', 'c/ssgBuilds.groovy': '' }
  const editor = await editorWith(files, (it) => ({ workspaceFolders: [folder(it, 'a'), folder(it, 'b')] }))
  expect(await projectsOf(editor)).toEqual(['a', 'b'])
  const event = { added: [folder(editor, 'c')], removed: [folder(editor, 'a')] }
  await editor.notify('workspace/didChangeWorkspaceFolders', { event })
  expect(await projectsOf(editor)).toEqual(['b', 'c'])
})

test('with no folder open, a project lasts as long as one of its files is open', async () => {
  const editor = await editorWith({ 'ssgBuilds.groovy': '', 'pages/a.gsp': '' }, { rootUri: null })
  expect(await projectsOf(editor)).toEqual([])
  await editor.open('pages/a.gsp')
  expect(await projectsOf(editor)).toEqual(['.'])
  await editor.close('pages/a.gsp')
  expect(await projectsOf(editor)).toEqual([])
})

test('watches for projects that are made, moved and removed, where the client does not', async () => {
  const editor = await editorWith({})
  const announced = announcedProjects(editor)
  await editor.type('blog/pages/a.gsp', '${ ) }')
  writeFiles(editor.folder, { 'blog/ssgBuilds.groovy': '' })
  await expect.poll(() => editor.problemsIn('blog/pages/a.gsp')).not.toEqual([])
  renameSync(`${editor.folder}/blog`, `${editor.folder}/diary`)
  await expect.poll(announced).toEqual(['diary'])
  await expect.poll(() => editor.problemsIn('blog/pages/a.gsp')).toEqual([])
  rmSync(`${editor.folder}/diary/ssgBuilds.groovy`)
  await expect.poll(announced).toEqual([])
})

test('takes the word of a client that watches, which names only the folder that was moved', async () => {
  const editor = await editorWith({ 'old/site/ssgBuilds.groovy': '' }, CLIENT_THAT_WATCHES)
  expect(await projectsOf(editor)).toEqual(['old/site'])
  const announced = announcedProjects(editor)
  renameSync(`${editor.folder}/old`, `${editor.folder}/new`)
  const changes = [
    { uri: editor.uri('old'), type: 3 },
    { uri: editor.uri('new'), type: 1 },
  ]
  await editor.notify('workspace/didChangeWatchedFiles', { changes })
  await expect.poll(announced).toEqual(['new/site'])
})

test('Init makes a project, and leaves what is there', async () => {
  const editor = await editorWith({ 'texts/hello.md': 'mine' })
  const { created, kept } = await editor.request('ssg/init', { folder: editor.uri('.'), kind: 'skeleton' })
  expect(created).toContain('ssgBuilds.groovy')
  expect(kept).toContain('texts/hello.md')
  expect(await projectsOf(editor)).toEqual(['.'])
})

test('Init says why it cannot', async () => {
  const editor = await editorWith({ taken: '' })
  const init = editor.request('ssg/init', { folder: editor.uri('taken'), kind: 'empty' })
  await expect(init).rejects.toThrow('a file stands where a folder is needed')
})

test('a malformed message is logged, and the server carries on', async () => {
  const editor = await editorWith({ 'ssgBuilds.groovy': '' })
  await expect(editor.request('ssg/init', { folder: { toString: 1 } })).rejects.toThrow('ssg failed')
  await editor.notify('workspace/didChangeWatchedFiles', {})
  expect(await projectsOf(editor)).toEqual(['.'])
  expect(editor.faults.splice(0)).toHaveLength(2)
})
