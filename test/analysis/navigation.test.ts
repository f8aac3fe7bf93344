import { describe, expect, test } from 'vitest'
import { includeLinksIn } from '../../server/src/analysis/features/asciidoc-includes'
import { describeUse } from '../../server/src/analysis/features/descriptions'
import { hoverAt } from '../../server/src/analysis/features/hover'
import { editsForMoves } from '../../server/src/analysis/features/moves'
import { newText } from '../../server/src/analysis/features/new-text'
import { allOccurrencesOf, definitionsOf, occurrenceAt } from '../../server/src/analysis/features/occurrences'
import { foldsIn, outlineOf } from '../../server/src/analysis/features/outline'
import { rename } from '../../server/src/analysis/features/rename'
import { outputOf } from '../site/build-site'
import { EXAMPLE, WITH_OWN_CLASSES } from './example-site'
import { applied, CURSOR, lineOf, sharedSite, siteWith } from './site-with'

/** With the cursor at the start of a word of the file. */
function at(path, word, files = EXAMPLE) {
  expect(files[path]).toContain(word)
  return siteWith({ ...files, [path]: files[path].replace(word, () => CURSOR + word) })
}

/** With readers of what lies deep in the site's values. */
const READING = {
  ...EXAMPLE,
  'pages/deep.gsp': '$books.Soil.cover $data.team.lead ${ globals.links*.label } $siteSpec.siteTitle',
  'pages/deep2.ejs': '<% const { authors } = books.Soil %>\n<%= authors %>',
  'pages/deep3.groovy': 'def size = 1\np size + data.team.lead.name',
}

describe('hover', () => {
  test.each([
    ['templates/plant.gsp', 'keeper', ['String keeper', "'Bo' draft", "'Ada' live"]],
    ['templates/plant.gsp', 'latin', ['String latin', "'Phaseolus' bean.md"]],
    ['templates/plant.gsp', 'render', ['String render(', 'The output of the part']],
    ['templates/plant.gsp', 'card.gsp', ['Used by 1 page', 'Reads title, item']],
    ['templates/note.ejs', 'season', ["'autumn' frost.md"]],
    ['parts/card.gsp', 'item', ['Text item']],
    ['parts/box.ejs', 'heading', ['String heading']],
    ['pages/tag.gsp', 'tag', ["'a'"]],
    ['pages/home.groovy', 'contents', ['Wraps markup']],
    ['layouts/main.groovy', 'pageTitle', ['String pageTitle']],
    ['ssgBuilds.groovy', 'siteSpec', ['Sets the title']],
    ['ssgBuilds.groovy', 'keeper', ["'Bo' draft"]],
    ['ssgBuilds.groovy', 'Tool(', ['class shop.Tool', 'What one digs with.']],
    ['buildSrc/shop/Tool.groovy', 'weigh', ['int weigh(boolean isWet)', 'In grams.']],
    ['texts/bean.md', 'template', ['makes a page']],
    ['texts/bean.md', 'latin', ["'Phaseolus' bean.md"]],
    ['templates/plant.gsp', 'title', ['String title', 'Read by parts/card.gsp']],
    ['templates/note.ejs', 'heading', ['String heading', 'Read by parts/box.ejs']],
    ['pages/home.groovy', 'pageTitle', ['String pageTitle', 'Read by layouts/main.groovy']],
    ['pages/home.groovy', 'keeper', ["'Ada' live"]],
    ['pages/deep.gsp', 'siteTitle', ["'Garden' draft, live"]],
    ['pages/deep.gsp', 'cover', ["'soil.png' draft, live"]],
    ['ssgBuilds.groovy', 'live', ["build 'live'", 'Writes to live/']],
    ['sitemap.groovy', 'books', ["[Soil: [name: 'Soil'"]],
    ['sitemap.groovy', 'cover', ['String cover', 'Read by pages/deep.gsp']],
  ])('%s on %s', (path, word, said) => {
    const { site, document, offset } = at(path, word, READING)
    const { signature, documentation, remark, samples = [] } = hoverAt(site, document, offset)
    const all = [signature, documentation, remark, ...samples.map(({ text, label }) => `${text} ${label}`)].join('\n')
    for (const words of said) expect(all).toContain(words)
  })
})

describe('definition and references', () => {
  test.each([
    ['templates/plant.gsp', 'card.gsp', ['parts/card.gsp:1']],
    ['templates/plant.gsp', 'latin', ['texts/bean.md:3']],
    ['templates/plant.gsp', 'keeper', ['ssgBuilds.groovy:5', 'ssgBuilds.groovy:11']],
    ['templates/plant.gsp', 'item', ['parts/card.gsp:2']],
    ['templates/note.ejs', 'box', ['parts/box.ejs:1']],
    ['parts/card.gsp', 'title', ['templates/plant.gsp:2']],
    ['parts/box.ejs', 'heading', ['templates/note.ejs:2']],
    ['pages/tag.gsp', 'posts', ['ssgBuilds.groovy:9']],
    ['pages/home.groovy', 'layouts/', ['layouts/main.groovy:1']],
    ['layouts/main.groovy', 'mainContent', ['pages/home.groovy:1']],
    ['ssgBuilds.groovy', 'Tool(', ['buildSrc/shop/Tool.groovy:3']],
    ['ssgBuilds.groovy', "tag', ", ['pages/tag.gsp:1']],
    ['texts/bean.md', 'plant.gsp', ['templates/plant.gsp:1']],
    ['texts/bean.md', 'latin', ['templates/plant.gsp:1']],
    ['texts/frost.md', 'bean.html', ['texts/bean.md:1']],
    ['pages/deep.gsp', 'books', ['sitemap.groovy:1']],
    ['pages/deep.gsp', 'Soil', ['sitemap.groovy:2']],
    ['pages/deep.gsp', 'cover', ['sitemap.groovy:4']],
    ['pages/deep.gsp', 'label', ['ssgBuilds.groovy:6']],
    ['pages/deep2.ejs', 'authors %>', ['pages/deep2.ejs:1']],
    ['pages/deep3.groovy', 'name', ['data/team.yaml:2']],
    ['pages/deep3.groovy', 'size +', ['pages/deep3.groovy:1']],
    ['sitemap.groovy', 'authors', ['pages/deep2.ejs:1']],
  ])('%s: %s is defined at %j', (path, word, places) => {
    const { site, document, offset } = at(path, word, READING)
    expect(definitionsOf(site, occurrenceAt(site, document, offset), document).map(lineOf)).toEqual(places)
  })

  test('a word of a sitemap with classes of its own is their method', () => {
    const { site, document, offset } = at('sitemap.groovy', 'cover', WITH_OWN_CLASSES)
    const places = definitionsOf(site, occurrenceAt(site, document, offset), document)
    expect(places.map(lineOf)).toEqual(['buildSrc/model/Book.groovy:5'])
    expect(hoverAt(site, document, offset).remark).toBe('Its picture.')
  })

  test('a class is found in the classes that use it', () => {
    const { site, document, offset } = at('buildSrc/model/Outline.groovy', 'Shelf shelf', WITH_OWN_CLASSES)
    const all = allOccurrencesOf(site, occurrenceAt(site, document, offset), document)
    expect(all.map(({ place }) => lineOf(place))).toEqual([
      'buildSrc/model/Outline.groovy:4',
      'buildSrc/model/Outline.groovy:4',
      'buildSrc/model/Shelf.groovy:2',
    ])
  })

  test('a global is found in every language', () => {
    const { site, document, offset } = at('ssgBuilds.groovy', 'keeper')
    const places = allOccurrencesOf(site, occurrenceAt(site, document, offset), document).map(({ place }) =>
      lineOf(place),
    )
    const scripts = ['ssgBuilds.groovy:11', 'ssgBuilds.groovy:5']
    expect(places.sort()).toEqual(['pages/home.groovy:1', ...scripts, 'templates/note.ejs:2', 'templates/plant.gsp:2'])
  })

  test('the path and the tag of an include lead to their file and line', () => {
    const { site, document } = siteWith({
      'texts/a.adoc': '█include::test/a.groovy[tag=b]',
      'test/a.groovy': '\n// tag::b[]\n// end::b[]',
    })
    expect(includeLinksIn(site, document).map(({ target }) => lineOf(target))).toEqual([
      'test/a.groovy:1',
      'test/a.groovy:2',
    ])
  })
})

describe('rename', () => {
  const MORE = {
    ...EXAMPLE,
    'pages/a.gsp': "<% def size = 2; [1].each { n -> %>$size $n<% } %>${ texts['bean.md'].path.size() > 0 }",
    'pages/b.ejs': "<% const heading = 'x' %><%- include('box', { heading }) %><%= books.Soil.authors %>",
    'templates/note.ejs': `${EXAMPLE['templates/note.ejs']}<% const { season } = text.frontMatter %><%= season %>`,
    'pages/c.ejs': '<% const { keeper } = globals %><%= keeper %><%= texts.map(({ path }) => path) %>',
    'pages/d.groovy': "['a'].each { word -> p \"$word ${ texts['bean.md'].path }\" }",
    'sitemap.groovy': `def year = 2020\n${EXAMPLE['sitemap.groovy'].replace('cover', 'since year\ncover')}`,
  }
  const SITES = {
    example: MORE,
    garden: sharedSite('garden'),
    handbook: sharedSite('handbook'),
    toolkit: sharedSite('toolkit'),
  }

  test.each([
    ['example', 'pages/a.gsp', 'size', 'count'],
    ['example', 'pages/b.ejs', 'heading', 'caption'],
    ['example', 'parts/box.ejs', 'heading', 'caption'],
    ['example', 'pages/c.ejs', 'keeper %>', 'who'],
    ['example', 'pages/c.ejs', 'path)', 'name'],
    ['example', 'pages/d.groovy', 'word', 'item'],
    ['example', 'sitemap.groovy', 'year', 'founded'],
    ['example', 'templates/note.ejs', 'box', 'deep/frame'],
    ['example', 'templates/note.ejs', 'season', 'time'],
    ['example', 'ssgBuilds.groovy', 'keeper', 'warden'],
    ['example', 'sitemap.groovy', 'books', 'library'],
    ['example', 'layouts/main.groovy', 'pageTitle', 'caption'],
    ['example', 'pages/tag.gsp', 'posts', 'entries'],
    ['example', 'ssgBuilds.groovy', "tag', ", 'label'],
    ['garden', 'templates/note.gsp', 'head.gsp', 'top/head.gsp'],
    ['garden', 'parts/head.gsp', 'summary', 'abstractText'],
    ['garden', 'texts/plants/bean.md', 'latin', 'species'],
    ['garden', 'texts/plants/bean.md', 'plant.gsp', 'crop.gsp'],
    ['handbook', 'ssgBuilds.groovy', 'Tool.all', 'Utensil'],
    ['handbook', 'ssgBuilds.groovy', 'tool.gsp', 'thing.gsp'],
    ['handbook', 'parts/top.gsp', 'edition', 'printing'],
    ['toolkit', 'pages/index.groovy', 'layouts/site', 'layouts/all.groovy'],
    ['toolkit', 'includes/topnav.groovy', 'category', 'section'],
    ['toolkit', 'buildSrc/model/Series.groovy', 'Series', 'Line'],
    ['toolkit', 'buildSrc/model/Catalog.groovy', 'settings', 'options'],
  ])('in %s, from %s, %s to %s leaves the site as it was', (name, path, word, newName) => {
    const files = SITES[name]
    const { site, document, offset } = at(path, word, files)
    const change = rename(site, occurrenceAt(site, document, offset), document, newName)
    expect(change.edits.length).toBeGreaterThan(change.moves ? 0 : 1)
    expect(outputOf(applied(files, change))).toEqual(outputOf(files))
  })

  test.each([
    ['texts/bean.md', 'template', 'x', 'ssg itself'],
    ['ssgBuilds.groovy', 'keeper', 'a b', 'cannot be used'],
    ['templates/plant.gsp', 'card.gsp', 'box.ejs', 'already'],
    ['templates/plant.gsp', 'card.gsp', '../x.gsp', 'cannot be used'],
    ['pages/b.ejs', 'authors', 'x', 'cannot all be found'],
    ['pages/a.gsp', 'size', 'n', 'has a meaning'],
    ['pages/a.gsp', 'size', 'texts', 'has a meaning'],
  ])('refuses %s: %s to %s', (path, word, newName, reason) => {
    const { site, document, offset } = at(path, word, MORE)
    expect(() => rename(site, occurrenceAt(site, document, offset), document, newName)).toThrow(reason)
  })

  test('a text that moves takes its name and its links along', () => {
    const files = { ...MORE, 'pages/e.gsp': "${ urlBuilder.relative('bean.html#top') }" }
    const moves = { from: '/site/texts/bean.md', to: '/site/texts/plants/runner.md' }
    const after = applied(files, { edits: editsForMoves(siteWith(files).site, [moves]), moves })
    expect(after['pages/a.gsp']).toContain("texts['plants/runner.md']")
    expect(after['pages/e.gsp']).toContain("'plants/runner.html#top'")
    expect(after['texts/frost.md']).toContain('(plants/runner.html)')
  })

  test('a folder of parts that moves', () => {
    const edits = editsForMoves(siteWith(SITES.garden).site, [{ from: '/site/parts/plant', to: '/site/parts/crop' }])
    expect(edits.map(({ text }) => text).sort()).toEqual([
      'crop/full.gsp',
      'crop/label.gsp',
      'crop/label.gsp',
      'crop/teaser.gsp',
    ])
  })
})

test.each([
  ['ssgBuilds.groovy', EXAMPLE['ssgBuilds.groovy'], ['allBuilds', "build 'draft'", "build 'live'"], 2],
  ['sitemap.groovy', EXAMPLE['sitemap.groovy'], ['books'], 2],
  ['buildSrc/A.groovy', 'class A {\n def f() {\n }\n}', ['A'], 2],
  ['pages/a.gsp', '<% def f = {\n} %><% if (f) { %>\n<% } %>', ['f'], 2],
  ['pages/a.ejs', '<% function f() {\n} %><% if (f) { %>\n<% } %>', ['f'], 2],
  ['pages/a.groovy', "div(id: 'top') {\n p 'a'\n}", ["div 'top'"], 1],
])('the symbols and folds of %s', (path, text, names, foldCount) => {
  const { document } = siteWith({ [path]: CURSOR + text }, false)
  expect(outlineOf(document).map(({ name }) => name)).toEqual(names)
  expect(foldsIn(document).filter((span) => document.file.textOf(span).includes('\n'))).toHaveLength(foldCount)
})

test.each([
  ['garden', 'parts/head.gsp', 'Used by 6 pages'],
  ['garden', 'templates/plant.gsp', 'Used by 2 pages'],
  ['toolkit', 'layouts/shell.groovy', 'Used by 4 pages'],
])('the code lens of %s %s', (name, path, title) => {
  const { site } = siteWith(sharedSite(name))
  expect(describeUse(site, site.documentAt(`/site/${path}`))).toBe(title)
})

test('a new text has the keys that its template reads, beside its siblings', () => {
  const files = {
    'templates/a.gsp': "${ text.frontMatter.getDate('day') } $text.frontMatter.latin",
    'texts/p/q-a.md': '---\ntemplate: a.gsp\n---\n',
  }
  expect(newText(siteWith(files).site, 'Q&A', 'a.gsp', '2024-03-09')).toEqual({
    path: '/site/texts/p/q-a-2.md',
    text: '---\ntemplate: a.gsp\ntitle: Q&A\nday: 2024-03-09\nlatin:\n---\n\n',
  })
})
