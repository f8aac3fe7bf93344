import { expect, test } from 'vitest'
import { EXAMPLE } from '../analysis/example-site'
import { editorWith } from './client'

const CODE = [
  ['pages/a.gsp', "<% def card = parts['card.gsp'] %>${ █card.render() }", 'parts/card.gsp'],
  ['pages/a.ejs', "<% const card = parts['card.gsp'] %><%- █card.render() %>", 'parts/card.gsp'],
  ['pages/a.groovy', "def card = parts['card.gsp']; yield █card.render()", 'parts/card.gsp'],
  ['ssgBuilds.groovy', "def card = 'a'; build { pages { page 'tag', █card } }", 'pages/tag.gsp'],
  ['sitemap.groovy', "def card = 'a'; pages { page 'tag', █card }", 'pages/tag.gsp'],
  ['buildSrc/A.groovy', "class A { def f() { def card = 'card.gsp'; █card } }", 'parts/card.gsp'],
]

test.each(CODE)('%s has highlights, references, a rename, links and semantic tokens', async (path, marked, linked) => {
  const editor = await editorWith({ ...EXAMPLE, [path]: '' })
  const ask = (method, params = {}) => editor.requestAtCursor(`textDocument/${method}`, path, marked, params)
  const columnsOf = (found) => found.map(({ range }) => range.start.character)
  const columns = [marked.indexOf('card'), marked.indexOf('█')]

  expect(columnsOf(await ask('documentHighlight'))).toEqual(columns)
  expect(columnsOf(await ask('references', { context: { includeDeclaration: true } }))).toEqual(columns)
  expect(columnsOf((await ask('rename', { newName: 'tile' })).changes[editor.uri(path)])).toEqual(columns)
  expect((await ask('documentLink')).map(({ target }) => editor.relativePath(target))).toEqual([linked])

  // Each token is five numbers, of which the second is its distance from the one before.
  const { data } = await ask('semanticTokens/full')
  let column = 0
  const starts = data.filter((_, index) => index % 5 === 1).map((distance) => (column += distance))
  expect(starts).toEqual(expect.arrayContaining(columns))
})
