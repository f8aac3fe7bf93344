import { expect, test } from 'vitest'
import { formatProblem } from '../../server/src/source/format-problem'
import { errorAt } from '../../server/src/source/problem'
import { SourceFile } from '../../server/src/source/source-file'

/** The problem lies between « and ». */
function linesFor(marked, changes = {}, colour = false) {
  const file = new SourceFile('/site/pages/a.gsp', marked.replace(/[«»]/g, ''))
  const problem = errorAt(file.at({ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }), 'code', 'Wrong.')
  return formatProblem({ ...problem, ...changes }, { folder: '/site', colour }).split('\n')
}

test('shows the place, the line with a marker, and the notes', () => {
  const notes = [{ message: 'called from', place: new SourceFile('/other/b.gsp', '').at() }]
  expect(linesFor('one\r\ntwo «three»\r\n', { notes })).toEqual([
    'pages/a.gsp:2:5: error: Wrong. [code]',
    '  2 | two three',
    '    |     ^^^^^',
    '  called from /other/b.gsp:1:1',
  ])
})

test('keeps the marker under its word after tabs and wide characters', () => {
  expect(linesFor('\t日本 «x»').slice(1)).toEqual(['  1 |     日本 x', '    |          ^'])
})

test('clips a long line around the marker', () => {
  const [, line, marker] = linesFor(`${'a'.repeat(500)}«X»${'b'.repeat(500)}`)
  expect(line).toMatch(/^ {2}1 \| …a{40}Xb{59}…$/)
  expect(marker.indexOf('^')).toBe(line.indexOf('X'))
})

test('marks only the first line of a longer span', () => {
  expect(linesFor('a «b\nc»').slice(1)).toEqual(['  1 | a b', '    |   ^'])
})

test('keeps the code on the first line of a longer message, and shows no line for a whole file', () => {
  expect(linesFor('«»text', { message: 'One\ntwo' })).toEqual(['pages/a.gsp:1:1: error: One [code]', '  two'])
})

test("has escape codes only when asked, and never a file's own", () => {
  expect(linesFor('\x1b[2J«x»').join()).not.toContain('\x1b')
  expect(linesFor('«x»', {}, true)[0]).toContain('\x1b[1;31merror:')
})
