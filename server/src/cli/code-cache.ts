/** Where V8's compiled code is kept between runs. Without it the start is only slower, so nothing here throws. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Script } from 'node:vm'
import { quietly } from '../source/system-errors'

const DAY = 24 * 60 * 60 * 1000
/** Several versions of ssg or of Node.js may be in use side by side. */
const KEEPING_TIME = 14 * DAY
/** A project that has one of these runs other parts of the engine. */
const MARKS_OF_KIND = ['texts', 'layouts', 'buildSrc', 'data']

/**
 * V8 only compares the length of the source, so the name has to stand for all of it. A cache holds the functions that
 * have run, and those differ by command and by the kind of project.
 */
export function cachePathOf(bundle: string, command: string | undefined): string | undefined {
  const kind = MARKS_OF_KIND.map((name) => Number(existsSync(name))).join('')
  const key = [process.env.SSG_ENGINE_HASH, process.versions.v8, process.arch, command, kind, bundle].join('-')
  const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || quietly(() => join(homedir(), '.cache'))
  return folder && join(folder, 'ssg', key.replace(/[^\w-]/g, '_'))
}

/** Saving it again adds what sites have come to use since. */
export function isOld(path: string): boolean {
  return quietly(() => Date.now() - statSync(path).mtimeMs > DAY) ?? true
}

export function save(path: string, script: Script): void {
  quietly(() => {
    const folder = dirname(path)
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    writeFileSync(`${path}.${process.pid}`, script.createCachedData())
    renameSync(`${path}.${process.pid}`, path)
    for (const other of readdirSync(folder).map((name) => join(folder, name))) {
      if (Date.now() - statSync(other).mtimeMs > KEEPING_TIME) rmSync(other)
    }
  })
}
