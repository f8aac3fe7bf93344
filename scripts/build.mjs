// Bundles the product into dist/.
import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { noticesFor } from './notices.mjs'

const ROOT = dirname(import.meta.dirname)
const require = createRequire(import.meta.url)

const BUNDLES = {
  ssg: 'server/src/cli/launch.ts',
  build: 'server/src/cli/build-main.ts',
  commands: 'server/src/cli/commands-main.ts',
  converter: 'server/src/build/conversion/converter.ts',
  writer: 'server/src/output/writer.ts',
  extension: 'client/src/extension.ts',
  server: 'server/src/lsp/main.ts',
  worker: 'server/src/live/worker/main.ts',
  supervisor: 'server/src/live/worker/supervisor.ts',
  standalone: 'server/src/live/standalone.ts',
}

const BROWSER_BUNDLES = {
  'preview-page': 'server/src/preview/page/main.ts',
  'preview-panel': 'client/src/preview/webview/main.ts',
}

const LANGUAGE_FOLDER = 'packages/languages'

/** Neither the pages that another engine has rendered nor its compiled code are reused. */
function hashOfEngine() {
  const entries = readdirSync(join(ROOT, 'server/src'), { recursive: true, withFileTypes: true })
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name))
  const hash = createHash('sha1')
  const recipe = ['package.json', 'package-lock.json', 'scripts/build.mjs'].map((name) => join(ROOT, name))
  for (const path of [...paths.sort(), ...recipe]) hash.update(readFileSync(path))
  return hash.digest('hex')
}

const OPTIONS = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  define: {
    'process.env.SSG_ENGINE_HASH': JSON.stringify(hashOfEngine()),
    'process.env.SSG_LANGUAGE_FOLDER': JSON.stringify(`./${LANGUAGE_FOLDER}`),
  },
  // Names stay, so that a report of a crash can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  legalComments: 'none',
  metafile: true,
  write: false,
  logLevel: 'warning',
}

const BROWSER_OPTIONS = {
  ...OPTIONS,
  entryPoints: BROWSER_BUNDLES,
  platform: 'browser',
  target: 'es2022',
  format: 'iife',
  loader: { '.css': 'text', '.svg': 'text' },
}

/**
 * Gives each package that our code loads with `require` a file of its own, and adds it to `entryPoints`.
 * Inside the bundle, Node would read and parse it at every start, used or not.
 */
function lazyPackagesApart(entryPoints) {
  return {
    name: 'lazy-packages-apart',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ kind, path, importer }) => {
        const isOurs = importer.startsWith(join(ROOT, 'server'))
        if (kind !== 'require-call' || !isOurs || isBuiltin(path)) return undefined
        const name = `packages/${path.replace('@', '').replaceAll('/', '-')}`
        entryPoints.set(name, path)
        return { path: `./${name}.js`, external: true }
      })
    },
  }
}

/** An entry point would resolve to a package's ES module, whose exports differ from what `require` gives. */
function bundlePackage([name, specifier]) {
  const contents = `module.exports = require(${JSON.stringify(specifier)})`
  // The UMD builds of VS Code's language services hide their imports from a bundler.
  const mainFields = specifier.includes('vscode') ? ['module', 'main'] : undefined
  return build({
    ...OPTIONS,
    mainFields,
    // With its names, TypeScript alone would be a third of the extension.
    minifyIdentifiers: specifier === 'typescript',
    stdin: { contents, resolveDir: ROOT },
    outdir: undefined,
    outfile: `dist/${name}.js`,
  })
}

/** A site has code in few of highlight.js's languages, and loads only those. */
function bundleLanguages() {
  const names = Object.keys(JSON.parse(readFileSync(join(ROOT, 'server/src/texts/highlighting/aliases.json'), 'utf8')))
  const entries = names.map((name) => [name, require.resolve(`highlight.js/lib/languages/${name}`)])
  return build({ ...OPTIONS, entryPoints: Object.fromEntries(entries), outdir: `dist/${LANGUAGE_FOLDER}` })
}

/** esbuild escapes other characters too, but not in regular expressions. The command's launcher relies on ASCII. */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Replaces a file in one step, because tests may be running the previous one. */
function replaceFile(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  mkdirSync(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}.tmp`
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  renameSync(draft, path)
}

/** TypeScript's service looks beside its own file for the declarations of JavaScript's library and the browser's. */
function copyDeclarations() {
  const folder = dirname(require.resolve('typescript'))
  const names = new Set(['es2023', 'dom'])
  for (const name of names) {
    const text = readFileSync(join(folder, `lib.${name}.d.ts`), 'utf8')
    for (const [, other] of text.matchAll(/<reference lib="(.+?)"/g)) names.add(other)
    replaceFile(join(ROOT, 'dist', 'packages', `lib.${name}.d.ts`), text)
  }
}

/** The parser of `editorconfig` looks for its WebAssembly beside its own file. */
function copyEditorConfigParser() {
  const path = require.resolve('@one-ini/wasm/one_ini_bg.wasm')
  copyFileSync(path, join(ROOT, 'dist', 'packages', basename(path)))
}

async function bundle() {
  const lazyPackages = new Map()
  const product = await build({ ...OPTIONS, entryPoints: BUNDLES, plugins: [lazyPackagesApart(lazyPackages)] })
  const others = [...[...lazyPackages].map(bundlePackage), bundleLanguages(), build(BROWSER_OPTIONS)]
  const results = [...(await Promise.all(others)), product]
  for (const { path, text } of results.flatMap((result) => result.outputFiles)) {
    const needsShebang = path === join(ROOT, 'dist', 'ssg.js') && !text.startsWith('#!')
    replaceFile(path, (needsShebang ? '#!/usr/bin/env node\n' : '') + inAscii(text))
  }
  const current = results.flatMap((result) => result.outputFiles).map(({ path }) => path)
  for (const name of readdirSync(join(ROOT, 'dist'), { recursive: true })) {
    const path = join(ROOT, 'dist', name)
    if (path.endsWith('.js') && !current.includes(path)) rmSync(path)
  }
  copyDeclarations()
  copyEditorConfigParser()
  const inputs = results.flatMap((result) => Object.keys(result.metafile.inputs))
  replaceFile(join(ROOT, 'dist', 'THIRD-PARTY-NOTICES.txt'), noticesFor(ROOT, inputs))
}

try {
  await bundle()
} catch (error) {
  const isReportedByEsbuild = Array.isArray(error.errors)
  if (!isReportedByEsbuild) throw error
  process.exitCode = 1
}
