import { expect, test } from 'vitest'
import { buildSite } from './build-site'

const ROWS = '(0..<100).collect { [n: it, tags: [it]] }'
const SCRIPT = `build { globals { rows = ${ROWS}; numbers = (0..<100).toSet(); years = [2024: 'leap'] } }`

function pagesOf(extension: string, ...sources: string[]): string[] {
  const pages = sources.map((source, index) => [`pages/${index}.${extension}`, source])
  const { output } = buildSite({ 'ssgBuilds.groovy': SCRIPT, ...Object.fromEntries(pages) })
  return sources.map((_, index) => output[`build/${index}.html`])
}

test.each([
  'rows[70].tags << 1; rows[-1].n = null',
  'rows[3] = null; rows[120] = 1',
  'rows.sort { -it.n }; rows[0].n++',
  'rows.remove(0); rows.add(5, 1); rows.pop(); rows << 2',
  'rows.removeAll { it.n % 2 }; rows[90] = 1',
  'rows.clear(); rows[2] = 1',
  'rows.subList(2, 90).clear(); rows.addAll(rows)',
  'rows.reverse(true); rows.unique { it.n % 7 }',
  'out << [rows.class, rows[0].is(rows.first()), rows[100], rows.hashCode(), rows + rows, [rows].flatten()]',
  'numbers << 200; numbers.remove(3); out << (3 in numbers)',
  'numbers.removeAll { it > 5 }',
  'for (def each = numbers.iterator(); each.hasNext();) if (each.next() % 2) each.remove()',
  'numbers.clear(); numbers << 1',
  'out << [numbers.class, numbers.size(), 3 in numbers, numbers - [1], numbers == numbers.toList().toSet()]',
])('a long list or a set is to each page as if it were its own: %s', (code) => {
  const pageWith = (rows: string, numbers: string) =>
    `<% def rows = ${rows}; def numbers = ${numbers}; ${code} %>$rows $numbers`
  const shared = pageWith('globals.rows', 'globals.numbers')
  const [own, ...others] = pagesOf('gsp', pageWith(ROWS, '(0..<100).toSet()'), shared, shared)
  expect(own).toContain('[')
  expect(others).toEqual([own, own])
})

test('what EJS changes in a long list lasts for one page', () => {
  const page = `<% const { rows } = globals; rows[80].n++; rows.splice(0, 80); rows.push({ n: 7 }); rows.reverse() -%>
<%= [rows.length, rows[0].n, rows.at(-1).n, globals.years[2024], globals.years.other] %>`
  expect(pagesOf('ejs', page, page)).toEqual(['21,7,81,leap,', '21,7,81,leap,'])
})
