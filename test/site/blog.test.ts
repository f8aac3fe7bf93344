import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, render, textWith } from './build-site'

describe('getDate', () => {
  const siteWith = (date, call = "getDate('date')") => ({
    'texts/a.md': textWith({ date }),
    'pages/page.gsp': `\${ texts[0].frontMatter.${call} }`,
  })

  test.each([
    '2014-07-18',
    '"2014-07-18"',
    '2014-07-18 # a Friday',
    '2014-07-18T23:30:00-11:00',
    '2014-07-18 00:30',
    '18 July 2014',
    '18th Jul 2014',
    'July 18, 2014',
    'Friday, July 18, 2014',
    'Fri, 18 Jul 2014 10:00:00 GMT',
  ])('reads %s', (date) => {
    expect(outputOf(siteWith(date))['build/page.html']).toBe('2014-07-18')
  })

  test.each([
    ['5/12/23', "getDate('date', 'M/d/yy')", '2023-05-12'],
    ['5/12/23', "getDate('date', 'd/M/yy').format('d MMMM yyyy')", '5 December 2023'],
    ['5.12.2023 10:30', "getDate('date', 'd.M.yyyy HH:mm').year", '2023'],
    ['', "getDate('date')", 'null'],
    ['', "getDate('none')", 'null'],
  ])('reads %j with %s', (date, call, value) => {
    expect(outputOf(siteWith(date, call))['build/page.html']).toBe(value)
  })

  test.each([
    [
      '5/12/23',
      undefined,
      "'5/12/23' does not say which number is the month. Write it as 2023-12-31, or give a pattern",
    ],
    ['2023-02-30', undefined, "'2023-02-30' is no date."],
    ['soon', "getDate('date', 'M/d/yy')", "'soon' is no date of the pattern 'M/d/yy'."],
  ])('refuses %s, at the text', (date, call, message) => {
    expect(headlinesOf(siteWith(date, call))).toEqual([expect.stringContaining(`texts/a.md:2:7: error: ${message}`)])
  })
})

test('getBoolean and getData read the rest of YAML', () => {
  const text = '---\nopen: yes\ntags: [a, "b, c"]\nwho:\n  name: Ann\n  beds: [1, 2.5]\nnote: >\n  one\n  two\n---\n'
  const page = `<% def keys = texts[0].frontMatter
    out << [keys.getBoolean('open'), keys.getBoolean('none'), keys.getList('tags')[1], keys.getData('who').beds.sum(), keys.note] %>`
  expect(render(page, { 'texts/a.md': text })).toBe('[true, false, b, c, 3.5, one two]')
})

describe('drafts', () => {
  const SITE = {
    'ssgBuilds.groovy': "build('all') { drafts = true }",
    'texts/a.md': textWith({ template: 't.gsp', draft: true }),
    'texts/b.md': textWith({ template: 't.gsp', draft: false }),
    'templates/t.gsp': '${ texts*.path }',
  }

  test('have no page and are not among the texts', () => {
    expect(outputOf(SITE)).toEqual({ 'build/b.html': '[b.md]' })
  })

  test('are in a build that asks for them', () => {
    expect(outputOf(SITE, { builds: ['all'] })).toEqual({ 'all/a.html': '[a.md, b.md]', 'all/b.html': '[a.md, b.md]' })
  })

  test('a value that says neither yes nor no gets a warning', () => {
    const { output, problems } = buildSite({ ...SITE, 'texts/a.md': textWith({ template: 't.gsp', draft: 'ture' }) })
    expect(Object.keys(output)).toEqual(['build/a.html', 'build/b.html'])
    expect(problems).toEqual([expect.stringMatching(/^texts\/a\.md:3:8: warning: 'ture' is neither true nor false/)])
  })
})

test.each([
  ['/2024/hello/', '2024/hello/index.html'],
  ['hello.html', 'hello.html'],
  ['/', 'index.html'],
  ['/feed.xml', 'feed.xml'],
])('the permalink %s gives %s', (permalink, target) => {
  const files = {
    'texts/a.md': textWith({ template: 't.gsp', permalink }),
    'templates/t.gsp': '$targetPath $text.targetPath',
  }
  expect(outputOf(files)).toEqual({ [`build/${target}`]: `${target} ${target}` })
})

test('a text has a summary and headings', () => {
  const page = '${ texts[0].summary(4) } ${ texts[0].headings.collect { [it.level, it.text, it.id] } }'
  expect(render(page, { 'texts/a.md': '## Sow *early*\n\nIn `March`, or later.' })).toBe(
    'Sow early In March, [[2, Sow early, sow-early]]',
  )
})

test('each build has its own Markdown options, for texts and for markdown()', () => {
  const files = {
    'ssgBuilds.groovy': `allBuilds { markdown { headingIds = true } }
      build('fancy') { markdown { typographer = true } }
      build('plain') { markdown(false) { } }`,
    'texts/a.md': '# A--B',
    'pages/a.gsp': "${ texts[0].render() }${ markdown('--') }",
  }
  expect(outputOf(files, { builds: ['default', 'fancy', 'plain'] })).toEqual({
    'build/a.html': '<h1 id="a--b">A--B</h1>\n<p>--</p>\n',
    'fancy/a.html': '<h1 id="ab">A–B</h1>\n<p>–</p>\n',
    'plain/a.html': '<h1>A--B</h1>\n<p>--</p>\n',
  })
})

describe('data', () => {
  const DATA = { 'data/team.yaml': '- name: Ann\n  age: 30', 'data/shop/prices.json': '{"leek": 1.10}' }

  test('is the same in GSP and EJS', () => {
    const output = outputOf({
      ...DATA,
      'pages/a.gsp': '${ data.team*.name } ${ data.team[0].age + 1 } $data.shop.prices.leek $data.none',
      'pages/b.ejs': '<%- JSON.stringify(data) %>',
    })
    expect(output).toEqual({
      'build/a.html': '[Ann] 31 1.10 null',
      'build/b.html': '{"shop":{"prices":{"leek":1.1}},"team":[{"name":"Ann","age":30}]}',
    })
  })

  test.each([
    ['data/bad.json', '{\n  "a": 1,\n  "b" 2\n}', /^data\/bad\.json:3:7: error: This file is not valid JSON/],
    ['data/bad.yml', 'a: 1\nb: [\n', /^data\/bad\.yml:3:1: error: This file is not valid YAML/],
  ])('a broken %s fails only the pages that use it', (path, content, problem) => {
    const { output, problems } = buildSite({ [path]: content, 'pages/a.gsp': '$data.bad', 'pages/b.gsp': 'b' })
    expect([output, problems]).toEqual([{ 'build/b.html': 'b' }, [expect.stringMatching(problem)]])
  })
})

describe('pages { }', () => {
  const POSTS = {
    'texts/a.md': textWith({ tags: '[x, y]' }),
    'texts/b.md': textWith({ tags: '[y]' }),
    'texts/c.md': textWith({ tags: '[z]', draft: true }),
    'data/site.json': '{"size": 1}',
  }
  const withPages = (block, files) =>
    outputOf({
      ...POSTS,
      ...files,
      'ssgBuilds.groovy': `allBuilds { globals { folder = 'tags' }; pages { ${block} } }`,
    })

  test('makes a page for each tag, and none of the source alone', () => {
    const block = `texts.collectMany { it.frontMatter.getList('tags') }.unique().each { tag ->
      page 'tag', "$globals.folder/$tag", [tag: tag, posts: texts.findAll { tag in it.frontMatter.getList('tags') }] }`
    expect(withPages(block, { 'pages/tag.gsp': '$tag ${ posts*.path } $sourcePath' })).toEqual({
      'build/tags/x.html': 'x [a.md] tag.gsp',
      'build/tags/y.html': 'y [a.md, b.md] tag.gsp',
    })
  })

  test.each([
    "[].each { page 'tag', it, [tag: it] }",
    "for (tag in []) page('tag.gsp', tag, tag: tag)",
    "[].each { page(tag: it, 'tag', it) }",
  ])('a loop without rounds makes no page: %s', (block) => {
    expect(withPages(block, { 'pages/tag.gsp': '$tag', 'pages/a.gsp': 'a' })).toEqual({ 'build/a.html': 'a' })
  })

  test('paginates, in EJS too', () => {
    const block = `texts.collate(data.site.size).eachWithIndex { posts, index ->
      page 'list.ejs', index ? "page/\${ index + 1 }/" : '/', posts: posts }`
    expect(withPages(block, { 'pages/list.ejs': '<%= posts.map((post) => post.path) %>' })).toEqual({
      'build/index.html': 'a.md',
      'build/page/2/index.html': 'b.md',
    })
  })
})
