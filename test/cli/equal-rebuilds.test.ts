// The commands that build again, each in real processes, against a build of a fresh copy.
import { mkdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { preloading, running, served, withSettledFiles } from './running'
import { ssg } from './ssg'

const script = (more = '', settings = '') => `${more}
allBuilds {
  providers { types -> texts TextsProviders.from(new File('../docs'), types.textTypes) }
  assets { from "themes/$args.theme" }
  globals { word = args.word; version = new File('node_modules/kit/version').text }
  ${settings}
}`
const baseClass = (word) =>
  `class B extends groovy.text.markup.BaseTemplate { B(e, m, t, c) { super(e, m, t, c) }; def em(all) { yield '${word}' } }`
const post = (body) => textWith({ template: 't.gsp' }, `# "${body}"`)
const constants = (value) => `class C { static final String V = ${value}; static twice() { 2 } }`

/** Most versions of a file have one size. */
const VERSIONS = {
  'site/ssgBuilds.groovy': [
    script(),
    script(baseClass('x'), 'markup { baseTemplateClass = B }'),
    script(baseClass('y'), 'markup { baseTemplateClass = B }'),
    script("String.metaClass.toUpperCase = { -> 'loud' }"),
    script('', 'markdown { headingIds = true }'),
    script('', 'urls { pretty = true; redirects = true }; markdown { parts = true }; defaults { aliases = [] }'),
    script('', "markup { useDoubleQuotes = true }; siteSpec { siteTitle = 'T' }"),
  ],
  'site/buildSrc/C.groovy': ["'a'", "'b'", "System.getenv('V')", "new File('note.txt').text"].map(constants),
  'site/note.txt': ['one', 'two'],
  'site/node_modules/kit/version': ['1', '2'],
  'site/templates/t.gsp': ['$C.V ${ text.render() }', '${ text.render() } $C.V'],
  'site/pages/a.ejs': ["<% title = 'A' %><%- include('head') %>", "<% other = 'A' %><%- include('head') %>"],
  'site/pages/b.ejs': ["<%- include('head') %><%= C.V %>"],
  'site/parts/head.ejs': ["<%= typeof title === 'undefined' ? '-' : title %>"],
  'site/pages/c.groovy': ["em 'a'; p(id: siteSpec.siteTitle); yield 'q'.toUpperCase()"],
  'site/pages/d.gsp': ['$globals.word $globals.version ${ texts*.path }', "${ C.twice() } ${ System.getenv('V') }"],
  'site/themes/dark/a.css': ['dark1', 'dark2'],
  'site/themes/pale/a.css': ['pale1', 'pale2'],
  'docs/far.md': ['one', 'two'].map(post),
  'docs/trip.md': ['![](a.svg)', '![](b.svg) [](far.md)', '{{< head >}}'].map((body) =>
    textWith({ template: 't.gsp', aliases: `/${body.length}/` }, body),
  ),
  'docs/a.svg': ['a1', 'a2'],
  'docs/b.svg': ['b1'],
  'first/post.md': ['1a', '1b'].map(post),
  'other/post.md': ['2a', '2b'].map(post),
}
const LINKS = {
  'site/texts': ['../first', '../other'],
  'site/assets/b.css': ['../themes/dark/a.css', '../../site/note.txt'],
}
const SETTINGS = { V: ['1', '2'], theme: ['dark', 'pale'], word: ['aa', 'bb'] }
const CHANGEABLE = Object.entries({ ...VERSIONS, ...LINKS, ...SETTINGS }).filter(([, versions]) => versions.length > 1)
/** Every one of them changes in a run, and the script and the class more than once. */
const NAMES = [
  ...CHANGEABLE.map(([name]) => name),
  ...Array(3).fill(['site/ssgBuilds.groovy', 'site/buildSrc/C.groovy']).flat(),
]

/** All files have one time, as after a checkout, and keep it. */
function put(top, name, value) {
  if (name in LINKS) {
    rmSync(`${top}/${name}`, { force: true })
    mkdirSync(`${top}/site/assets`, { recursive: true })
    return symlinkSync(value, `${top}/${name}`)
  }
  writeFiles(top, { [name]: value })
  utimesSync(`${top}/${name}`, 1e9, 1e9)
}

test('after any changes, build, watch and serve give what a clean build does', async () => {
  const steps = fc.tuple(
    fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
    fc.array(fc.nat(59), { minLength: NAMES.length, maxLength: NAMES.length }),
  )
  let changeCount = 0
  const property = fc.asyncProperty(steps, async ([names, choices]) => {
    const [built, watched] = [folderWith(), folderWith()]
    const state = Object.fromEntries(
      Object.entries({ ...VERSIONS, ...LINKS, ...SETTINGS }).map(([name, [first]]) => [name, first]),
    )
    const putAll = (top) => Object.keys({ ...VERSIONS, ...LINKS }).forEach((name) => put(top, name, state[name]))
    const flags = () => `--scriptArgs theme=${state.theme},word=${state.word}`
    const start = async () => [
      running(`${watched}/site`, `watch ${flags()}`, { V: state.V }),
      await served(`${watched}/site`, flags(), { V: state.V }),
    ]
    for (const top of [built, watched]) putAll(top)
    let [watch, serve] = await start()
    let earlier

    for (const [index, name] of names.entries()) {
      const others = CHANGEABLE.find(([each]) => each === name)[1].filter((value) => value !== state[name])
      state[name] = others[choices[index] % others.length]
      if (name in SETTINGS) {
        await Promise.all([watch.stop(), serve.stop()])
        ;[watch, serve] = await start()
      } else for (const top of [built, watched]) put(top, name, state[name])

      const fresh = folderWith()
      putAll(fresh)
      expect(ssg(`${fresh}/site`, `build ${flags()}`, { V: state.V }).stderr).toMatch(/^Built .*\nDone/)
      const clean = filesIn(`${fresh}/site/build`)
      expect(ssg(`${built}/site`, `build ${flags()}`, { V: state.V, ...withSettledFiles() }).status).toBe(0)
      expect(filesIn(`${built}/site/build`), `build after ${name}`).toEqual(clean)
      await expect.poll(() => filesIn(`${watched}/site/build`), { message: `watch after ${name}` }).toEqual(clean)
      const allServed = async () =>
        Object.fromEntries(
          await Promise.all(Object.keys(clean).map(async (target) => [target, await serve.get(target)])),
        )
      await expect.poll(allServed, { message: `serve after ${name}` }).toEqual(clean)
      if (JSON.stringify(clean) !== JSON.stringify(earlier)) changeCount++
      earlier = clean
    }
    await Promise.all([watch.stop(), serve.stop()])
  })
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.SSG_TEST_RUNS ?? 2), endOnFailure: true })
  expect(changeCount).toBeGreaterThan(NAMES.length)
}, 600_000)

test('another theme of the same sizes and times is copied, and --force trusts no stamp', () => {
  const folder = folderWith({ 'ssgBuilds.groovy': 'allBuilds { assets { from "themes/$args.theme" } }' })
  for (const theme of ['dark', 'pale']) put(folder, `themes/${theme}/a.css`, theme)
  // Stands for a disk on which nothing shows that a file is another one.
  const blind = preloading(`const fs = require('fs'), { statSync } = fs
    fs.statSync = (...args) => { const status = statSync(...args); return status && Object.assign(status, { ino: 1, ctimeMs: 1 }) }`)
  for (const env of [withSettledFiles(), blind]) {
    for (const theme of ['dark', 'pale']) {
      ssg(folder, `build --scriptArgs theme=${theme}`, env)
      expect(filesIn(`${folder}/build`)).toEqual({ 'a.css': theme })
    }
  }
  put(folder, 'themes/pale/a.css', 'PALE')
  ssg(folder, 'build --force --scriptArgs theme=pale', blind)
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.css': 'PALE' })
})
