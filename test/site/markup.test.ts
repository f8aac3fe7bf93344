import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, textWith } from './build-site'

function pageOf(files, options = '') {
  return outputOf({ 'ssgBuilds.groovy': `build { markup { ${options} } }`, ...files })['build/index.html']
}

describe('beside the other languages', () => {
  test.each(['groovy', 'tpl', 'gtpl'])('a .%s file is a page', (extension) => {
    expect(pageOf({ [`pages/index.${extension}`]: 'p targetPath' })).toBe('<p>index.html</p>')
  })

  test('a text is rendered by a markup template, whose layout sees the names of the site', () => {
    const files = {
      'texts/index.md': textWith({ template: 'post.groovy', title: 'A & B' }, '*hi*'),
      'templates/post.groovy': "layout 'layouts/main.groovy', main: contents { yieldUnescaped text.render() }",
      'layouts/main.groovy': 'h1 escape(text.frontMatter.title); main()',
    }
    expect(pageOf(files)).toBe('<h1>A &amp; B</h1><p><em>hi</em></p>\n')
  })

  test('each language calls a part in each other', () => {
    const files = {
      'pages/index.groovy': "div { yieldUnescaped parts['a.gsp'].render(n: 1) }",
      'parts/a.gsp': "<%= parts['b.tpl'].render(n: binding.n + 1) %>",
      'parts/b.tpl': "b { yieldUnescaped parts['c.ejs'].render(n: binding.n + 1) }",
      'parts/c.ejs': "<%- parts['d.groovy'].render({ n: binding.n + 1 }) %><%- include('d', { n: 0 }) %>",
      'parts/d.groovy': 'i binding.n',
    }
    expect(pageOf(files)).toBe('<div><b><i>4</i><i>0</i></b></div>')
  })

  test("a page's model reaches a layout only where the page passes it on", () => {
    const output = outputOf({
      'ssgBuilds.groovy': "build { pages { page 'list', 'index', [colour: 'red'] } }",
      'pages/list.groovy': "layout 'layouts/a.groovy', size: 1; layout 'layouts/a.groovy', true, size: 2",
      'layouts/a.groovy': 'p "$colour $size"',
    })
    expect(output).toEqual({ 'build/index.html': '<p>null 1</p><p>red 2</p>' })
  })
})

describe('options', () => {
  test('each build has its own', () => {
    const script = "build('a') { }\nbuild('b') { markup { useDoubleQuotes = true; expandEmptyElements = true } }"
    const output = outputOf({ 'ssgBuilds.groovy': script, 'pages/index.groovy': 'p(id: 1)' }, { builds: ['a', 'b'] })
    expect(output).toEqual({ 'a/index.html': "<p id='1'/>", 'b/index.html': '<p id="1"></p>' })
  })

  test.each(["'fr_FR'", 'Locale.FRANCE'])('the locale %s chooses a localized include', (locale) => {
    const files = {
      'pages/index.groovy': "include template: 'includes/a.tpl'; include template: 'includes/b.tpl'",
      'includes/a.tpl': "yield 'hello '",
      'includes/a_fr_FR.tpl': "yield 'bonjour '",
      'includes/b.tpl': "yield 'Ann'",
    }
    expect(pageOf(files, `locale = ${locale}`)).toBe('bonjour Ann')
  })

  test('a base class gives its methods to pages and layouts', () => {
    const files = {
      'buildSrc/kit/Base.groovy': `package kit
        import groovy.text.markup.*
        @groovy.transform.InheritConstructors
        abstract class Base extends BaseTemplate { void icon(String name) { i(class: "icon-$name") {} } }`,
      'pages/index.groovy': "icon 'a'; layout 'layouts/main.groovy', n: 1",
      'layouts/main.groovy': "icon 'b'",
    }
    expect(pageOf(files, 'baseTemplateClass = kit.Base')).toBe("<i class='icon-a'></i><i class='icon-b'></i>")
  })

  test('a resolver is asked first', () => {
    const files = {
      'pages/index.groovy': "include template: 'a.tpl'; include template: 'b.tpl'",
      'theme/a.tpl': "yield 'themed '",
      'a.tpl': "yield 'plain '",
      'b.tpl': "yield 'plain'",
    }
    const resolver = "templateResolver = { path -> new File('theme', path).with { it.exists() ? it : null } }"
    expect(pageOf(files, resolver)).toBe('themed plain')
  })

  test('a site without markup templates may write to html/, and one with them may not', () => {
    const script = { 'ssgBuilds.groovy': "build { outDir = 'html' }" }
    expect(outputOf({ ...script, 'pages/a.gsp': 'a' })).toEqual({ 'html/a.html': 'a' })
    expect(headlinesOf({ ...script, 'pages/a.groovy': 'p()' })).toEqual([expect.stringContaining('source folder')])
  })
})

test('the script can render with an engine of its own', () => {
  const { printed, problems } = buildSite({
    'ssgBuilds.groovy': `import groovy.text.markup.*
      def engine = new MarkupTemplateEngine(this.class.classLoader, new TemplateConfiguration(autoEscape: true))
      print engine.createTemplateByPath('mail/note.tpl').make(name: '<Ann>')`,
    'mail/note.tpl': "p name; include template: 'mail/end.tpl'",
    'mail/end.tpl': 'hr()',
  })
  expect({ printed, problems }).toEqual({ printed: '<p>&lt;Ann&gt;</p><hr/>', problems: [] })
})

describe('mistakes', () => {
  const page = { 'pages/index.groovy': "// Home\nlayout 'layouts/outer.groovy', n: 1" }

  test('a missing layout is named at its call, with the chain of layouts', () => {
    const { problems } = buildSite({
      ...page,
      'layouts/outer.groovy': "div {\n  layout 'layouts/iner.groovy', n: 2\n}",
      'layouts/inner.groovy': '',
    })
    expect(problems).toHaveLength(1)
    expect(problems[0]).toContain(
      "layouts/outer.groovy:2:3: error: There is no layout or include 'layouts/iner.groovy'. Did you mean 'layouts/inner.groovy'?",
    )
    expect(problems[0]).toContain('pages/index.groovy:2:1')
  })

  test.each(['template', 'escaped', 'unescaped'])('a missing %s include is named at its call', (kind) => {
    const headlines = headlinesOf({ 'pages/index.groovy': `p()\ninclude ${kind}: 'html/gone.html'` })
    expect(headlines).toEqual([expect.stringMatching(/^pages\/index.groovy:2:1: .*'html\/gone.html'/)])
  })

  test('an include cannot leave the project', () => {
    const headlines = headlinesOf({ 'pages/index.groovy': "include escaped: '../secret.txt'", '../secret.txt': 'x' })
    expect(headlines).toEqual([expect.stringContaining('stays inside it')])
  })

  test('a circle of includes is spelt out', () => {
    const headlines = headlinesOf({
      ...page,
      'layouts/outer.groovy': "include template: 'includes/a.groovy'",
      'includes/a.groovy': "layout 'layouts/outer.groovy', n: 1",
    })
    expect(headlines).toEqual([
      expect.stringMatching(/^(layouts|includes)\/\w+.groovy:1:1: .*includes itself: .* → .* → /),
    ])
  })

  test('a syntax error in a layout is reported once for all its pages', () => {
    const files = { ...page, 'pages/other.groovy': page['pages/index.groovy'], 'layouts/outer.groovy': 'p(\n' }
    expect(headlinesOf(files)).toEqual([expect.stringMatching(/^layouts\/outer.groovy:1:2: .*\[syntax-error\]$/)])
  })

  test("a failure in a page's contents is placed in the page", () => {
    const headlines = headlinesOf({
      'pages/index.groovy': "layout 'layouts/main.groovy', main: contents {\n  p book.title\n}",
      'layouts/main.groovy': 'main()',
    })
    expect(headlines).toEqual([expect.stringMatching(/^pages\/index.groovy:2:10: .*'title'/)])
  })

  test('a member that a declared class lacks is an error, even where it never runs', () => {
    const headlines = headlinesOf({
      'buildSrc/model/Book.groovy': 'package model\nclass Book { String title }',
      'pages/index.groovy': 'import model.Book\nmodelTypes = { List<Book> books }\nbooks?.each { p it.titel }',
    })
    expect(headlines).toEqual([expect.stringMatching(/^pages\/index.groovy:3:20: .*Did you mean 'title'\?/)])
  })
})
