import { spawn } from 'node:child_process'
import { renameSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { COMMAND, ssg } from './ssg'

test('rebuilds after each change, outlives mistakes and endless loops, and ignores its own output', async () => {
  const folder = folderWith({ 'ssgBuilds.groovy': '', 'pages/a.gsp': 'one' })
  const child = spawn(process.execPath, [COMMAND, 'watch'], {
    cwd: folder,
    env: { ...process.env, SSG_LIMIT_SECONDS: '3' },
  })
  onTestFinished(() => void child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  const output = () => expect.poll(() => filesIn(`${folder}/build`))

  await output().toEqual({ 'a.html': 'one' })
  writeFiles(folder, { 'pages/new/deep/b.gsp': 'two' })
  await output().toEqual({ 'a.html': 'one', 'new/deep/b.html': 'two' })
  writeFiles(folder, { 'pages/a.gsp': '$nope' })
  await expect.poll(() => said).toContain('pages/a.gsp:1:2: error')
  writeFiles(folder, { 'pages/a.gsp': '<% while (true) { } %>' })
  await expect.poll(() => said).toContain('[time-limit]')
  writeFiles(folder, { 'pages/a.gsp': 'three' })
  renameSync(`${folder}/pages/new`, `${folder}/pages/old`)
  await output().toEqual({ 'a.html': 'three', 'old/deep/b.html': 'two' })
  writeFiles(folder, { 'pages/old/deep/b.gsp': 'four' })
  await output().toEqual({ 'a.html': 'three', 'old/deep/b.html': 'four' })
  expect(said.match(/Building/g).length).toBeLessThan(14)
})

test('refuses a build that is not there', () => {
  expect(ssg(folderWith({ 'ssgBuilds.groovy': '' }), 'watch -b nope').status).toBe(2)
})
