import { expect, test } from 'vitest'
import { occurrenceAt } from '../../server/src/analysis/features/occurrences'
import { rename } from '../../server/src/analysis/features/rename'
import { outputOf } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { applied, CURSOR, siteWith } from './site-with'

const TOOL = 'buildSrc/Tool.groovy'
const SITE = {
  [TOOL]: `class Tool implements Comparable<Tool> {
  String label
  /** Its label, twice. */
  String shout(int count = 2) { label * count }
  String shout(String end) { this.label + end }
  String getUpper() { getLabel().toUpperCase() }
  int compareTo(Tool other) { label <=> other.label }
}`,
  'buildSrc/Hoe.groovy': "class Hoe extends Tool { String shout(String end) { 'hoe' + super.shout(end) } }",
  'ssgBuilds.groovy': "build { globals { tool = new Hoe(label: 'a') } }",
  'pages/a.gsp':
    "The label: $globals.tool.label ${ globals.tool.shout('!') } ${ new Tool(label: 'b').shout() } ${ [label: 1].label }",
  'pages/b.ejs': '<%= globals.tool.upper %> <%= globals.tool.getLabel() %>',
  'pages/c.groovy': "label 'a'",
}

function renamed(files, path, word, newName) {
  const { site, document, offset } = siteWith({ ...files, [path]: files[path].replace(word, CURSOR + word) })
  return applied(files, rename(site, occurrenceAt(site, document, offset), document, newName))
}

test.each([
  [SITE, TOOL, 'label', 'caption', 'pages/b.ejs', 'getCaption()'],
  [SITE, 'pages/a.gsp', 'shout', 'cry', 'buildSrc/Hoe.groovy', 'super.cry('],
  [SITE, TOOL, 'getUpper', 'getLoud', 'pages/b.ejs', 'tool.loud'],
  [starterFiles('blog'), 'buildSrc/blog/Posts.groovy', 'pathOfPage', 'pageAt', 'pages/index.gsp', 'Posts.pageAt('],
])('%#: a member is renamed where every use is certain', (files, path, word, newName, user, use) => {
  const after = renamed(files, path, word, newName)
  expect(after[user]).toContain(use)
  expect(outputOf(after)).toEqual(outputOf(files))
})

test.each([
  ['label', 'x', { 'pages/d.gsp': '<% def show = { thing -> thing.label } %>' }, 'pages/d.gsp:1 may or may not'],
  ['label', 'x', { 'pages/d.gsp': "${ ['label'].collect { globals.tool[it] } }" }, 'pages/d.gsp:1'],
  ['label', 'x', { 'pages/d.gsp': "<% def keys = [label: 'a'] %>${ new Tool(keys) }" }, 'pages/d.gsp:1'],
  ['label', 'x', { 'pages/d.gsp': "${ [label: 'a'] as Tool }" }, 'pages/d.gsp:1'],
  ['label', 'x', { 'pages/d.gsp': '${ globals.tool.label + }' }, 'pages/d.gsp:1'],
  ['label', 'x', { 'pages/d.ejs': '<% const { label } = globals.tool %>' }, 'pages/d.ejs:1'],
  ['label', 'x', { 'pages/d.gsp': '${ data.tool as Tool }' }, 'pages/d.gsp:1'],
  ['label', 'x', { 'pages/d.gsp': '${ groovy.json.JsonOutput.toJson(new Tool()) }' }, 'pages/d.gsp:1'],
  ['label', 'x', { 'buildSrc/A.groovy': "class A { Tool make() { [label: 'a'] } }" }, 'A.groovy:1'],
  [
    'label',
    'x',
    { 'buildSrc/A.groovy': "@groovy.transform.ToString(includes = 'a,label') class A extends Tool { }" },
    'A.groovy:1',
  ],
  ['shout', 'x', { 'pages/d.gsp': "${ new Tool() { String shout(String end) { '' } } }" }, 'pages/d.gsp:1'],
  ['label', 'targetPath', { 'pages/d.gsp': '${ new Tool().with { label } }' }, 'has a meaning'],
  ['label', 'shout', {}, 'already'],
  ['label', 'count', {}, 'has a meaning'],
  ['getUpper', 'loud', {}, 'needs a name'],
  ['compareTo', 'x', {}, 'by its name'],
])('%s to %s is refused with %j', (word, newName, more, reason) => {
  expect(() => renamed({ ...SITE, ...more }, TOOL, word, newName)).toThrow(reason)
})
