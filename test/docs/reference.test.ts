// `npm run reference` writes these pages anew. Otherwise the tests fail where they are stale.
import '../../server/src/build/load-project'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtInClasses } from '../../server/src/groovy/runtime/registry'
import { templateVariables } from '../../server/src/site/rendering/variables'

const NOTE = '<!-- Generated from the declarations by `npm run reference`. -->'
const cell = (text) => text.replaceAll('|', '\\|').replaceAll('\n', ' ')
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')

function sectionFor(type) {
  const methods = [...type.methods.values()]
    .flat()
    .filter(({ name, propertyName }) => !propertyName || /^get/.test(name))
  const rows = methods.map(({ name, isStatic, signature, documentation }) => [
    `\`${isStatic && name !== '<init>' ? 'static ' : ''}${signature?.text ?? name}\``,
    documentation ?? '',
  ])
  const parents = [type.superclass, ...type.interfaces].filter((parent) => parent && parent.simpleName !== 'Object')
  const inherited = parents.length > 0 ? ` See also ${parents.map(({ simpleName }) => simpleName).join(', ')}.` : ''
  const members = rows.length > 0 ? `\n${table(['Member', 'Meaning'], rows)}\n` : ''
  return `## ${type.simpleName}\n\n\`${type.name}\`. ${type.documentation}${inherited}\n${members}`
}

function pageOfClasses(title, pattern) {
  const types = [...new Set(builtInClasses().values())].filter(({ name }) => pattern.test(name))
  const sorted = types.sort((a, b) => (a.simpleName + a.name < b.simpleName + b.name ? -1 : 1))
  return [`# ${title}\n\n${NOTE}\n`, ...sorted.map(sectionFor)].join('\n')
}

const PAGES = {
  bindings() {
    const rows = templateVariables().map(({ name, type, documentation }) => [
      `\`${name}\``,
      `\`${type}\``,
      documentation,
    ])
    return `# What a template sees\n\n${NOTE}\n\n${table(['Name', 'Type', 'Meaning'], rows)}\n`
  },
  dsl: () => pageOfClasses("The script's blocks and the classes of ssg", /^com\.jessebrault\./),
  library: () => pageOfClasses('The Groovy library', /^(?!com\.jessebrault\.)\w+\./),
}

test.each(Object.keys(PAGES))('docs/reference/%s.md is current', async (name) => {
  await expect(PAGES[name]()).toMatchFileSnapshot(`../../docs/reference/${name}.md`)
})

test('every code that the source reports is explained', () => {
  const folder = join(import.meta.dirname, '../../server/src')
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ts'))
  const source = paths.map((path) => readFileSync(join(folder, path), 'utf8')).join('')
  const reported = /\b(?:errorAt|warningAt|raiseProblem|stoppedAt|warn)\((?:[^,()]|\([^()]*\))+,\s*'([a-z-]+)',/g
  const codes = new Set(Array.from(source.matchAll(reported), ([, code]) => code))
  const page = readFileSync(join(import.meta.dirname, '../../docs/diagnostics.md'), 'utf8')
  expect(codes.size).toBeGreaterThan(40)
  expect([...codes].filter((code) => !page.includes(`### ${code}\n`))).toEqual([])
})
