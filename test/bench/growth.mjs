import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { write } from './sites.mjs'
import { ROOT, SSG } from './tools.mjs'

const listOf = (count, itemOf) => Array.from({ length: count }, (_, n) => itemOf(n))
const linesOf = (count, lineOf) => listOf(count, (n) => `${lineOf(n)}\n`).join('')
const shown = (count) => count.toLocaleString('en')

const ITEMS_PER_MEGABYTE = 10_000
/** About 100 bytes. */
const itemOf = (n) =>
  `- id: ${n}\n  name: Item ${n}\n  note: "Sold, ${n} times"\n  tags: [a, b]\n  size:\n    w: 1.5\n    h: 2`

/** The script and the page under "Many pages from one source". */
function tagRecipe() {
  const [, section] = readFileSync(join(ROOT, 'docs/build-script.md'), 'utf8').split('## Many pages from one source')
  const blockOf = (path) => section.split(`title="${path}"\n`)[1].split('```')[0]
  return Object.fromEntries(['ssgBuilds.groovy', 'pages/list.gsp'].map((path) => [path, blockOf(path)]))
}

/** `verify` gets the size, a reader of the built files, and one that counts those of a folder. */
const CASES = [
  {
    size: 500,
    name: (size) => `an EJS template of ${shown(size)} lines`,
    files: (size) => ({
      'pages/a.ejs': linesOf(
        size,
        (n) => `<% const n${n} = [${n}].map((n) => n + 1) %><p title="<%= sourcePath %>"><%- n${n}.join() %></p>`,
      ),
    }),
    verify: (size, read) =>
      assert.equal(
        read('a.html'),
        linesOf(size, (n) => `<p title="a.ejs">${n + 1}</p>`),
      ),
    commands: ['build', 'check'],
  },
  {
    size: 3000,
    name: (size) => `a YAML map of ${shown(size)} keys`,
    files: (size) => ({
      'data/map.yaml': linesOf(size, (n) => `key${n}: value ${n}`),
      'pages/a.gsp': `\${ data.map.size() } $data.map.key${size - 1}`,
    }),
    verify: (size, read) => assert.equal(read('a.html'), `${size} value ${size - 1}`),
  },
  {
    size: 400,
    name: (size) => `${shown(size)} pages that each read one item of as many`,
    files: (size) => ({
      'ssgBuilds.groovy': `build { pages { ${size}.times { page 'item', "items/$it", [n: it] } } }`,
      'data/items.yaml': linesOf(size, itemOf),
      'pages/item.gsp': '${ data.items[n].name }',
    }),
    verify(size, read) {
      for (let n = 0; n < size; n++) assert.equal(read(`items/${n}.html`), `Item ${n}`)
    },
  },
  {
    size: 200,
    name: (size) => `tag pages for ${shown(size)} tags and posts`,
    files: (size) => ({
      ...tagRecipe(),
      ...Object.fromEntries(
        listOf(size, (n) => [
          `texts/post-${n}.md`,
          `---\ntitle: Post ${n}\ndate: ${2000 + n}-01-01\ntags: [t${n}, t${(n + 1) % size}]\n---\n`,
        ]),
      ),
    }),
    verify(size, read, count) {
      assert.equal(count('tags'), size)
      for (let n = 1; n < size; n++) assert.equal(read(`tags/t${n}.html`), `t${n}: Post ${n}, Post ${n - 1}\n`)
    },
  },
  {
    size: 1000,
    name: (size) => `${shown(size)} equal headings`,
    files: (size) => ({
      'ssgBuilds.groovy': 'build { markdown { headingIds = true } }',
      'texts/a.md': `---\ntemplate: text.gsp\n---\n${'## Notes\n\n'.repeat(size)}`,
      'templates/text.gsp': '${ text.render() }',
    }),
    verify: (size, read) => assert.equal(new Set(read('a.html').match(/<h2 id="[^"]+"/g)).size, size),
  },
  {
    size: 0.5,
    name: (size) => `a YAML data file of ${size} MB`,
    files: (size) => ({
      'data/items.yaml': linesOf(size * ITEMS_PER_MEGABYTE, itemOf),
      'pages/a.gsp': '${ data.items.size() } ${ data.items[-1].size.w }',
    }),
    verify: (size, read) => assert.equal(read('a.html'), `${size * ITEMS_PER_MEGABYTE} 1.5`),
  },
]

function siteWith(scratch, files) {
  const folder = join(mkdtempSync(join(scratch, 'growth-')), 'site')
  for (const [path, text] of Object.entries({ 'ssgBuilds.groovy': '', ...files })) write(join(folder, path), text)
  return folder
}

/** Ten times the size may take at most twelve times as long. */
export function growth({ scratch, runs }) {
  return CASES.flatMap(({ size, name, files, verify, commands = ['build'] }) => {
    const sizes = [size, 10 * size]
    const folders = sizes.map((each) => siteWith(scratch, files(each)))
    return commands.map((command) => {
      const [small, large] = folders.map((folder) => coldRun([...SSG, command], folder, 'build'))
      const results = inTurn(runs, { small, large })
      for (const [index, folder] of command === 'build' ? folders.entries() : []) {
        const read = (path) => readFileSync(join(folder, 'build', path), 'utf8')
        verify(sizes[index], read, (path) => readdirSync(join(folder, 'build', path)).length)
      }
      const measure = `${command === 'build' ? 'Building' : 'Checking'} ${name(sizes[1])}`
      return comparison(measure, 'ms', results.large.time, ['A tenth', results.small.time], 12)
    })
  })
}
