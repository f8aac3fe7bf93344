import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { join } from 'node:path'
import typescript from 'typescript-eslint'
import { noFolderCircles } from './scripts/folder-circles.mjs'

/** The folders of server/src. Each imports only from those before it. */
const LAYERS = 'source groovy templates texts output site script build analysis preview live lsp cli'.split(' ')

/** Packages that are loaded on first use with `require`, which the bundler keeps lazy and synchronous. */
const LAZY_PACKAGES = [
  '^node:',
  '^@asciidoctor/core$',
  '^@js-joda/',
  '^@rgrove/parse-xml$',
  '^htmlparser2$',
  '^vscode-(?:html|css)-languageservice$',
  '^@vscode/emmet-helper$',
  '^acorn',
  '^csv-parse/sync$',
  '^editorconfig$',
  '^ejs$',
  '^highlight\\.js/lib/core$',
  '^markdown-it',
  '^toml-eslint-parser$',
  '^typescript$',
  '^yaml$',
]

function importRules(layer, index) {
  const patterns = [{ regex: '^vscode$', message: 'Only client/src talks to VS Code.' }]
  const later = LAYERS.slice(index + 1)
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `${layer}/ imports only from the layers above it.`,
    })
  }
  if (layer === 'cli') patterns.push({ regex: '^\\.\\./lsp/', message: "'ssg lsp' loads the server as a bundle." })
  if (layer !== 'lsp') patterns.push({ regex: '^vscode-languageserver', message: 'Only lsp/ knows the protocol.' })
  return { files: [`server/src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'test/fixtures', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-require-imports': ['error', { allow: LAZY_PACKAGES }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['client/src/**', 'server/src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  LAYERS.map(importRules),
  {
    files: ['server/src/**'],
    plugins: { ssg: { rules: { 'no-folder-circles': noFolderCircles(join(import.meta.dirname, 'server/src')) } } },
    rules: { 'ssg/no-folder-circles': 'error' },
  },
)
