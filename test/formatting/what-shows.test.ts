import { expect, test } from 'vitest'
import { layoutOf } from '../../server/src/analysis/formatting/text/layout'
import { differenceOf } from '../../server/src/analysis/formatting/self-check'
import { CodeDocument } from '../../server/src/analysis/index/code-document'
import { SourceFile } from '../../server/src/source/source-file'
import { formatted } from './format-site'

const LIST = '<ul>\n<li>a</li>\n     </ul>'
const TIDY_LIST = '<ul>\n  <li>a</li>\n</ul>'

test.each([
  ['gsp', '<pre>\n a\n<b>\n     b</b>\n      </pre>'],
  ['gsp', '<TEXTAREA>\n<p>\n     </TEXTAREA>'],
  ['gsp', '<% if (a) { %><pre><% } else { %><p><% } %>\n     a\n</pre>'],
  ['gsp', '<pre><% if (a) { %></pre><% } else { %>\n     b</pre><% } %>'],
  ['gsp', '<a title="a\n     b\n<% if (a) { %>\nc<% } %>"></a>'],
  ['gsp', '<p style="white-space: pre-wrap">\na</p>'],
  ['gsp', '<p class="a md:whitespace-pre">\na</p>'],
  ['gsp', '<p class="poem">\na</p><i id="log">\nb</i>'],
  ['gsp', "<%= '''\n     a\n''' + /\nb/ %>"],
  ['gsp', '<script>a = `\n     ${ b }\n`</script>'],
  ['gsp', '<script type="text/template">\n     <p>\n</script>'],
  ['gsp', '<script>\n     <% if (a) { %> if (b) { <% } else { %> if (c) { <% } %>\n}</script>'],
  ['gsp', '<% def verse = { %>\n     a<% } %><pre><% verse() %></pre>'],
  ['gsp', 'a\\\nb\\\n  c'],
  ['gsp', "<p class=\"poem${ a ? ' wide' : '' }\">\na</p><b class=\"${ a ? 'poem' : b }\">\na</b>"],
  ['gsp', '<p data-verse>\na</p><b class="md:keep">\na</b><i class="is">\na</i><u class="all">\na</u>'],
  ['gsp', '<% def inner = { %>\n a<% }; def outer = { inner() } %><pre><% outer() %></pre>'],
  ['gsp', '<% def code = { body -> %><pre><% body() %></pre><% }; code { %>\n     a<% } %>'],
  ['ejs', 'a<% f() -%>\n<meta itemprop="a">b<% f() -%>\n<div style="display: inline-block">c</div>'],
  ['ejs', '<%- `\n     ${ a }\n` %>'],
  ['ejs', 'a<% f() -%>\nb'],
  ['ejs', '<% all.forEach((each) => { -%>\n<%= each -%>\n<% }) -%>\n.'],
])('in %s it leaves alone %j', (extension, stretch) => {
  const sheet = {
    'assets/a.css':
      '/* i{} */ @media screen { main .poem, #log, [data-verse=""], .md\\:keep, :is(.is, .a), .all > * { color: red; white-space: pre } }',
  }
  expect(formatted(`pages/a.${extension}`, `<div>\n${stretch}\n     </div>`, sheet)).toBe(`<div>\n  ${stretch}\n</div>`)
})

test('where a line break is taken out, a space stays a space', () => {
  expect(formatted('pages/a.ejs', 'a<% f() -%>\n   b\n<i>c<% f() _%>\n     d</i>')).toBe(
    'a<% f() -%>\n   b\n<i>c<% f() _%>\n     d</i>',
  )
  expect(formatted('pages/a.ejs', '<p>a<% f() -%>\n     b</p>')).toBe('<p>a<% f() -%>\n  b</p>')
})

test.each([
  ['its name', 'pages/feed.xml.gsp', {}],
  ['its name, without a run', 'pages/notes.txt.gsp', {}, false],
  ['a permalink', 'templates/a.gsp', { 'texts/a.md': '---\ntemplate: a.gsp\npermalink: a.txt\n---\n' }],
  [
    'a permalink, without a run',
    'templates/a.gsp',
    { 'texts/a.md': '---\ntemplate: a.gsp\npermalink: a.txt\n---\n' },
    false,
  ],
  ['the script', 'pages/a.gsp', { 'ssgBuilds.groovy': "allBuilds { pages { page 'a', 'a.' + 'json' } }" }],
  [
    'a feed that calls it',
    'parts/a.gsp',
    { 'parts/b.ejs': "<%- include('a.gsp') %>", 'pages/f.xml.gsp': "${ parts['b.ejs'].render() }" },
  ],
  ['a pre around its call', 'parts/a.gsp', { 'pages/b.gsp': "<% def a = parts['a.gsp'] %><pre>${ a.render() }</pre>" }],
  ['a script around its call', 'parts/a.gsp', { 'pages/b.gsp': "<script>${ parts['a.gsp'].render() }</script>" }],
  ...[
    "${ markdown(parts['a.gsp'].render()) }",
    "${ parts['a.gsp'].render().readLines() }",
    "${ tagBuilder.textarea(parts['a.gsp'].render()) }",
    "<% out << '<pre>' + parts['a.gsp'].render() + '</pre>' %>",
  ].map((call) => [call, 'parts/a.gsp', { 'pages/b.gsp': call }]),
  ...[
    "yieldUnescaped $pre(parts['a.gsp'].render())",
    'yieldUnescaped "<pre>${ parts[\'a.gsp\'].render() }</pre>"',
    "div(title: parts['a.gsp'].render())",
    "div(style: 'white-space: pre') { yieldUnescaped parts['a.gsp'].render() }",
    "style '.a { white-space: pre }'; div(class: 'a') { yieldUnescaped parts['a.gsp'].render() }",
  ].map((call) => [call, 'parts/a.gsp', { 'pages/b.groovy': call }]),
  ['a pre of markup', 'parts/a.gsp', { 'pages/b.groovy': "pre { yield parts['a.gsp'].render() }" }],
])('text stays as it is by %s, and code does not', (_name, path, others, ranAs = {}) => {
  expect(formatted(path, `${LIST}<%\nf(1,2)\n%>`, others, { ranAs })).toBe(`${LIST}<%\n       f(1, 2)\n     %>`)
})

test('a part that only HTML calls is formatted, also one that calls itself', () => {
  const call = "${ parts['a.gsp'].render() }"
  expect(formatted('parts/a.gsp', LIST + call, { 'pages/b.gsp': call })).toBe(TIDY_LIST + call)
})

test.each([
  ['gsp', "<% out << tagBuilder.ul([1].collect { parts['a.gsp'].render().trim() }.join()) %>"],
  ['gsp', "${ parts['c.gsp'].render(content: \"<main>${ parts['a.gsp'].render() }</main>\") }"],
  ['ejs', "<%- [1].map(() => include('a.gsp')).join('') %>"],
  ['groovy', "div(class: 'a') { yieldUnescaped parts['a.gsp'].render() }"],
])('a part is formatted where %s only passes it on: %s', (extension, call) => {
  expect(formatted('parts/a.gsp', LIST, { [`pages/b.${extension}`]: call, 'parts/c.gsp': '' })).toBe(TIDY_LIST)
})

test('code that a page quotes stays as it is', () => {
  expect(formatted('includes/a.groovy', ' a=1', { 'pages/b.groovy': "include escaped: 'includes/a.groovy'" })).toBe(
    ' a=1',
  )
})

test('a pre that code only looks for changes nothing', () => {
  const search = "${ a.replace('<pre>', '<pre class=a>') }"
  expect(formatted('pages/a.gsp', search + LIST)).toBe(search + TIDY_LIST)
})

test('a line is indented after a part that ends in a line break, and where only a script follows', () => {
  const page = "<div>\n<%- include('b') -%>\n<%- include('b') -%>\n<%= 1 -%>\n<script></script>\n</div>"
  expect(formatted('pages/a.ejs', page, { 'parts/b.ejs': 'b\n' })).toBe(page.replace(/\n(?!<\/div)/g, '\n  '))
})

test('text without any tag is left alone unless it is known to make HTML', () => {
  expect(formatted('parts/a.gsp', 'a:\n  b: 1')).toBe('a:\n  b: 1')
  expect(formatted('pages/a.gsp', 'a:\n  b: 1')).toBe('a:\nb: 1')
})

test('a pre may be opened by one part and closed by another', () => {
  const parts = { 'parts/open.gsp': '<pre>' }
  const listing = "${ parts['open.gsp'].render() }\n    a"
  expect(formatted('pages/a.gsp', `${LIST}${listing}`, parts)).toBe(`${TIDY_LIST}${listing}`)
  for (const opening of ['<script>', '<p style="white-space: pre">'])
    expect(formatted('pages/a.gsp', listing, { 'parts/open.gsp': opening })).toBe(listing)
  expect(formatted('pages/a.gsp', `   a\n  </pre>${LIST}`)).toBe(`   a\n  </pre>${TIDY_LIST}`)
  expect(formatted('pages/a.gsp', `${LIST}<% out << '<pre>' %>\n   a`)).toBe(`${TIDY_LIST}<% out << '<pre>' %>\n   a`)
})

test('the first line of a part keeps its space where that follows a word', () => {
  const calledAfter = (before) => ({ 'pages/b.gsp': `${before}\${ parts['a.gsp'].render() }` })
  expect(formatted('parts/a.gsp', ' <b>a</b>', calledAfter('word'))).toBe(' <b>a</b>')
  expect(formatted('parts/a.gsp', ' <b>a</b>', calledAfter('word '))).toBe('<b>a</b>')
  expect(formatted('parts/a.gsp', ' <p>a</p>', calledAfter('word'))).toBe('<p>a</p>')
})

test('a file with a mistake is refused', () => {
  expect(formatted('pages/a.gsp', '  <% if (a) { %>')).toBe("Refused: This '{' is never closed. Add '}'.")
  expect(formatted('pages/a.ejs', '  <% f( %>')).toBe("Refused: This '(' has no ')'.")
})

test.each([
  ['gsp', '<p>\na', '<p>\n  a', undefined],
  ['gsp', '<%a+1%>', ' <% a + 1 %>', undefined],
  ['gsp', '<p>\na', '<p>a', 'more than white space'],
  ['gsp', '<% f a %>', '<% fa %>', 'the meaning of its code'],
  ['gsp', "${ '''\na''' }", "${ '''\n a''' }", 'the meaning of its code'],
  ['gsp', '<% - -a %>', '<% --a %>', 'the meaning of its code'],
  ['ejs', '<%= `\na` %>', '<%= `\n a` %>', 'the meaning of its code'],
  ['gsp', 'a b', 'a  b', 'more of its text than the indentation'],
  ['gsp', '<%= a %> b', '<%= a %>b', 'more of its text than the indentation'],
  ['ejs', '<pre>\na</pre>', '<pre>\n a</pre>', 'white space that shows in the page'],
])('the check of its own work: in %s, %j and %j differ in %s', (language, before, after, difference) => {
  const versions = [before, after].map((text) => {
    const document = new CodeDocument(new SourceFile(`/a.${language}`, text), 'page', 'a', language)
    return {
      document,
      layout: layoutOf(document, { startsSpaced: true, endsSpaced: () => false, showsSpace: () => false }),
    }
  })
  expect(differenceOf(...versions)).toBe(difference)
})
