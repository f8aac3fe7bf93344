import { describe, expect, test } from 'vitest'
import { buildSite, outputOf } from './build-site'

const PAGE = '$siteSpec.siteTitle|$siteSpec.baseUrl|$globals'

function built(script, ...builds) {
  return outputOf({ 'ssgBuilds.groovy': script, 'pages/a.gsp': PAGE }, { builds })
}

describe('builds', () => {
  test.each([
    "build('x') { globals { n = 1 } }",
    "build(name: 'x') { globals { n = 1 } }",
    "build { name = 'x'; globals { n = 1 } }",
    "build { globals { n = 1 }; name = 'x' }",
    "build 'x', { globals { n = 1 } }",
    "build name: 'x', { it.globals { n = 1 } }",
    '[x: 1].each { key, value -> build("$key") { globals { n = value } } }',
    "def declare(String name) { build(name) { globals { n = 1 } } }\ndeclare 'x'",
    "def shared = { globals { n = 1 } }\nbuild('x', shared)",
    "import com.jessebrault.ssg.buildscript.*\n@groovy.transform.BaseScript BuildScriptBase b\nb.build('x') { globals { n = 1 } }",
    "@BaseScript(BuildScriptBase)\nimport groovy.transform.BaseScript\nbuild('x') { globals { n = 1 } }",
  ])('%s', (script) => {
    expect(built(script, 'x')).toEqual({ 'x/a.html': '||[n:1]' })
    expect(built(script)).toEqual({ 'build/a.html': '||[:]' })
  })

  test('the first build without a name is the default one, and later ones are numbered', () => {
    const script = 'build { globals { n = 0 } }\nbuild { globals { n = 1 } }'
    expect(built(script)).toEqual({ 'build/a.html': '||[n:0]' })
    expect(built(script, 'build0', 'build1')).toEqual({ 'build/a.html': '||[n:0]', 'build1/a.html': '||[n:1]' })
  })

  test("the name 'default' configures the default build, and no other", () => {
    const output = built("build('default') { globals { n = 0 } }\nbuild('x') { }", 'default', 'x')
    expect(output).toEqual({ 'build/a.html': '||[n:0]', 'x/a.html': '||[:]' })
  })

  test('the script runs once, has its arguments, and the report names the builds that did not run', () => {
    const script = "println args.who\nbuild('x') { }\nbuild('y') { }\nabstractBuild('z') { }"
    const options = { builds: ['x', 'default', 'x'], scriptArgs: { who: 'me' } }
    const { printed, report } = buildSite({ 'ssgBuilds.groovy': script }, options)
    expect([printed, report.builds.length, report.notRun]).toEqual(['me\n', 2, ['y']])
  })
})

describe('inheritance', () => {
  test('goes from allBuilds through the parents to the build, key by key, wherever each stands', () => {
    const script = `
      build(name: 'x', extending: ['a', 'b']) { globals { four = 'x' } }
      abstractBuild('a') { siteSpec { title = 'A' }; globals { two = 'a'; three = 'a'; four = 'a' } }
      abstractBuild(name: 'b') { globals { three = 'b' } }
      allBuilds { siteSpec { name = 'All'; baseUrl = 'u' }; globals { one = 'all'; two = 'all' } }`
    expect(built(script, 'x', 'default')).toEqual({
      'x/a.html': 'A|u|[one:all, two:a, three:b, four:x]',
      'build/a.html': 'All|u|[one:all, two:all]',
    })
  })

  test.each([
    ['siteSpec { old -> baseUrl = old.baseUrl + "/x" }', 'T|u/x|[a:1]'],
    ['siteSpec { baseUrl += "/x" }', 'T|u/x|[a:1]'],
    ['siteSpec { baseUrl = args.none }', 'T|u|[a:1]'],
    ['siteSpec(false) { baseUrl = it.siteTitle }', '|T|[a:1]'],
    ['globals { old -> b = old.a + 1 }', 'T|u|[a:1, b:2]'],
    ['globals { b = a + 1 }', 'T|u|[a:1, b:2]'],
    ['globals(false) { b = 2 }', 'T|u|[b:2]'],
    ['globals(true) { name = "n"; outDir = "o" }', 'T|u|[a:1, name:n, outDir:o]'],
    ['globals { putAll(b: 2); remove("a") }', 'T|u|[b:2]'],
    ['globals { b = "$name ${ args.size() }" }', 'T|u|[a:1, b:x 0]'],
  ])('%s', (block, page) => {
    const script = `allBuilds { siteSpec { siteTitle = 'T'; baseUrl = 'u' }; globals { a = 1 } }\nbuild('x') { ${block} }`
    expect(built(script, 'x')).toEqual({ 'x/a.html': page })
  })

  test("blocks see the script's variables and methods", () => {
    const script = 'year = 2024\ndef twice(n) { n * 2 }\nbuild { globals { a = twice(year); b = { -> 1 }() } }'
    expect(built(script)).toEqual({ 'build/a.html': '||[a:4048, b:1]' })
  })
})

test.each([
  ["outDir = 'out/site'", 'out/site'],
  ["outputDir = new File('out')", 'out'],
  ['outDir = "out-$name"', 'out-x'],
  ["outDir = new File(new File('out'), 'x/')", 'out/x'],
  ["outDir = '../public'", '/public'],
  ['outputDirFunction = { build -> new OutputDir("out/$build.name") }', 'out/x'],
  ["outputDirFunction = { Build b -> new OutputDir(new File('out', b.name)) }", 'out/x'],
  ['outputDirFunction = OutputDirFunctions.DEFAULT', 'x'],
])('%s', (setting, folder) => {
  expect(Object.keys(built(`build('x') { ${setting} }`, 'x'))).toEqual([`${folder}/a.html`])
})

test('an empty config block is accepted', () => {
  expect(built('build { config { } }')).toEqual({ 'build/a.html': '||[:]' })
})

test.each([
  ['types { pageTypes << PageTypes.GSP; textTypes << TextTypes.MARKDOWN }', ['a', 'b']],
  ['types { templateTypes << TemplateTypes.GSP; partTypes += PartTypes.GSP }', ['a', 'b']],
  ['types { pageTypes = [PageTypes.EJS] }', ['b']],
  ['types(false) { pageTypes << PageTypes.GSP }', ['a']],
])('%s', (block, pages) => {
  const output = outputOf({ 'ssgBuilds.groovy': `build { ${block} }`, 'pages/a.gsp': '', 'pages/b.ejs': '' })
  expect(Object.keys(output)).toEqual(pages.map((name) => `build/${name}.html`))
})

test('classes of buildSrc serve the script and the templates', () => {
  const files = {
    'ssgBuilds.groovy': 'import shop.Price\nbuild { globals { price = new Price(cents: 250) } }',
    'buildSrc/shop/Price.groovy': 'package shop\nclass Price { int cents; String toString() { "${ cents / 100 }" } }',
    'pages/a.gsp': '<% import shop.Price %>$globals.price ${ globals.price instanceof Price } ${ new shop.Price() }',
  }
  expect(outputOf(files)).toEqual({ 'build/a.html': '2.5 true 0' })
})

test('assets are copied from assets/ and from the folders that the script names', () => {
  const files = {
    'ssgBuilds.groovy': "allBuilds { assets { from 'images', into: 'img'; from 'CNAME'; from new File('static') } }",
    'assets/css/a.css': 'css',
    'images/b.svg': 'svg',
    'static/.well-known/c': 'c',
    CNAME: 'name',
  }
  expect(outputOf(files)).toEqual({
    'build/css/a.css': 'css',
    'build/img/b.svg': 'svg',
    'build/.well-known/c': 'c',
    'build/CNAME': 'name',
  })
})
