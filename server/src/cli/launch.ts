/** The command's first file. It runs the rest with V8's code cache, which saves compiling it on every start. */
import { closeSync, fstatSync, openSync, readSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { Script } from 'node:vm'

/** In milliseconds. Several versions of ssg or of Node.js may be in use side by side. */
const KEEPING_TIME = 14 * 24 * 60 * 60 * 1000
/** The others are large and seldom used, or are run by threads and processes of their own. */
const CACHED_FILES = ['./packages/markdown-it.js', './packages/asciidoctor-core.js', './packages/yaml.js']

const OPENING = '(function (exports, require, module, __filename, __dirname) {'
const CLOSING = '\n})'

/** V8 only compares the length of the source, so the name has to stand for all of it. */
function cachePathOf(name: string): string {
  const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache')
  // A cache holds the functions that have run, and those differ by command.
  const command = process.argv.slice(2).find((word) => /^[a-z]+$/.test(word))
  const key = [process.env.SSG_ENGINE_HASH, process.versions.v8, process.arch, command, name].join('-')
  return join(folder, 'ssg', key.replace(/[^\w-]/g, '_'))
}

function quietly<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    // Without the cache, the start is only slower.
    return undefined
  }
}

function save(path: string, script: Script): void {
  const folder = dirname(path)
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  writeFileSync(`${path}.${process.pid}`, script.createCachedData())
  renameSync(`${path}.${process.pid}`, path)
  for (const other of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(other).mtimeMs > KEEPING_TIME) rmSync(other)
  }
}

/**
 * The bundles are ASCII. Wrapping the bytes and not the string, and taking them as Latin-1, gives V8 one flat string
 * of one byte a character: touching fresh memory is most of what a start costs.
 */
function wrappedSourceOf(filename: string): string {
  const descriptor = openSync(filename, 'r')
  try {
    const { size } = fstatSync(descriptor)
    const bytes = Buffer.allocUnsafeSlow(OPENING.length + size + CLOSING.length)
    bytes.write(OPENING)
    for (let done = 0; done < size; ) done += readSync(descriptor, bytes, OPENING.length + done, size - done, done) || size
    bytes.write(CLOSING, OPENING.length + size)
    return bytes.toString('latin1')
  } finally {
    closeSync(descriptor)
  }
}

const loaded = new Map<string, { exports: unknown }>()

function load(name: string): unknown {
  const known = loaded.get(name)
  if (known) return known.exports
  const filename = join(__dirname, name)
  const cachePath = quietly(() => cachePathOf(name))
  const cachedData = quietly(() => readFileSync(cachePath ?? ''))
  const script = new Script(wrappedSourceOf(filename), { filename, cachedData })
  if (cachePath && (!cachedData || script.cachedDataRejected)) {
    process.once('exit', (code) => code === 0 && quietly(() => save(cachePath, script)))
  }
  const module = { exports: {} }
  loaded.set(name, module)
  const plainRequire = createRequire(filename)
  const cachingRequire = (id: string): unknown => (CACHED_FILES.includes(id) ? load(id) : plainRequire(id))
  const run = script.runInThisContext() as (...args: unknown[]) => void
  run(module.exports, cachingRequire, module, filename, dirname(filename))
  return module.exports
}

load('./command.js')
