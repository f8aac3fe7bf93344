import { chmodSync, readFileSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesIn, folderWith } from '../temporary-folder'
import { ssg } from './ssg'

const UNTIDY = {
  'ssgBuilds.groovy': "println 'noise'\nallBuilds {\nglobals {}\n}",
  'pages/a.gsp': '<p>\na\n</p>',
  'parts/b.ejs': '<p>\n<%=1%>\n</p>',
  'texts/c.md': '- a\n     - b',
}

test('--check names the files and changes none, and formatting mends them', () => {
  const folder = folderWith(UNTIDY)
  const checked = ssg(folder, 'format --check')
  expect(checked).toMatchObject({ status: 1, stdout: '' })
  expect(checked.stderr).toContain(
    "pages/a.gsp:2:1: error: This file is not formatted. Run 'ssg format'. [not-formatted]",
  )
  expect(filesIn(folder)).toEqual(UNTIDY)
  expect(ssg(folder, 'format')).toEqual({
    status: 0,
    stdout: 'ssgBuilds.groovy\npages/a.gsp\nparts/b.ejs\n',
    stderr: 'Changed 3 of 3 files.\n',
  })
  expect(filesIn(folder)).toEqual({
    ...UNTIDY,
    'ssgBuilds.groovy': "println 'noise'\nallBuilds {\n    globals {}\n}",
    'pages/a.gsp': '<p>\n  a\n</p>',
    'parts/b.ejs': '<p>\n  <%= 1 %>\n</p>',
  })
  expect(ssg(folder, 'format --check').status).toBe(0)
})

test('it takes files and folders, and says which it leaves out', () => {
  const folder = folderWith(UNTIDY)
  expect(ssg(folder, 'format parts ./pages/a.gsp texts/c.md')).toMatchObject({
    status: 0,
    stdout: 'parts/b.ejs\npages/a.gsp\n',
    stderr: expect.stringContaining("Left out 'texts/c.md'"),
  })
  expect(ssg(folder, 'format page')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no file or folder 'page'"),
  })
})

test('it follows .editorconfig, also from a folder above', () => {
  const files = Object.fromEntries(Object.entries(UNTIDY).map(([path, text]) => [`site/${path}`, text]))
  const folder = folderWith({
    ...files,
    '.editorconfig': 'root = true\n[*]\nindent_size = 3\n[*.{ejs,tpl}]\nindent_style = tab\n',
  })
  ssg(`${folder}/site`, 'format')
  expect(filesIn(`${folder}/site`)).toMatchObject({
    'pages/a.gsp': '<p>\n   a\n</p>',
    'parts/b.ejs': '<p>\n\t<%= 1 %>\n</p>',
  })
})

test('a value of .editorconfig that means nothing is refused before any file changes', () => {
  const files = { ...UNTIDY, '.editorconfig': '[*.ejs]\nindent_size = four\n' }
  const folder = folderWith(files)
  const { status, stderr } = ssg(folder, 'format')
  expect([status, stderr]).toEqual([2, expect.stringMatching(/'indent_size' is four in .*\.editorconfig/)])
  expect(filesIn(folder)).toEqual(files)
})

test('a file with a mistake stays, and fails the command, but the others are formatted', () => {
  const folder = folderWith({ ...UNTIDY, 'ssgBuilds.groovy': '  allBuilds {' })
  const { status, stderr } = ssg(folder, 'format')
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/ssgBuilds.groovy:1:13: error: .*never closed[^]*1 file could not/),
  ])
  expect(filesIn(folder)).toMatchObject({ 'ssgBuilds.groovy': '  allBuilds {', 'pages/a.gsp': '<p>\n  a\n</p>' })
})

test('a file keeps its encoding, its line ends and its permissions', () => {
  const savings = {
    'marked.gsp': (text) => Buffer.from(`\ufeff${text}😀`),
    'latin.gsp': (text) => Buffer.from(text, 'latin1'),
    'mixed.gsp': (text) => Buffer.concat([Buffer.from(`${text}ö `), Buffer.from([0x93])]),
    'little.gsp': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big.gsp': (text) => Buffer.from(text, 'utf16le').swap16(),
  }
  const saved = (text) => Object.entries(savings).map(([name, save]) => [`pages/${name}`, save(text)])
  const folder = folderWith({ 'ssgBuilds.groovy': '', ...Object.fromEntries(saved('é<p>\r\nü${é+é}\r\n</p>')) })
  chmodSync(`${folder}/pages/latin.gsp`, 0o640)
  const { mode } = statSync(`${folder}/pages/latin.gsp`)
  expect(ssg(folder, 'format').status).toBe(0)
  for (const [path, bytes] of saved('é<p>\r\n  ü${é + é}\r\n</p>'))
    expect(readFileSync(`${folder}/${path}`)).toEqual(bytes)
  expect(statSync(`${folder}/pages/latin.gsp`).mode).toBe(mode)
})
