import { describe, expect, test } from 'vitest'
import { headlinesOf, outputOf, render } from './build-site'

const SITEMAP = `
pages {
    page 'downloads', 'get', [heading: 'Downloads']
    events.each { name, event -> page 'event', "events/\${name.toLowerCase()}", [event: event] }
}
menu {
    group('Tool') {
        item 'Learn',    'learn.html'
        item 'Download', 'get.html', 'icon-down'
    }
    group('About') { item 'Books', 'learn.html#books' }
}
downloads {
    distribution('Tool 2') {
        description {
            yield 'Our latest '
            a(href: 'versions.html', 'version')
        }
        version('2.1') {
            stable true
            releaseNotes 'notes/2.1.html'
        }
        version('2.2-rc') { stable false }
    }
}
books {
    book('Hedges') {
        authors 'Botany Club'
        description 'A field guide.'
    }
}
ecosystem {
    ['Spade', 'Rake'].each { tool -> project(tool) { url "https://example.org/\${tool.toLowerCase()}" } }
}
events {
    event('Fair') { location 'Hall'; date 'May' }
}
social {
    link 'Feed', 'feed.xml'
}
`

const SITE = {
  'sitemap.groovy': SITEMAP,
  'pages/event.groovy': 'p "$event.name: $event.location, $event.date"',
  'pages/downloads.groovy': `layout 'layouts/main.groovy', heading: heading, main: contents {
    downloads.each { name, distribution ->
        h2 name
        p { distribution.description() }
        distribution.entries.findAll { it.stable }.each { a(href: it.releaseNotes, it.name) }
    }
}`,
  'layouts/main.groovy': "nav { menu['Tool'].each { a(href: it.link, it.name) } }; h1 heading; main()",
}

test('drives a site that has no classes and no script', () => {
  expect(outputOf(SITE)).toEqual({
    'build/events/fair.html': '<p>Fair: Hall, May</p>',
    'build/get.html':
      "<nav><a href='learn.html'>Learn</a><a href='get.html'>Download</a></nav><h1>Downloads</h1><h2>Tool 2</h2>" +
      "<p>Our latest <a href='versions.html'>version</a></p><a href='notes/2.1.html'>2.1</a>",
  })
})

test.each([
  ["menu['Tool']*.link", '[learn.html, get.html]'],
  ["menu['Tool']*.args", '[[], [icon-down]]'],
  ['menu.keySet()', '[Tool, About]'],
  ['books.collect { title, book -> "$title by $book.authors" }', '[Hedges by Botany Club]'],
  ["downloads['Tool 2'].entries*.stable", '[true, false]'],
  ["downloads['Tool 2'].description()", "Our latest <a href='versions.html'>version</a>"],
  ['ecosystem.Rake.url', 'https://example.org/rake'],
  ['social*.name', '[Feed]'],
])('%s in GSP', (expression, value) => {
  expect(render(`<%= ${expression} %>`, SITE)).toBe(value)
})

test('EJS sees the variables, and gets a piece of markup as a string', () => {
  const page = "<%= menu.About[0].link %> <%- downloads['Tool 2'].description() %>"
  const output = outputOf({ ...SITE, 'pages/a.ejs': page })
  expect(output['build/a.html']).toBe("learn.html#books Our latest <a href='versions.html'>version</a>")
})

test('a piece of markup sees the variables of the page and follows its indentation', () => {
  const output = outputOf({
    'ssgBuilds.groovy': 'build { markup { autoIndent = true; autoNewLine = true } }',
    'sitemap.groovy': "notes { note('A') { body { p targetPath } } }",
    'pages/index.groovy': 'div {\n  notes.A.body()\n}',
  })
  expect(output['build/index.html']).toBe('<div>\n    <p>index.html</p>\n</div>')
})

test('what one page changes, no other sees', () => {
  const page = '<% menu.Tool.remove(0) %>${menu.Tool*.name}'
  const output = outputOf({ ...SITE, 'pages/a.gsp': page, 'pages/b.gsp': page })
  expect([output['build/a.html'], output['build/b.html']]).toEqual(['[Download]', '[Download]'])
})

test('a build chooses its sitemap, or none', () => {
  const files = {
    'ssgBuilds.groovy': "build('a') { sitemap = 'other.groovy' }\nbuild('b') { sitemap = null }",
    'sitemap.groovy': 'not a sitemap at all',
    'other.groovy': "info { owner2 'Club' }",
    'pages/index.groovy': 'p info?.owner2',
  }
  expect(outputOf(files, { builds: ['a', 'b'] })).toEqual({ 'a/index.html': '<p>Club</p>', 'b/index.html': '<p/>' })
})

test.each(['owner', 'delegate', 'use', 'with', 'find', 'run', 'binding', 'each', 'sleep', 'tap'])(
  "'%s' is a key like any other, although Groovy has a member of that name",
  (key) => {
    const sitemap = `books { book('A') { ${key} 'x' } }`
    expect(render(`\${books.A['${key}']}`, { 'sitemap.groovy': sitemap })).toBe('x')
  },
)

describe('mistakes', () => {
  test.each([
    ["menu {\n  group('A') {\n}", '2:14', "'}'"],
    ["title 'x'", '1:1', 'The top level of a sitemap has only blocks'],
    ["books {\n  book('A') { }\n  book('A') { }\n}", '3:3', "'books' has an entry 'A' already."],
    ['books { }\nbooks { }', '2:1', "There is a block 'books' already."],
    ['texts { }', '1:1', "Templates have a variable 'texts' of their own."],
    ["books {\n  book('A') { stable }\n}", '2:15', "'stable'"],
    ["books {\n  book('A') { url base + '/a' }\n}", '2:19', "There is no variable or property 'base' here."],
    ["pages {\n  page 'idnex', 'a'\n}", '2:3', "There is no page 'idnex'. Did you mean 'index'?"],
  ])('%s', (sitemap, place, message) => {
    const headlines = headlinesOf({ 'sitemap.groovy': sitemap, 'pages/index.gsp': '' })
    expect(headlines).toEqual([expect.stringContaining(message)])
    expect(headlines[0]).toContain(`sitemap.groovy:${place}: error`)
  })

  test('a sitemap that the script names must exist', () => {
    const headlines = headlinesOf({ 'ssgBuilds.groovy': "build { sitemap = 'map.grovy' }", 'map.groovy': '' })
    expect(headlines).toEqual([expect.stringMatching(/^ssgBuilds.groovy:1:9: .*Did you mean 'map.groovy'\?/)])
  })
})
