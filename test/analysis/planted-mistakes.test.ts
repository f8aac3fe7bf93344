import { describe, expect, test } from 'vitest'
import { checked, problemsOf, sharedSite, staticFindings } from './site-with'

const PLANTED = {
  garden: [
    ['parts/frame.gsp', "'nav.gsp'", "'navv.gsp'", 'unknown-part'],
    ['parts/frame.gsp', 'binding.content', 'binding.contnet', 'unknown-key'],
    ['parts/frame.gsp', 'siteSpec.name', 'siteSpec.nmae', 'unknown-member'],
    ['parts/frame.gsp', 'globals.seasons', 'globals.season', 'unknown-global'],
    ['parts/frame.gsp', ".join(', ')", ".jion(', ')", 'unknown-member'],
    ['parts/frame.gsp', 'out << it }', 'out << }', 'syntax-error'],
    ['parts/head.gsp', 'unquote(binding', 'unqoute(binding', 'unknown-name'],
    ['parts/head.gsp', 'new IllegalArgumentException', 'new IllegalArgumentExeption', 'unknown-class'],
    ['parts/head.gsp', 'urlBuilder.relative(it)', 'urlBuilder.relativ(it)', 'unknown-member'],
    ['parts/nav.gsp', 'it.input.path', 'it.input.pth', 'unknown-member'],
    ['parts/nav.gsp', 'from ${ source }', 'from ${ sorce }', 'unknown-name'],
    ['parts/nav.gsp', 'taskTypes.textToHtmlFile', 'taskTypes.textToHtml', 'unknown-member'],
    ['parts/plant/full.gsp', 'frontMatter.sown', 'frontMatter.sowed', 'unknown-front-matter-key'],
    ['parts/plant/full.gsp', 'latin: text', 'latn: text', 'unused-key'],
    ['parts/plant/full.gsp', "getList('tags')", "getList('tag')", 'unknown-front-matter-key'],
    ['parts/plant/teaser.gsp', 'text.getExcerpt(8)', 'text.getExerpt(8)', 'unknown-member'],
    ['specialPages/plants.gsp', "summary: 'What we grow'", 'summary: text.path', 'no-text'],
    ['specialPages/plants.gsp', 'a.path <=>', 'a.pat <=>', 'unknown-member'],
    ['specialPages/index.gsp', "texts.find { it.path == 'welcome.md' }", "texts['welcom.md']", 'unknown-text'],
    ['templates/note.gsp', '$text.frontMatter.date', '$text.frontMatter.latin', 'unknown-front-matter-key'],
    ['templates/note.gsp', '$sourcePath', '$sourcPath', 'unknown-name'],
    ['templates/plant.gsp', 'text.frontMatter.title }"', 'text.frontMatter.photoWidth.toInteger() }"', 'exception'],
    ['texts/notes/frost.md', 'note.gsp', 'notes.gsp', 'unknown-template'],
    ['texts/plants/bean.md', 'template:', 'Template:', 'misspelt-template-key'],
    ['texts/plants/bean.md', 'sown:', 'latin:', 'duplicate-key'],
    ['texts/plants/bean.md', 'Soak the seed.', '[Soak](soak.html)', 'dead-link'],
    ['texts/plants/bean.md', 'Set the poles', '[Set](../index.html#poles)', 'dead-anchor'],
    ['ssgBuilds.groovy', 'siteSpec {', 'sitespec {', 'unknown-name'],
    ['ssgBuilds.groovy', 'baseUrl =', 'baseURL =', 'unknown-setting'],
  ],
  handbook: [
    ['ssgBuilds.groovy', 'import shop.Tool', 'import shop.Tol', 'unavailable-import'],
    ['ssgBuilds.groovy', "build('preview')", "build('production')", 'duplicate-build'],
    ['ssgBuilds.groovy', "build('preview')", "build('preview', extending: 'prod')", 'unknown-parent'],
    ['ssgBuilds.groovy', "build('preview')", "build('preview', extending: 'preview')", 'build-cycle'],
    ['ssgBuilds.groovy', 'it.slug', 'it.slg', 'unknown-member'],
    ['ssgBuilds.groovy', 'types.textTypes', 'types.textType', 'unknown-member'],
    ['ssgBuilds.groovy', '"tools/${ it.name }.html"', '"index.html"', 'duplicate-target'],
    ['buildSrc/shop/Tool.groovy', 'name.toLowerCase()', 'name.toLowercase()', 'unknown-member'],
    ['buildSrc/shop/Tool.groovy', 'import groovy.json.JsonSlurper', 'import org.jsoup.Jsoup', 'unavailable-import'],
    ['pages/index.gsp', 'byType(HtmlTask)', 'byType(HtmlTsk)', 'unknown-name'],
    ['pages/index.gsp', 'task.output.htmlPath', 'task.output.html', 'unknown-member'],
    ['parts/top.gsp', '$globals.edition', '$globals.editon', 'unknown-global'],
    ['templates/tool.gsp', 'tool.price * 3', 'tool.price / 0', 'exception'],
  ],
  toolkit: [
    ['pages/index.groovy', "'layouts/site.groovy'", "'layouts/sight.groovy'", 'unknown-layout'],
    ['pages/index.groovy', "'html/banner.html'", "'html/baner.html'", 'unknown-layout'],
    ['pages/index.groovy', 'topic.title', 'topic.titel', 'unknown-member'],
    ['pages/index.groovy', 'topics.take', 'topcs.take', 'unknown-name'],
    ['pages/releases.groovy', "'notes')", 'v.note)', 'unknown-member'],
    ['pages/releases.groovy', 'h2 line.name', 'h2 line.name)', 'syntax-error'],
    ['layouts/shell.groovy', 'title(pageTitle)', 'title(pageTitel)', 'unknown-name'],
    ['layouts/site.groovy', 'bodyContent()', 'bodyContnet()', 'unknown-name'],
    ['pages/index.groovy', 'closingScript:', 'closingScirpt:', 'unused-key'],
    ['ssgBuilds.groovy', "page 'lesson'", "page 'leson'", 'unknown-page'],
    ['ssgBuilds.groovy', 'autoIndent =', 'autoIdent =', 'unknown-setting'],
    ['sitemap.groovy', "topic 'First", "topik 'First", 'unknown-name'],
  ],
}

describe.each(Object.entries(PLANTED))('%s', (name, mistakes) => {
  const files = sharedSite(name)

  test('has no false alarm', () => {
    expect(staticFindings(files)).toEqual([])
    // The garden names a style sheet, a script and a photo that it does not have.
    const missing = name === 'garden' ? ['img/bean.jpg', 'img/bean.jpg', 'map.js', 'plant.css'] : []
    expect(problemsOf(files).map(({ message }) => /has no '(.*?)'/.exec(message)?.[1] ?? message)).toEqual(missing)
  })

  test.each(mistakes)('%s: %s as %s is %s', (path, right, wrong, code) => {
    const before = files[path].slice(0, files[path].indexOf(right))
    expect(files[path]).toContain(right)
    const found = checked({ ...files, [path]: files[path].replace(right, () => wrong) })
    expect(found).toContain(`${path}:${before.split('\n').length} ${code}`)
  })
})
