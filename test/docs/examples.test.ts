// In the docs, a block of code with `title="path"` is a file of a site, which the blocks under one heading make up
// together. Those whose path starts with `build/` are what the site gives.
import MarkdownIt from 'markdown-it'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outputOf } from '../site/build-site'

const DOCS = join(__dirname, '../../docs')
const SITE_LANGUAGES = ['groovy', 'gsp', 'ejs', 'asciidoc']

function examplesIn(page) {
  const tokens = new MarkdownIt().parse(readFileSync(join(DOCS, page), 'utf8'), {})
  const sections = []
  for (const [index, { type, info, content }] of tokens.entries()) {
    if (type === 'heading_open') sections.push({ heading: tokens[index + 1].content, blocks: [] })
    if (type !== 'fence') continue
    const [, language, path] = /^(\w*)(?: title="(.+)")?/.exec(info)
    if (path || SITE_LANGUAGES.includes(language)) sections.at(-1).blocks.push({ path, content })
  }
  return sections.filter(({ blocks }) => blocks.length > 0)
}

const pages = readdirSync(DOCS, { recursive: true }).filter((page) => page.endsWith('.md'))

describe.each(pages.filter((page) => examplesIn(page).length > 0))('%s', (page) => {
  test.each(examplesIn(page))('$heading', ({ blocks }) => {
    expect(blocks.filter(({ path }) => !path)).toEqual([])
    const sources = blocks.filter(({ path }) => !path.startsWith('build/'))
    const output = outputOf(Object.fromEntries(sources.map(({ path, content }) => [path, content])))
    for (const { path, content } of blocks.filter((block) => !sources.includes(block))) {
      expect(output[path]?.trim()).toBe(content.trim())
    }
  })
})
