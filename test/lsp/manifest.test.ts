import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import manifest from '../../package.json'
import { COMMAND } from '../cli/ssg'
import { folderWith } from '../temporary-folder'

const { commands, configuration, problemMatchers } = manifest.contributes

test('the manual has each command, and each setting with its default', () => {
  const page = readFileSync(join(import.meta.dirname, '../../docs/editor.md'), 'utf8').replace(/ +/g, ' ')
  const rows = [
    ...commands.map(({ category, title }) => `| ${category}: ${title} |`),
    ...Object.entries(configuration.properties).map(
      ([name, setting]) => `| \`${name}\` | \`${JSON.stringify(setting.default)}\` |`,
    ),
  ]
  expect(rows.filter((row) => !page.includes(row))).toEqual([])
})

test('the problem matchers find the start, the problems and the end of a round of ssg watch', async () => {
  const [{ pattern }, { background }] = problemMatchers
  const cwd = folderWith({ 'ssgBuilds.groovy': '', 'pages/a #1.gsp': '\n  $nope' })
  const child = spawn(process.execPath, [COMMAND, 'watch'], { cwd })
  onTestFinished(() => void child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  await expect.poll(() => said).toMatch(new RegExp(background.endsPattern, 'm'))

  const [first, second] = said.split('\n')
  expect(first).toMatch(new RegExp(background.beginsPattern))
  const found = new RegExp(pattern.regexp).exec(second)
  const fields = ['file', 'line', 'column', 'severity', 'code'].map((name) => found[pattern[name]])
  expect(fields).toEqual(['pages/a #1.gsp', '2', '4', 'error', 'unknown-name'])
})
