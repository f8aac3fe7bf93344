/** TypeScript's language service, which is what knows JavaScript in VS Code too. */
import { readFileSync } from 'node:fs'
import type * as TypeScript from 'typescript'
import { lazy } from '../../source/lazy'

export const typescript = lazy(() => require('typescript') as typeof TypeScript)

/** The one file that a service has. */
export const SCRIPT = '/script.js'

const registry = lazy(() => typescript().createDocumentRegistry())

/** @returns gives the service, with this text as its file */
function serviceWith(libraries: readonly string[]): (text: string) => TypeScript.LanguageService {
  let current = ''
  let version = 0
  const read = (path: string): string => (path === SCRIPT ? current : readFileSync(path, 'utf8'))
  const service = lazy(() => {
    const { createLanguageService, getDefaultLibFilePath, ScriptSnapshot, ScriptTarget } = typescript()
    const lib = libraries.map((name) => `lib.${name}.d.ts`)
    const options = { allowJs: true, noResolve: true, strict: false, types: [], target: ScriptTarget.Latest, lib }
    const host: TypeScript.LanguageServiceHost = {
      getCompilationSettings: () => options,
      getScriptFileNames: () => [SCRIPT],
      getScriptVersion: (path) => (path === SCRIPT ? String(version) : ''),
      getScriptSnapshot: (path) => ScriptSnapshot.fromString(read(path)),
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: getDefaultLibFilePath,
      fileExists: (path) => path === SCRIPT,
      readFile: () => undefined,
    }
    return createLanguageService(host, registry())
  })
  return (text) => {
    if (text !== current) version++
    current = text
    return service()
  }
}

/** By where the code runs. ES2023 is the newest library that every supported version of Node has. */
export const SERVICES = { browser: serviceWith(['es2023', 'dom']), template: serviceWith(['es2023']) }
