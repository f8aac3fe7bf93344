import type { GroovyEngine } from '../groovy/engine'
import type { GroovyMap } from '../groovy/runtime/collections'
import type { FileSystem } from '../source/file-system'
import { extensionOf } from '../source/paths'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { ejsLanguage } from './ejs/ejs-language'
import { gspLanguage } from './gsp/gsp-language'

/** Call it inside `GroovyEngine.run`, with a map that it may change. It throws a `Thrown` that knows its places. */
export type Renderer = (variables: GroovyMap) => string

/** Included files are compiled once for each context, so keep one for a build and make a new one after a change. */
export interface TemplateContext {
  readonly engine: GroovyEngine
  readonly fileSystem: FileSystem
  /** Absolute. Where an include is looked for when it is not beside the file that names it. */
  readonly partsFolder: string
}

export interface TemplateLanguage {
  /** With their dots, in lower case. */
  readonly extensions: readonly string[]
  /** Throws a `compilationFailure` that has all the problems. */
  compile(file: SourceFile, context: TemplateContext): Renderer
  /** Runs none of the file's code, and never throws. */
  syntaxProblems(file: SourceFile): readonly Problem[]
}

export function templateLanguages(): readonly TemplateLanguage[] {
  return [gspLanguage, ejsLanguage]
}

/** `undefined` when the file is no template. */
export function languageOf(path: string): TemplateLanguage | undefined {
  const extension = extensionOf(path)
  return templateLanguages().find(({ extensions }) => extensions.includes(extension))
}
