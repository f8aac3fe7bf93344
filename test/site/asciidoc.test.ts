import { expect, test } from 'vitest'
import { headlinesOf, outputOf } from './build-site'

const CODE =
  'class A {\n    // tag::one[]\n    int one // <1>\n    // end::one[]\n    // tag::two[]\n    int two\n    // end::two[]\n}\n'
const siteWith = (body, more = {}) => ({
  'texts/a.adoc': `= A & B\n:template: t.gsp\n:tags: x\n${body}`,
  'templates/t.gsp': '${ text.render() }',
  'test/A.groovy': CODE,
  ...more,
})
const htmlOf = (body, more) => outputOf(siteWith(body, more))['build/a.html']
const listing = (options) => `\n----\ninclude::test/A.groovy[${options}]\n----\n`

test('the header is front matter, and the headings and summary are those of the text', () => {
  const template = '$text.frontMatter.title|$text.frontMatter.tags|${ text.headings*.id }|${ text.summary(2) }'
  expect(htmlOf('\nFirst words here.\n\n== Sowing\n', { 'templates/t.gsp': template })).toBe(
    'A & B|x|[_sowing]|First words',
  )
})

test('a --- block works too', () => {
  expect(
    outputOf({ 'texts/a.adoc': '---\ntemplate: t.gsp\n---\n*b*', 'templates/t.gsp': '${ text.render() }' })[
      'build/a.html'
    ],
  ).toContain('<strong>b</strong>')
})

test('each build has its attributes', () => {
  const script = '[1, 2].each { n -> build("v$n") { asciidoc { attributes version: n } } }'
  const output = outputOf(siteWith('\nVersion {version}', { 'ssgBuilds.groovy': script }), { builds: ['v1', 'v2'] })
  expect([output['v1/a.html'], output['v2/a.html']]).toEqual([
    expect.stringContaining('Version 1'),
    expect.stringContaining('Version 2'),
  ])
})

test('a table of contents, callouts and highlighting', () => {
  const html = htmlOf(
    `:toc:\n:source-highlighter: highlight.js\n\n== Sowing\n\n[source,groovy]${listing('tag=one')}<1> The first.\n`,
  )
  for (const part of [
    '<a href="#_sowing">Sowing</a>',
    '<b class="conum">(1)</b>',
    '<span class="hljs-type">int</span>',
  ])
    expect(html).toContain(part)
})

test.each([
  ['tag=two', '    int two'],
  ['tag=two,indent=0', 'int two'],
  ['tags=two;!one,indent=2', '  int two'],
  ['lines=1;8', 'class A {\n}'],
])('include::[%s]', (options, lines) => expect(htmlOf(listing(options))).toContain(`<pre>${lines}</pre>`))

test.each([
  ['include::test/a.groovy[]', /^texts\/a.adoc:5:10: error: .*Did you mean 'test\/A.groovy'\? \[unknown-include\]/],
  ['include::test/A.groovy[tag=three]', /^texts\/a.adoc:5:28: error: .*three/],
  ['include::../../secret.txt[]', /^texts\/a.adoc:5:10: error: .*\[include-outside-project\]/],
  ['include::a.adoc[]', /^texts\/a.adoc:5:10: error: .*\[recursive-include\]/],
])('%s is an error at its line', (line, problem) =>
  expect(headlinesOf(siteWith(`\n${line}\n`))).toEqual([expect.stringMatching(problem)]),
)
