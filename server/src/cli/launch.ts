/** The command's first file. It runs the rest with V8's code cache, which saves compiling it on every start. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { Script } from 'node:vm'
import { quietly } from '../source/system-errors'
import { cachePathOf, isOld, save } from './code-cache'

/** The others are seldom used, or are run by threads and processes of their own. */
const CACHED_PACKAGES = ['markdown-it', 'asciidoctor-core', 'yaml', 'acorn', 'js-joda-core', 'highlight.js-lib-core']
const OPENING = '(function (exports, require, module, __filename, __dirname) {'
const CLOSING = '\n})'

const command = process.argv.slice(2).find((word) => !word.startsWith('-'))
const loaded = new Map<string, { exports: unknown }>()
/** Touching fresh memory is much of what a start costs, so all files are read into this. */
const scratch = Buffer.allocUnsafeSlow(4 * 2 ** 20)

/** The result holds only until the next call. */
function read(path: string, before = '', after = ''): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const length = before.length + fstatSync(descriptor).size + after.length
    const bytes = length <= scratch.length ? scratch : Buffer.allocUnsafeSlow(length)
    let end = bytes.write(before)
    for (let count; (count = readSync(descriptor, bytes, end, length - end, null)) > 0;) end += count
    return bytes.subarray(0, end + bytes.write(after, end))
  } finally {
    closeSync(descriptor)
  }
}

function compile(bundle: string, filename: string): Script {
  // The bundles are ASCII, which V8 keeps in one byte a character.
  const source = read(filename, OPENING, CLOSING).toString('latin1')
  const cachePath = cachePathOf(bundle, command)
  if (!cachePath) return new Script(source, { filename })

  const script = new Script(source, { filename, cachedData: quietly(() => read(cachePath)) })
  if (script.cachedDataRejected || isOld(cachePath)) {
    process.once('exit', (code) => code === 0 && save(cachePath, script))
  }
  return script
}

function load(bundle: string): unknown {
  const known = loaded.get(bundle)
  if (known) return known.exports

  const module = { exports: {} }
  loaded.set(bundle, module)
  const filename = join(__dirname, bundle)
  const plainRequire = createRequire(filename)
  const cachingRequire = (id: string): unknown =>
    CACHED_PACKAGES.some((name) => id === `./packages/${name}.js`) ? load(id) : plainRequire(id)
  const run = compile(bundle, filename).runInThisContext() as (...args: unknown[]) => void
  run(module.exports, cachingRequire, module, filename, dirname(filename))
  return module.exports
}

load(command === 'build' ? './build.js' : './commands.js')
