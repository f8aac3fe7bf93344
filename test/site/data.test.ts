import { expect, test } from 'vitest'
import { buildSite, headlinesOf, render } from './build-site'

const BOMB = Array.from({ length: 9 }, (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]\n`).join('')
const PORTS = '[[name:Dover, East, range:5,9], [name:Brest, range:]]'

test.each([
  ['p.csv', 'name,range\n"Dover, East","5,9"\nBrest,\n', PORTS],
  ['p.csv', '\ufeffname;range;;\r\nDover, East;5,9;;\r\n;;;\r\nBrest\r\n;;;\r\n', PORTS],
  ['p.CSV', 'sep=|\rname|range\rDover, East|5,9\r\rBrest|', PORTS],
  ['p.csv', ' name , range\n "Dover, East" , "5,9"\nBrest,', PORTS],
  ['p.tsv', 'name\trange\nDover, East\t5,9\nBrest\t\n', PORTS],
  ['p.tsv', 'a\tb\tc\n\t\t3\n"x" y\t\t5" nail', '[[a:, b:, c:3], [a:"x" y, b:, c:5" nail]]'],
  ['p.csv', 'a,b\n"one\r\n""two""",5" nail', '[[a:one\n"two", b:5" nail]]'],
  ['p.csv', 'note\na; b\nc', '[[note:a; b], [note:c]]'],
  ['p.csv', '', '[]'],
  [
    'p.yaml',
    '[2.0, 9.50, 1234567890123456789, 007, 0x1F, .5, +1., 1e3, .inf]',
    '[2.0, 9.50, 1234567890123456789, 7, 31, 0.5, 1, 1E+3, Infinity]',
  ],
  [
    'p.toml',
    '2024 = 1_000.50\nb.c = 2024-03-03\n[[d]]\ne = { f = [0xF] }\n[[d]]\n[d.g]\nh = true',
    '[2024:1000.50, b:[c:2024-03-03], d:[[e:[f:[15]]], [g:[h:true]]]]',
  ],
])('data/%s: %j', (name, text, value) => {
  expect(render('$data.p', { [`data/${name}`]: text })).toBe(value)
})

test.each([
  ['p.csv', 'a,b\n1,2\n3,"4\n5,6\n', '3:1', 'A quote in this row is not closed'],
  ['p.csv', 'a,b\n1,2\n\n3,4,5\n', '4:1', 'This row has 3 values, and the first row names 2 columns.'],
  ['p.csv', 'Ports,,\na,b,c\n1,2,3', '1:1', 'Remove any title'],
  ['p.csv', 'Ports\na;b\n1;2', '1:1', 'Remove any title'],
  ['p.csv', 'a,,c\n1,2,3', '1:1', 'Column 2 has values, and no name'],
  ['p.tsv', 'a\ta\n1\t2', '1:1', "Two columns have the name 'a'."],
  ['p.csv', 'a\nb\0', '2:1', 'zero byte'],
  ['p.toml', 'a = 1\nb\u00a0= 2', '2:2', 'no-break space'],
  ['p.yaml', 'a:\r\n  b: 1\r\n  "b": 2', '3:3', 'Map keys must be unique.'],
  ['p.yaml', 'a: !!str 1\nb: {c: 1, c: 2}\nd: [', '2:11', 'Map keys must be unique.'],
  ['p.yaml', 'a: 1\nb: *c', '2:4', 'Unresolved alias'],
  ['p.yaml', 'a: &a\n  - *a', '2:5', 'A value contains itself.'],
  ['p.yaml', `l0: &l0 x\n${BOMB}`, '7:10', 'Its aliases make it more than 100 times as large.'],
  ['p.yaml', `l0: &l0 !!str x\n${BOMB}`, '7:10', 'Its aliases make it more than 100 times as large.'],
  ['p.toml', 'a = 1\nb: 2', '2:2', 'key = "value"'],
])('data/%s: %j is one error at its line, and the other pages are built', (name, text, place, cause) => {
  const files = { [`data/${name}`]: text, 'pages/a.gsp': '$data.p', 'pages/b.gsp': '$data.p', 'pages/c.gsp': '' }
  const headlines = headlinesOf(files)
  expect(headlines).toEqual([expect.stringContaining(cause)])
  expect(headlines[0]).toContain(`data/${name}:${place}: error`)
  expect(Object.keys(buildSite(files).output)).toEqual(['build/c.html'])
})

test.each(['1', '!!int 1'])('a small anchor of %s may be used any number of times', (value) => {
  const text = `- &a { b: ${value} }\n${'- *a\n- <<: *a\n'.repeat(2000)}`
  expect(render('${ data.p*.b.sum() }', { 'data/p.yaml': text })).toBe('4001')
})

test('a file that nothing reads is named, and one that code reads by itself is not', () => {
  const files = {
    'data/ports.xlsx': '',
    'data/notes.txt': 'Notes',
    'data/team.csv': 'a\n1',
    'data/team.json': '"made of it"',
    'pages/a.gsp': "${ new File('data/notes.txt').text } $data.team",
  }
  expect(headlinesOf(files)).toEqual([
    expect.stringMatching(/^data\/ports.xlsx:1:1: warning: .*\.csv.*ignored-file/),
    expect.stringMatching(/^data\/team.csv:1:1: warning: .*'data.team' already.*ignored-file/),
  ])
  expect(buildSite(files).output['build/a.html']).toBe('Notes made of it')
})
