// Each way of installing the product, from a copy of the working tree. The editor tests use the .vsix too.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { filesIn, folderWith } from '../temporary-folder'

const ROOT = join(import.meta.dirname, '../..')

function run(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command === 'npm'
  return execFileSync(command, args, { cwd, shell, encoding: 'utf8', stdio: 'pipe' }).trim()
}

function expectWorking(...command) {
  const site = folderWith()
  for (const args of [['init', '--starter', 'docs'], ['build'], ['check', '--strict']]) run(site, ...command, ...args)
  expect(filesIn(join(site, 'build'))['index.html']).toContain('<html')
}

function expectInstallable(specifier) {
  const folder = folderWith({ 'package.json': '{}' })
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier)
  expect(existsSync(join(folder, 'node_modules/.bin/ssg'))).toBe(true)
  expectWorking(process.execPath, join(folder, 'node_modules/ssg-tools/dist/ssg.js'))
}

test('the .vsix is small, and its command needs no node_modules', () => {
  const folder = folderWith()
  run(ROOT, process.execPath, 'scripts/package.mjs', join(folder, 'ssg.vsix'))
  expect(statSync(join(folder, 'ssg.vsix')).size).toBeLessThan(6_000_000)
  const [unpack, flag] = process.platform === 'linux' ? ['unzip', '-q'] : ['tar', '-xf']
  run(folder, unpack, flag, 'ssg.vsix')
  expectWorking(process.execPath, join(folder, 'extension/dist/ssg.js'))
})

test('the tarball of npm pack', () => {
  const folder = folderWith()
  const name = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1)
  expectInstallable(join(folder, name))
})

test('a git URL', () => {
  const clone = join(folderWith(), 'ssg-tools')
  mkdirSync(clone)
  const paths = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  for (const path of paths.filter((path) => path && existsSync(join(ROOT, path))))
    cpSync(join(ROOT, path), join(clone, path))
  run(clone, 'git', 'init')
  run(clone, 'git', 'add', '.')
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Copy')
  expectInstallable(`git+${pathToFileURL(clone).href}`)
})
