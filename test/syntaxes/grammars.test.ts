import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { describe, expect, test } from 'vitest'
import manifest from '../../package.json'

const { resolve } = createRequire(import.meta.url)

// The embedded languages get the grammars that VS Code ships.
const GRAMMAR_FILES = {
  ...Object.fromEntries(manifest.contributes.grammars.map(({ scopeName, path }) => [scopeName, `../../${path}`])),
  'text.html.basic': 'tm-grammars/grammars/html.json',
  'text.html.derivative': 'tm-grammars/grammars/html-derivative.json',
  'source.css': 'tm-grammars/grammars/css.json',
  'source.groovy': 'tm-grammars/grammars/groovy.json',
  'source.js': 'tm-grammars/grammars/javascript.json',
}

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(resolve('vscode-oniguruma/release/onig.wasm'))).then(() => oniguruma),
  async loadGrammar(scope) {
    const file = GRAMMAR_FILES[scope]
    return file && JSON.parse(readFileSync(resolve(file), 'utf8'))
  },
})

/** The scopes of the character after the marker, and whether the file ends with nothing left open. */
async function highlight(language, marked) {
  const grammar = await registry.loadGrammar(
    manifest.contributes.grammars.find((each) => each.language === language).scopeName,
  )
  let state = textmate.INITIAL
  let scopes
  for (const line of marked.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace('█', ''), state)
    if (line.includes('█')) scopes = tokens.find((token) => token.endIndex > line.indexOf('█')).scopes
    state = ruleStack
  }
  return { scopes, endsClosed: state.depth === 1 }
}

function checker(language) {
  return async (marked, expected) => {
    const { scopes, endsClosed } = await highlight(language, marked)
    expect(scopes).toContainEqual(expect.stringMatching(`^${expected}`))
    expect(endsClosed).toBe(true)
  }
}

describe('GSP', () => {
  test.each([
    ['<█p>Hi</p>', 'entity.name.tag'],
    ['<% █if (a) { %>x<% } %>', 'keyword.control.groovy'],
    ['<%= █42 %>', 'constant.numeric.groovy'],
    ["${ a ?: █'none' }", 'string.quoted.single.groovy'],
    ['$text.█path.', 'variable.other.groovy'],
    ['$text.path█.', 'text.html.gsp$'],
    ['\\█${ no }', 'constant.character.escape'],
    ['<%-- <% a %> ${ █b --%>', 'comment.block.gsp'],
    ['<a href="${ link(█"x") }">a</a>', 'string.quoted.double.groovy'],
    ['<a href="${ link("x") }" █id="b">a</a>', 'entity.other.attribute-name'],
    ['<a <% █if (a > b) { %>hidden<% } %>>a</a>', 'keyword.control.groovy'],
    ['<!-- ${ █1 } -->', 'constant.numeric.groovy'],
    ['<script>\nlet a = <%= █1 %>;\n</script>', 'constant.numeric.groovy'],
    ['<script>\nlet a = "${ █null }"\n</script>', 'constant.language.groovy'],
    ['<style>\np { width: ${ █1 }px }\n</style>', 'constant.numeric.groovy'],
    ['<% texts.each { text -> %>\n<█li>a</li>\n<% } %>', 'entity.name.tag'],
    ['<% list(a.collect { %>\n<█li>a</li>\n<% }) %>', 'entity.name.tag'],
    ['<% // note %><█p>a</p>', 'entity.name.tag'],
    ["<% a = 'open %><█p>a</p>", 'entity.name.tag'],
    ["<% a = '*/*' + █1 %>", 'constant.numeric.groovy'],
    ['<%\n/*\n █if\n*/\n%>', 'comment.block.groovy'],
    ['<% a = """\n█if ${ b }\n""" %>', 'string.quoted.double.multiline'],
    ["${ a.collect { it + '}' }\n.take(█2) }", 'constant.numeric.groovy'],
  ])('%j is %s', checker('gsp'))
})

describe('EJS', () => {
  test.each([
    ['<% █if (a) { %>x<% } %>', 'keyword.control.conditional.js'],
    ["<%- █include('a') -%>", 'entity.name.function.js'],
    ['<%_ a █_%>', 'punctuation.section.embedded.end'],
    ['<%# █if %>', 'comment.block.ejs'],
    ['<% /* %><p><%= █a %></p><% */ %>', 'comment.block.ejs'],
    ['█<%% a', 'constant.character.escape'],
    ['<a href="<%= link(█"x") %>">a</a>', 'string.quoted.double.js'],
    ['<a href="<%= link("x") %>" █id="b">a</a>', 'entity.other.attribute-name'],
    ['<!-- <%= █1 %> -->', 'constant.numeric.decimal.js'],
    ['<script>\nlet a = <%- █b %>;\n</script>', 'meta.embedded.block.ejs'],
    ['<style>\np { width: <%= █1 %>px }\n</style>', 'constant.numeric.decimal.js'],
    ['<% texts.forEach((text) => { %>\n<█li>a</li>\n<% }) %>', 'entity.name.tag'],
    ['<% // note %><█p>a</p>', 'entity.name.tag'],
    ['<% const a = `\n█if\n` %>', 'string.template.js'],
    ['<%= `a ${ █1 }` %>', 'constant.numeric.decimal.js'],
  ])('%j is %s', checker('ejs'))
})

describe('AsciiDoc', () => {
  const listing = (line) => `[source,groovy]\n.A title\n----\n${line}\n----\n`
  test.each([
    ['== █A heading', 'markup.heading'],
    [':█template: page.ejs', 'entity.name.tag'],
    ['---\n█title: A\n---', 'entity.name.tag'],
    ['a *█bold* word', 'markup.bold'],
    ['a `█*raw*` word', 'markup.inline.raw'],
    ['version {█version}', 'variable'],
    ['see link:█a.html[A]', 'markup.underline.link'],
    ['////\n█== Hidden\n////', 'comment.block'],
    ['----\n█== Code\n----', 'markup.raw.block'],
    [`${listing('█def a = 1')}Text`, 'storage.type.def.groovy'],
    [`${listing('include::█a.groovy[tag=a]')}Text`, 'string.other.link'],
    [`${listing("def a = '''never closed")}█== After`, 'markup.heading'],
    ['[source,groovy]\n\n█== No listing', 'markup.heading'],
  ])('%j is %s', checker('ssg-asciidoc'))
})

describe.each(['gsp', 'ejs'])('in %s, the 0 that VS Code tries out before it closes a bracket', (language) => {
  const isHeldBack = async (marked) =>
    (await highlight(language, marked)).scopes.some((scope) => /\bregex\b/.test(scope))

  test.each(['<% if (a) █0', '<% a.forEach█0 %>', '<% if (a)█0">', '<%\n  if (a) █0'])(
    'holds it back in %j',
    async (marked) => {
      expect(await isHeldBack(marked)).toBe(true)
    },
  )

  test.each(['<%= a█0', '<% a(█0) %>', '<% a %>█0', '<style>a █0', '<script>if (a) █0'])(
    'lets it close in %j',
    async (marked) => {
      expect(await isHeldBack(marked)).toBe(false)
    },
  )
})
