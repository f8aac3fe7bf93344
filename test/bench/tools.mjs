// The commands that are measured. Peers are installed on demand, and are no dependency of the project.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

const ELEVENTY_VERSION = '3.1.2'
const NEW_HUGO_VERSION = '0.162'
const TOOLS = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'ssg-tools')
/** With the environment as it was given: behind a proxy, npm needs the certificates that measured runs go without. */
const INSTALLING = { stdio: ['ignore', 2, 2], env: { ...process.env } }

export const ROOT = join(import.meta.dirname, '../..')
export const SSG = [process.execPath, join(ROOT, 'dist/ssg.js')]

function required(command, probe, debianPackage) {
  const isThere = () => spawnSync(command, [probe]).status === 0
  const install = `apt-get update && apt-get install -y ${debianPackage}`
  if (!isThere() && process.getuid?.() === 0) spawnSync(install, { shell: true, ...INSTALLING })
  if (!isThere()) throw new Error(`The benchmark needs '${command}'. On Debian: sudo sh -c '${install}'`)
  return [command]
}

export const hugo = () => required('hugo', 'version', 'hugo')

function newHugo() {
  const folder = join(TOOLS, `hugo-${NEW_HUGO_VERSION}`)
  const command = join(folder, 'bin/hugo')
  const install = ['create', '-y', '-p', folder, '-c', 'conda-forge', `hugo=${NEW_HUGO_VERSION}`]
  if (!existsSync(command)) spawnSync('micromamba', install, INSTALLING)
  if (!existsSync(command)) throw new Error(`The benchmark needs a new Hugo: micromamba ${install.join(' ')}`)
  return [command]
}

/** The system's and a new one, by name. Neither is the faster on every site. */
export function hugos() {
  const nameOf = ([command]) => `Hugo ${/v(\d+\.\d+)/.exec(execFileSync(command, ['version']))[1]}`
  return Object.fromEntries([hugo(), newHugo()].map((command) => [nameOf(command), command]))
}

/** It tells the peak memory of a process. */
export const gnuTime = () => required(process.platform === 'darwin' ? 'gtime' : 'time', '--version', 'time')

export function realGroovy() {
  required('java', '-version', 'default-jre-headless')
  const command = join(ROOT, 'test/tools/real-groovy')
  // Its first run fetches the jars.
  execFileSync(command, ['-e', '0'], INSTALLING)
  return [command]
}

export function eleventy() {
  const folder = join(TOOLS, `eleventy-${ELEVENTY_VERSION}`)
  const script = join(folder, 'node_modules/@11ty/eleventy/cmd.cjs')
  if (!existsSync(script)) {
    mkdirSync(folder, { recursive: true })
    execFileSync('npm', ['install', '--prefix', folder, `@11ty/eleventy@${ELEVENTY_VERSION}`], INSTALLING)
  }
  return [process.execPath, script]
}
