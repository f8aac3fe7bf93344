import { expect, test } from 'vitest'
import { completionsAt } from '../../server/src/analysis/features/completion'
import { outputOf } from '../site/build-site'
import { applied, siteWith, staticFindings } from './site-with'

const POSTS = { 'buildSrc/blog/Posts.groovy': 'package blog\nclass Posts { static all() { 1 } }' }

test.each([
  ['pages/a.gsp', '<p>${ Posts.all() }', '<% import blog.Posts %><p>${ Posts.all() }'],
  ['pages/a.gsp', '<%\r\n  def a = new Posts()\r\n%>', '<%\r\n  import blog.Posts\r\n  def a = new Posts()\r\n%>'],
  ['pages/a.gsp', '<% import java.time.* %>$Posts.name', '<% import java.time.*; import blog.Posts %>$Posts.name'],
  ['pages/a.gsp', '${ LocalDate.of(1, 2, 3) }', '<% import java.time.LocalDate %>${ LocalDate.of(1, 2, 3) }'],
  ['pages/a.groovy', 'p Posts.all()', 'import blog.Posts\n\np Posts.all()'],
  ['ssgBuilds.groovy', 'import java.time.*\nPosts.all()', 'import java.time.*\nimport blog.Posts\nPosts.all()'],
  ['buildSrc/a/B.groovy', 'package a\nclass B { Posts p }', 'package a\n\nimport blog.Posts\nclass B { Posts p }'],
])('the first fix in %s of %j adds the import', (path, before, after) => {
  const files = { ...POSTS, [path]: before }
  const fixed = applied(files, staticFindings(files)[0].fixes[0])
  expect(fixed[path]).toBe(after)
  expect(staticFindings(fixed)).toEqual([])
  outputOf({ 'ssgBuilds.groovy': '', ...fixed })
})

test.each([
  ['pages/a.gsp', '${ Po█ }', 'Posts', '<% import blog.Posts %>${ Po }'],
  ['pages/a.gsp', '${ Po█ }<% import java.time.* %>', 'Posts', '${ Po }<% import java.time.*; import blog.Posts %>'],
  ['pages/a.gsp', '<% import blog.* %>${ Po█ }', 'Posts', '<% import blog.* %>${ Po }'],
  ['buildSrc/A.groovy', '@To█\nclass A { }', 'ToString', 'import groovy.transform.ToString\n\n@To\nclass A { }'],
])('completing in %s of %j brings the import that is lacking', (path, marked, label, after) => {
  const files = { ...POSTS, [path]: marked }
  const { site, document, offset } = siteWith(files, false)
  const { text, edits = [] } = completionsAt(site, document, offset).items.find((item) => item.label === label)
  expect([text, applied(files, { edits })[path]]).toEqual([undefined, after])
})

test.each(['pages/a.gsp', 'pages/a.ejs', 'pages/a.groovy'])('in %s, variables rank above classes', (path) => {
  const { site, document, offset } = siteWith({ ...POSTS, [path]: path.endsWith('groovy') ? 'p █' : '<%= █ %>' }, false)
  const { items } = completionsAt(site, document, offset)
  const ranksOf = (kind) => items.filter((item) => item.kind === kind).map(({ rank }) => rank)
  expect(ranksOf('variable')).not.toEqual([])
  expect(ranksOf('class')).not.toEqual([])
  expect(Math.max(...ranksOf('variable'))).toBeLessThan(Math.min(...ranksOf('class')))
})
