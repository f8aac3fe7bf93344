import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { LanguageServer } from './language-server.mjs'
import { comparison, median, timeOf } from './report.mjs'

/** Ten lines each, with no indentation. */
const SECTIONS = {
  GSP: (n) =>
    `<section id="s${n}">\n<% def own${n}=texts.findAll{it.path>'${n}'} %>\n<% if(own${n}){ %>\n<ul><% own${n}.each{post-> %>\n<li><a href="\${ post.path }">\${post.title}</a></li>\n<% } %></ul>\n<% }else{ %>\n<pre>None</pre>\n<% } %>\n</section>\n`,
  EJS: (n) =>
    `<section id="s${n}">\n<% const own${n}=texts.filter(it=>it.path>'${n}') -%>\n<% if(own${n}.length){ -%>\n<ul><% own${n}.forEach(post=>{ %>\n<li><a href="<%=post.path%>"><%= post.title %></a></li>\n<% }) %></ul>\n<%_ }else{ _%>\n<pre>None</pre>\n<% } %>\n</section>\n`,
  markup: (n) =>
    `section(id:'s${n}'){\ndef own=texts.findAll{it.path>'${n}'}\nif(own){\nul{own.each{post->\nli{a(href:post.path,post.title)}\n}}\n}else{\npre 'None'\n}\n}\n`,
}
const EXTENSIONS = { GSP: 'gsp', EJS: 'ejs', markup: 'groovy' }
const SIZES = [500, 5000]
const WARM_UPS = 3

/** From the request to its edits, in a template of which every line changes. */
export async function format({ scratch, runs }) {
  const comparisons = []
  for (const [language, sectionOf] of Object.entries(SECTIONS)) {
    const site = join(scratch, `format-${language}`)
    const pathOf = (lines) => `pages/of-${lines}.${EXTENSIONS[language]}`
    mkdirSync(join(site, 'pages'), { recursive: true })
    writeFileSync(join(site, 'ssgBuilds.groovy'), '')
    for (const lines of SIZES) {
      writeFileSync(join(site, pathOf(lines)), Array.from({ length: lines / 10 }, (_, n) => sectionOf(n)).join(''))
    }
    const server = await LanguageServer.start(site, { checkByRunning: false })
    const times = SIZES.map(() => [])
    try {
      await sleep(3000)
      for (let run = 0; run < WARM_UPS + 3 * runs; run++) {
        for (const [index, lines] of SIZES.entries()) {
          const options = { tabSize: 2, insertSpaces: true }
          const ask = async () => assert((await server.ask('formatting', pathOf(lines), { options })).length > lines)
          times[index].push(await timeOf(ask))
        }
      }
    } finally {
      await server.stop()
    }
    const [small, large] = times.map((all) => median(all.slice(WARM_UPS)))
    comparisons.push(comparison(`Formatting 5,000 lines of ${language}`, 'ms', large, ['500 lines', small], 12))
  }
  return comparisons
}
