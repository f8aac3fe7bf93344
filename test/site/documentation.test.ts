import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outputOf } from './build-site'

/** A block of code below a line such as "`pages/a.gsp`:" is that file. */
const HEADING_OR_FILE = /^#+ [^\n]*|^`([^`\n]+)`:\n\n```\w*\n(.*?)^```$/gms
const BUILDS_BY_FOLDER = { build: 'default', preview: 'preview' }

const buildOf = ([path]) => BUILDS_BY_FOLDER[path.split('/')[0]]

/** The files below one heading are one site, with some of its output. */
function examplesIn(markdown) {
  const examples = new Map()
  let heading
  for (const [found, path, content] of markdown.matchAll(HEADING_OR_FILE)) {
    if (path === undefined) heading = found
    else examples.set(heading, [...(examples.get(heading) ?? []), [path, content]])
  }
  return [...examples]
}

describe.each(['build-script.md', 'templates.md', 'texts.md'])('docs/%s', (page) => {
  const examples = examplesIn(readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8'))

  test.each(examples)('the example under %s gives what it shows', (_heading, files) => {
    const shown = files.filter(buildOf)
    const output = outputOf(Object.fromEntries(files.filter((file) => !buildOf(file))), { builds: shown.map(buildOf) })
    expect(shown).not.toEqual([])
    for (const [path, content] of shown) expect(output[path]?.trimEnd()).toBe(content.trimEnd())
  })
})
