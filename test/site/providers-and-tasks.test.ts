import { describe, expect, test } from 'vitest'
import { buildSite, outputOf, render, textWith } from './build-site'

const script = (settings) => ({ 'ssgBuilds.groovy': `allBuilds {\n${settings}\n}` })

describe('providers', () => {
  const MORE = {
    'texts/a.md': '',
    'more/b.md': textWith({ template: 't.gsp' }, 'B'),
    'more/pages/p.gsp': "<%= parts['x.gsp'].render() %>",
    'more/templates/t.gsp': '<%= text.render() %>',
    'more/parts/x.gsp': '${ texts*.path }',
  }

  test.each(['providers { types ->', 'sources { inherited, types ->', 'sources(true) { inherited, types ->'])(
    '%s adds every kind of source',
    (opening) => {
      const settings = `${opening}
        texts TextsProviders.from(new File('more'), types.textTypes)
        pages PagesProviders.from(new File('more/pages'), types.pageTypes)
        templates TemplatesProviders.from(new File('more/templates'), types.templateTypes)
        parts PartsProviders.from(new File('more/parts'), types.partTypes) }`
      expect(outputOf({ ...MORE, ...script(settings) })).toEqual({
        'build/b.html': '<p>B</p>\n',
        'build/p.html': '[a.md, b.md]',
      })
    },
  )

  test.each([
    ['CollectionProviders.empty', '[a.md]'],
    ['CollectionProviders.getEmpty()', '[a.md]'],
    ['CollectionProviders.empty()', '[a.md]'],
    ["TextsProviders.from(new File('texts'), types.textTypes)", '[a.md]'],
    ["TextsProviders.from(new File('absent'), [TextTypes.MARKDOWN])", '[a.md]'],
    ['inherited.textsProvider', '[a.md]'],
    ["CollectionProviders.fromCollection([new Text('c.md', TextTypes.MARKDOWN, '')])", '[a.md, c.md]'],
    [
      "CollectionProviders.empty + CollectionProviders.fromSupplier { [new Text('0.md', TextTypes.MARKDOWN, '')] }",
      '[0.md, a.md]',
    ],
    [
      "CollectionProviders.fromDirectory(new File('notes')) { file, path -> new Text(path, TextTypes.MARKDOWN, file.text) }",
      '[a.md, x/n.txt]',
    ],
  ])('texts(%s)', (provider, paths) => {
    const files = {
      'texts/a.md': '',
      'notes/x/n.txt': '',
      ...script(`sources { inherited, types -> texts(${provider}) }`),
    }
    expect(render('${ texts*.path }', files)).toBe(paths)
  })

  test('sources can be made up, and have a path, a type and a text', () => {
    const settings = `providers {
      def page = new Page('made/up.gsp', PageTypes.GSP, '<%= parts["p"].render() %>')
      assert [page.path, page.type, page.text.size()] == ['made/up.gsp', PageTypes.GSP, 26]
      pages CollectionProviders.fromCollection([page])
      parts CollectionProviders.fromCollection([new Part('p', PartTypes.GSP, '$targetPath')])
      templates CollectionProviders.fromCollection([new Template('t', TemplateTypes.GSP, '$text.path')]) }`
    expect(outputOf({ ...script(settings), 'texts/a.md': textWith({ template: 't' }) })).toEqual({
      'build/a.html': 'a.md',
      'build/made/up.html': 'made/up.html',
    })
  })
})

test.each([
  ['models*.name', '[year, motto]'],
  ["models.getByName('year').get()", '2024'],
  ["models.getByName('none')", 'null'],
  ["models.findByName('motto').get().get()", 'Grow'],
  ["models.findByName('none').present", 'false'],
  ["models.getByNameAndType('year', Integer).name", 'year'],
  ["models.getByNameAndType('year', String)", 'null'],
  ['models.findAllByType(String)*.name', '[motto]'],
])('%s', (expression, value) => {
  const models = "[Models.of('year', 2024), Models.fromSupplier('motto') { 'Grow' }]"
  const files = script(`providers { models CollectionProviders.fromCollection(${models}) }`)
  expect(render(`\${ ${expression} }`, files)).toBe(value)
})

describe('task factories', () => {
  const SITE = {
    'texts/a.md': textWith({ template: 't.gsp' }),
    'templates/t.gsp': '$sourcePath $targetPath ${ texts.size() }',
  }

  test('a built-in one can be configured', () => {
    const settings = `taskFactories { sources ->
      configure('textToHtml', TextToHtmlTaskFactory) { factory ->
        factory.specProvider += CollectionProviders.fromSupplier {
          def template = sources.templatesProvider.provide().first()
          sources.textsProvider.provide().collect { Result.of(new TextToHtmlSpec(it, template, 'print/a.html')) }
        }
      } }`
    expect(outputOf({ ...SITE, ...script(settings) })).toEqual({
      'build/a.html': 'a.md a.html 1',
      'build/print/a.html': 'a.md print/a.html 1',
    })
  })

  test('a built-in one can be replaced, and then sees only what it is given', () => {
    const settings = `taskFactories { inherited, sources ->
      register('pageToHtml', PageToHtmlTaskFactory::new) { it.pagesProvider += sources.pagesProvider } }`
    expect(render('${ texts.size() }', { ...SITE, ...script(settings) })).toBe('0')
  })

  test("a model's page has the model's name as its source", () => {
    const settings = `taskFactories { sources -> register('models', ModelToHtmlTaskFactory.&new) {
      def spec = new ModelToHtmlSpec(Models.of('m', 1), sources.templatesProvider.provide()[0], 'm/index.html')
      it.specsProvider = CollectionProviders.fromCollection([spec])
      it.allTextsProvider += sources.textsProvider } }`
    expect(outputOf({ ...SITE, ...script(settings) })['build/m/index.html']).toBe('m m/index.html 1')
  })

  const withTask = (body, result = 'Result.of([new Mine(spec)])') => ({
    ...SITE,
    'ssgBuilds.groovy': `class Mine extends AbstractTask {
  TaskSpec spec
  Mine(TaskSpec spec) { super('mine'); this.spec = spec }
  Collection<Diagnostic> execute(Collection<Task> all) { ${body} }
}
class Maker implements TaskFactory { Result<Collection<Task>> getTasks(TaskSpec spec) { ${result} } }
build { siteSpec { baseUrl = 'u' }; globals { g = 1 }; taskFactories { register('mine', Maker::new) } }`,
  })

  test("a task of one's own knows its build and all tasks, and writes into the output", () => {
    const body = `new File(spec.outputDir, 'x.txt').text = [spec.buildName, spec.siteSpec.baseUrl, spec.globals.g, all*.name]; []`
    expect(outputOf(withTask(body))['build/x.txt']).toBe('[default, u, 1, [textToHtml:a.html, mine]]')
  })

  test('a factory and a task can be closures and maps', () => {
    const settings = `taskFactories { register('mine', { -> { spec ->
      Result.of([[getName: { 'mine' }, execute: { all -> new File(spec.outputDir, 'x') << 'y'; [] }] as Task])
    } as TaskFactory }) }`
    expect(outputOf(script(settings))).toEqual({ 'build/x': 'y' })
  })

  test.each([
    ["[new Diagnostic('No luck.')]", undefined, /^ssgBuilds\.groovy:4:\d+: error: No luck\. \[diagnostic\]/],
    ['[]', "Result.ofDiagnostics([new Diagnostic('None.')])", /^ssgBuilds\.groovy:6:\d+: error: None\./],
    ["new File('texts/b.md').text = ''", undefined, /^ssgBuilds\.groovy:4:.*only write below the output folder/],
    ['[42]', undefined, /Diagnostics must be Diagnostic objects, not Integer/],
  ])('a failure is reported and the pages are written: %s %s', (body, result, problem) => {
    const { output, problems } = buildSite(withTask(body, result))
    expect([Object.keys(output), problems]).toEqual([['build/a.html'], [expect.stringMatching(problem)]])
  })

  test('a result has a value, diagnostics, or both', () => {
    const page = `<% def both = Result.of([new Diagnostic('d')], 1)
      out << [both.get(), both.hasDiagnostics(), both.diagnostics*.message, Result.of(2).hasDiagnostics()] %>`
    expect(render(page)).toBe('[1, true, [d], false]')
  })
})
