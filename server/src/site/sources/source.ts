import { compilationFailure, Thrown } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import type { GroovyObject } from '../../groovy/runtime/value'
import { isAbsolutePath } from '../../source/paths'
import type { Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { mayHaveTextEscapes } from '../../templates/gsp/text-escapes'
import type { Renderer, TemplateContext, TemplateLanguage } from '../../templates/template'
import type { EditableSource } from '../running/source-reader'

/** A format that sources of one kind can have, such as GSP for parts. */
export class SourceType implements GroovyObject {
  /** @param language `undefined` for a type of texts */
  constructor(
    readonly groovyClass: GroovyClass,
    readonly name: string,
    readonly extensions: readonly string[],
    readonly language?: TemplateLanguage,
  ) {}
}

export abstract class Source implements GroovyObject, EditableSource {
  /** @param path relative to the source's folder */
  constructor(
    readonly groovyClass: GroovyClass,
    readonly path: string,
    readonly type: SourceType,
    public file: SourceFile,
  ) {}

  abstract takeEdit(file: SourceFile): boolean

  /** `undefined` for a source that the script made up. */
  get sourceFile(): string | undefined {
    return isAbsolutePath(this.file.path) ? this.file.path : undefined
  }
}

/** A page, a template or a part. It is compiled when first rendered, and once, even if that fails. */
export class TemplateSource extends Source {
  /** Each build has options of its own for markup templates. */
  private readonly renderers = new Map<TemplateContext, Renderer>()
  private syntaxProblems: readonly Problem[] | undefined

  takeEdit(file: SourceFile): boolean {
    const bearsOnPlan = [this.file, file].some(mayHaveTextEscapes)
    this.file = file
    this.renderers.clear()
    this.syntaxProblems = undefined
    return !bearsOnPlan
  }

  rendererIn(context: TemplateContext): Renderer {
    if (this.syntaxProblems) throw compilationFailure(this.syntaxProblems)
    const { language, name } = this.type
    if (!language) throw new Error(`${name} is no template language.`)
    try {
      let renderer = this.renderers.get(context)
      if (!renderer) this.renderers.set(context, (renderer = language.compile(this.file, context)))
      return renderer
    } catch (error) {
      if (error instanceof Thrown) this.syntaxProblems = error.problems
      throw error
    }
  }
}

export function byPath(a: Source, b: Source): number {
  return a.path < b.path ? -1 : Number(a.path > b.path)
}
