import { currentLoader } from '../../groovy/compiler/class-loader'
import { compileScript } from '../../groovy/compiler/compile'
import { GroovyMap } from '../../groovy/runtime/collections'
import { compilationFailure, IllegalStateException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { currentHost } from '../../groovy/runtime/host'
import { instantiate } from '../../groovy/runtime/instantiation'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { TemplateEngineClass } from '../../groovy/scripting/template-engines'
import { parseGroovy } from '../../groovy/syntax/parse'
import { checkModelTypes } from '../../groovy/types/model-types'
import { limitOn } from '../../source/limits'
import { pathBelow } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import type { Renderer } from '../template'
import { collectOutput, currentTrace } from '../tracing/trace'
import type { BaseTemplate, Surroundings } from './base-template'
import type { MarkupConfiguration } from './configuration'
import { markupDialect } from './dialect'

export const MarkupEngineClass = defineClass('groovy.text.markup.MarkupTemplateEngine', 'Compiles markup templates.', {
  extends: TemplateEngineClass,
})

/** Gives the absolute path of the file that a layout or an include names, or throws an IOException. */
type TemplateResolver = (path: string) => string

/** The text of the type of each variable, beside what the template declares in `modelTypes`. */
export type ModelTypes = ReadonlyMap<string, string>

/** Compiles each file and each fragment once. */
export class MarkupEngine implements GroovyObject {
  readonly groovyClass: GroovyClass = MarkupEngineClass
  private readonly byPath = new Map<string, MarkupTemplate>()
  private readonly bySource = new Map<string, MarkupTemplate>()

  constructor(
    readonly configuration: MarkupConfiguration,
    readonly resolve: TemplateResolver,
  ) {}

  rendererOf(file: SourceFile): Renderer {
    const template = this.compile(file)
    return (shared, model = new GroovyMap()) =>
      collectOutput((out) => template.make(model, { shared, chain: [] }).writeTo(out))
  }

  templateAt(path: string): MarkupTemplate {
    const found = this.resolve(path)
    let template = this.byPath.get(found)
    if (!template) this.byPath.set(found, (template = this.compile(new SourceFile(found, textOf(found)))))
    return template
  }

  templateFrom(source: string): MarkupTemplate {
    let template = this.bySource.get(source)
    if (!template) this.bySource.set(source, (template = this.compile(new SourceFile('Fragment.groovy', source))))
    return template
  }

  textAt(path: string): string {
    const found = this.resolve(path)
    const text = textOf(found)
    currentTrace()?.rememberCopyOf(new SourceFile(found, text))
    return text
  }

  compile(file: SourceFile, modelTypes?: ModelTypes): MarkupTemplate {
    const loader = currentLoader()
    const parsed = parseGroovy(file)
    const problems = checkModelTypes(file, parsed, {
      loader,
      baseClass: this.configuration.baseTemplateClass,
      given: modelTypes,
    })
    if (problems.length > 0) throw compilationFailure(problems)
    const dialect = markupDialect(file, parsed.program, this.configuration)
    const { scriptClass } = compileScript(file, loader, {
      parsed,
      dialect,
      baseClass: this.configuration.baseTemplateClass,
    })
    return new MarkupTemplate(this, file, scriptClass)
  }
}

function textOf(path: string): string {
  return currentHost().fileSystem.readText(path) ?? ''
}

export class MarkupTemplate {
  constructor(
    private readonly engine: MarkupEngine,
    private readonly file: SourceFile,
    private readonly templateClass: GroovyClass,
  ) {}

  make(model: GroovyMap, surroundings?: Surroundings): BaseTemplate {
    const { engine } = this
    const instance = instantiate(this.templateClass, [engine, model, null, engine.configuration]) as BaseTemplate
    const { shared, chain } = surroundings ?? instance.surroundings
    if (chain.length >= limitOn('limits.partNesting')) raiseEndless([...chain, this.file])
    instance.surroundings = { shared, chain: [...chain, this.file] }
    return instance
  }

  /** Renders it as a layout, an include or a fragment of `parent`, and gives `parent`. */
  renderWithin(parent: BaseTemplate, model: GroovyMap): BaseTemplate {
    if (parent.out) this.make(model, parent.surroundings).writeTo(parent.out)
    return parent
  }
}

function raiseEndless(chain: readonly SourceFile[]): never {
  const names = chain.map(({ path }) => pathBelow(currentHost().root, path) ?? path)
  const last = names[names.length - 1]
  const circle = names.slice(Math.max(0, names.lastIndexOf(last, -2)))
  const message = `Layouts and includes nest more than ${limitOn('limits.partNesting')} deep. '${last}' includes itself: ${circle.join(' → ')}.`
  return raiseProblem(IllegalStateException, 'too-deep', message)
}
