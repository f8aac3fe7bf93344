import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DiskFileSystem } from '../../server/src/source/disk-file-system'
import { listFiles } from '../../server/src/source/listing'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'
import { OverlayFileSystem } from '../../server/src/source/overlay-file-system'
import { folderWith } from '../temporary-folder'

const onDisk = (files) => ({ fileSystem: new DiskFileSystem(), root: folderWith(files) })

function inMemory(files) {
  const entries = Object.entries(files).map(([path, content]) => [`/site/${path}`, content])
  return { fileSystem: new MemoryFileSystem(Object.fromEntries(entries)), root: '/site' }
}

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))

describe.each([
  ['on disk', onDisk],
  ['in memory', inMemory],
])('%s', (_name, make) => {
  const TEXT = 'Mâche “€”\r\n'
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
    ['UTF-8 with a byte of Windows-1252', Buffer.concat([Buffer.from('M\xe2', 'latin1'), Buffer.from(TEXT.slice(2))])],
    ['Windows-1252', Buffer.from('M\xe2che \x93\x80\x94\r\n', 'latin1')],
  ])('reads %s', (_encoding, bytes) => {
    const { fileSystem, root } = make({ 'a.md': bytes })
    expect(fileSystem.readText(`${root}/a.md`)).toBe(TEXT)
  })

  test('keeps a replacement character that is in the file', () => {
    const { fileSystem, root } = make({ 'a.md': Buffer.from('é\ufffd') })
    expect(fileSystem.readText(`${root}/a.md`)).toBe('é\ufffd')
  })

  test('tells an empty file from what is missing or of the other kind', () => {
    const { fileSystem, root } = make(empty('a/b.md'))
    expect(fileSystem.readText(`${root}/a/b.md`)).toBe('')
    expect(fileSystem.status(`${root}/a/b.md`)).toMatchObject({ kind: 'file', size: 0 })
    expect(fileSystem.status(`${root}/a`).kind).toBe('folder')
    expect(fileSystem.readText(`${root}/a`)).toBeUndefined()
    expect(fileSystem.list(`${root}/a/b.md`)).toBeUndefined()
    expect(fileSystem.status(`${root}/a/b.md/c`)).toBeUndefined()
    expect(fileSystem.realPath(`${root}/none`)).toBe(`${root}/none`)
  })

  test('lists sources by path, without litter', () => {
    const litter = ['a.md~', '.a.md.swp', '.#a.md', '#a.md#', '._a.md', '.DS_Store', 'Thumbs.db', '.git/HEAD']
    const { fileSystem, root } = make(
      empty('a/z.md', 'a.md', 'a-b.md', 'B.md', '.well-known/x', '.nojekyll', ...litter),
    )
    const sources = ['B.md', 'a-b.md', 'a.md', 'a/z.md']
    expect(listFiles(fileSystem, root)).toEqual({ paths: sources, problems: [] })
    expect(listFiles(fileSystem, root, { keepsDotFiles: true }).paths).toEqual([
      '.nojekyll',
      '.well-known/x',
      ...sources,
    ])
    expect(listFiles(fileSystem, `${root}/none`)).toEqual({ paths: [], problems: [] })
  })
})

test('a listing follows links, and names broken ones and a loop', () => {
  const { fileSystem, root } = onDisk(empty('texts/a.md', 'shared/b.md'))
  symlinkSync('../shared', `${root}/texts/linked`)
  symlinkSync('a.md', `${root}/texts/c.md`)
  symlinkSync('none.md', `${root}/texts/broken.md`)
  symlinkSync('..', `${root}/texts/up`)
  const { paths, problems } = listFiles(fileSystem, `${root}/texts`)
  expect(paths).toEqual(['a.md', 'c.md', 'linked/b.md'])
  expect(problems).toMatchObject([
    { code: 'broken-link', severity: 'warning' },
    { code: 'link-loop', place: { file: { path: `${root}/texts/up` } } },
  ])
})

test('a link to itself says so when it is read', () => {
  const { fileSystem, root } = onDisk({})
  symlinkSync('a.md', `${root}/a.md`)
  expect(listFiles(fileSystem, root).paths).toEqual(['a.md'])
  expect(() => fileSystem.readText(`${root}/a.md`)).toThrow('its links form a loop')
})

test('unsaved buffers hide and add files until they are closed', () => {
  const overlay = new OverlayFileSystem(new MemoryFileSystem({ '/s/a.md': 'saved', '/s/c.md': '' }), { '/s/a.md': '' })
  overlay.set('/s/b/new.md', 'new')
  expect(overlay.readText('/s/a.md')).toBe('')
  expect(listFiles(overlay, '/s').paths).toEqual(['a.md', 'b/new.md', 'c.md'])
  overlay.delete('/s/a.md')
  expect(overlay.readText('/s/a.md')).toBe('saved')
})
