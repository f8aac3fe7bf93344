// The sites that are measured. A corpus is one site three times, in the folders ssg/, hugo/ and eleventy/.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './tools.mjs'

const MENU = ['about', 'classes', 'glazes', 'shop', 'visit']
const BOXES = [1, 2, 3, 4, 5, 6, 7]

export function corpusOf(scratch, posts) {
  const root = mkdtempSync(join(scratch, 'corpus-'))
  execFileSync(process.execPath, [join(ROOT, 'test/tools/make-corpus.mjs'), root, String(posts)])
  return root
}

/** It has the folders ssg/ and hugo/, and ssg-rich/ and hugo-rich/ with the options of a real blog. */
export function realCorpusOf(scratch, posts) {
  const root = mkdtempSync(join(scratch, 'real-'))
  const tool = join(ROOT, 'test/tools/make-real-corpus.mjs')
  execFileSync(process.execPath, [tool, root, join(ROOT, 'node_modules'), String(posts)])
  return root
}

export function fixtureSite(scratch, name) {
  const folder = join(mkdtempSync(join(scratch, 'fixture-')), name)
  cpSync(join(ROOT, 'test/fixtures/sites', name, 'site'), folder, { recursive: true })
  return folder
}

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function edit(path, change) {
  writeFileSync(path, change(readFileSync(path, 'utf8')))
}

const box = (number, title, label) => `<aside class="box-${number}"><h4>${title}</h4>${label}</aside>`

/** How each tool spells a call of a part, a box, and a menu that searches all texts for those that belong in it. */
const DIALECTS = {
  ssg: {
    texts: 'texts/posts',
    layout: 'templates/post.gsp',
    part: (name) => `parts/${name}.gsp`,
    call: (name) => `<%= parts['${name}.gsp'].render() %>`,
    box: (number) =>
      box(
        number,
        '$text.frontMatter.title',
        "<% text.frontMatter.getList('labels').each { %><b>${ it.toUpperCase() }</b><% } %>",
      ),
    menu: `<ul><% texts.findAll { it.frontMatter.section }.each { entry ->
      def target = tasks.byType(TextToHtmlTask).find { it.input.path == entry.path }.output.htmlPath
      out << tagBuilder.li(tagBuilder.a([href: "/$target"], entry.frontMatter.title))
    } %></ul>`,
  },
  hugo: {
    texts: 'content/posts',
    layout: 'layouts/_default/single.html',
    part: (name) => `layouts/partials/${name}.html`,
    call: (name) => `{{ partial "${name}.html" . }}`,
    box: (number) => box(number, '{{ .Title }}', '{{ range .Params.labels }}<b>{{ upper . }}</b>{{ end }}'),
    menu: `<ul>{{ range sort (where site.RegularPages "Params.section" "top") "RelPermalink" -}}
      <li><a href="{{ .RelPermalink }}">{{ .Title }}</a></li>{{ end }}</ul>`,
  },
  eleventy: {
    texts: 'posts',
    layout: '_includes/post.njk',
    part: (name) => `_includes/${name}.njk`,
    call: (name) => `{% include "${name}.njk" %}`,
    box: (number) => box(number, '{{ title }}', '{% for l in labels %}<b>{{ l | upper }}</b>{% endfor %}'),
    menu: `<ul>{% for p in collections.posts %}{% if p.data.section -%}
      <li><a href="{{ p.url }}">{{ p.data.title }}</a></li>{% endif %}{% endfor %}</ul>`,
  },
}

/** Each post has ten parts: the two of the corpus, seven boxes and the menu. */
export function corpusWithParts(scratch, posts) {
  const root = corpusOf(scratch, posts)
  for (const [tool, dialect] of Object.entries(DIALECTS)) {
    const at = (path) => join(root, tool, path)
    const parts = [['menu', dialect.menu], ...BOXES.map((number) => [`box-${number}`, dialect.box(number)])]
    for (const [name, source] of parts) write(at(dialect.part(name)), source)
    edit(at(dialect.layout), (text) =>
      text.replace('<h1>', `${parts.map(([name]) => dialect.call(name)).join('')}<h1>`),
    )
    for (const [index, name] of MENU.entries()) {
      const template = tool === 'ssg' ? 'template: post.gsp\n' : ''
      const frontMatter = `${template}title: ${name}\nsection: top\ndate: 2014-01-0${index + 1}\nlabels:\n  - ${name}\n`
      write(at(`${dialect.texts}/top-${name}.md`), `---\n${frontMatter}---\nAll about ${name}.\n`)
    }
  }
  return root
}
