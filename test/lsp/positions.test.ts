import { expect, test } from 'vitest'
import { offsetAt, positionAt } from '../../server/src/lsp/positions'
import { pathOf, uriOf } from '../../server/src/lsp/uris'
import { SourceFile } from '../../server/src/source/source-file'

test.each([
  ['file:///home/a/site/x.gsp', '/home/a/site/x.gsp'],
  ['file:///home/a/site/', '/home/a/site'],
  ['file:/home/a', '/home/a'],
  ['file://localhost/home/a', '/home/a'],
  ['file:///s/%E6%97%A5%20%231%20100%25.md', '/s/日 #1 100%.md'],
  ['file:///c%3A/Sites/x.gsp', 'C:/Sites/x.gsp'],
  ['file:///C:/Sites/x.gsp', 'C:/Sites/x.gsp'],
  ['file:///c%3A/', 'C:/'],
  ['file://host/share/x.gsp', '//host/share/x.gsp'],
])('%s is the path %s, and that path leads back to itself', (uri, path) => {
  expect(pathOf(uri)).toBe(path)
  expect(pathOf(uriOf(path))).toBe(path)
})

test.each(['untitled:Untitled-1', 'git:/site/x.gsp?ref', 'no uri'])('%s has no path', (uri) => {
  expect(pathOf(uri)).toBeUndefined()
})

test('positions count UTF-16 units, whatever ends the lines', () => {
  const file = new SourceFile('/a', 'a\r\nb\rc\n🌱x')
  const offset = file.text.indexOf('x')
  expect(positionAt(file, offset)).toEqual({ line: 3, character: 2 })
  expect(offsetAt(file, { line: 3, character: 2 })).toBe(offset)
})

test('a position past an end means that end', () => {
  const file = new SourceFile('/a', 'ab\r\ncd')
  expect(offsetAt(file, { line: 0, character: 99 })).toBe(2)
  expect(offsetAt(file, { line: 99, character: 0 })).toBe(6)
  expect(positionAt(file, 99)).toEqual({ line: 1, character: 2 })
})
