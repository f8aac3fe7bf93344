import type { GroovyEngine } from '../groovy/engine'
import type { GroovyMap } from '../groovy/runtime/collections'
import type { FileSystem } from '../source/file-system'
import { extensionOf } from '../source/paths'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'

/**
 * Call it inside `GroovyEngine.run`, with maps that it may change. It throws a `Thrown` that knows its places.
 * @param variables what the template sees, and all its layouts
 * @param model what it alone sees, in place of the variables of the same names
 */
export type Renderer = (variables: GroovyMap, model?: GroovyMap) => string

/** Included files are compiled once for each context, so keep one for a build and make a new one after a change. */
export interface TemplateContext {
  readonly engine: GroovyEngine
  readonly fileSystem: FileSystem
  /** Absolute. Where an include is looked for when it is not beside the file that names it. */
  readonly partsFolder: string
  readonly languages: readonly TemplateLanguage[]
  /** Has the options of the build for markup templates. */
  readonly markup: { rendererOf(file: SourceFile): Renderer }
}

export interface TemplateLanguage {
  /** With their dots, in lower case. */
  readonly extensions: readonly string[]
  /** Throws a `compilationFailure` that has all the problems. */
  compile(file: SourceFile, context: TemplateContext): Renderer
  /** Runs none of the file's code, and never throws. */
  syntaxProblems(file: SourceFile): readonly Problem[]
}

/** `undefined` when the file is of none of them. */
export function languageAmong(languages: readonly TemplateLanguage[], path: string): TemplateLanguage | undefined {
  const extension = extensionOf(path)
  return languages.find(({ extensions }) => extensions.includes(extension))
}
