import { escapeXml } from '../../groovy/library/xml/escaping'
import { Closure } from '../../groovy/runtime/closure'
import { GroovyMap } from '../../groovy/runtime/collections'
import { CharSequenceClass, isInstance, WritableClass } from '../../groovy/runtime/core-classes'
import { invoke } from '../../groovy/runtime/dispatch'
import { javaStringOf } from '../../groovy/runtime/display'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Writer } from '../../groovy/runtime/writer'
import type { SourceFile } from '../../source/source-file'
import { collectOutput, runTemplate } from '../tracing/trace'
import type { MarkupConfiguration } from './configuration'
import { IndentingWriter } from './indenting-writer'
import type { MarkupEngine } from './markup-engine'

export const BaseTemplateClass = defineClass('groovy.text.markup.BaseTemplate', 'What a markup template can call.', {
  isAbstract: true,
  implements: [WritableClass],
})

/** What a template hands down to its layouts, includes and fragments, whatever their models are. */
export interface Surroundings {
  /** Variables that are there when the model has none of that name. */
  readonly shared: GroovyMap
  /** The files of the templates that are being rendered, outermost first. */
  readonly chain: readonly SourceFile[]
}

const rendering: BaseTemplate[] = []

/** The innermost rendering of that file that is under way. */
export function renderingTemplateOf(file: SourceFile | undefined): BaseTemplate | undefined {
  return rendering.findLast(({ surroundings }) => surroundings.chain.at(-1) === file)
}

/** One rendering of one markup file. Each layout and include is an instance of its own. */
export class BaseTemplate implements GroovyObject {
  readonly groovyClass: GroovyClass = BaseTemplateClass
  surroundings: Surroundings = { shared: new GroovyMap(), chain: [] }
  /** Present while it renders. */
  out: Writer | undefined
  private isIndentationDue = false

  constructor(
    readonly engine: MarkupEngine,
    readonly model: GroovyMap,
    readonly configuration: MarkupConfiguration,
  ) {}

  /** A name that nothing has is null. */
  variable(name: string): Value {
    const own = this.model.get(name)
    if (own !== undefined) return own
    if (name === 'out' && this.surroundings.shared.size > 0) return this.out ?? null
    return this.surroundings.shared.get(name) ?? this.model.lookUp(name)
  }

  allVariables(): GroovyMap {
    const { shared } = this.surroundings
    return shared.size === 0 ? this.model : new GroovyMap([...shared, ...this.model])
  }

  /** A template that is asked for its text while it renders gives none: `p(b('x'))` relies on that. */
  writeTo(target: Writer): void {
    if (this.out) return
    const { autoIndent, autoIndentString } = this.configuration
    this.out =
      autoIndent && !(target instanceof IndentingWriter) ? new IndentingWriter(target, autoIndentString) : target
    rendering.push(this)
    const file = this.surroundings.chain.at(-1)
    const run = (): Value => invoke(this, 'run', [])
    try {
      if (file) runTemplate(file, run)
      else run()
    } finally {
      rendering.pop()
      this.out = undefined
    }
  }

  /** What the block writes, followed by its result. */
  capture(block: () => Value): string {
    const { out } = this
    try {
      return collectOutput((captured) => {
        this.out = captured
        const result = block()
        if (result !== null && result !== this) captured.write(javaStringOf(result))
      })
    } finally {
      this.out = out
    }
  }

  /** Writes without the indentation that may be due. */
  write(text: string): this {
    this.out?.write(text)
    return this
  }

  writeIndented(text: string): this {
    if (this.isIndentationDue && this.out instanceof IndentingWriter) {
      this.out.writeIndentation()
      this.isIndentationDue = false
    }
    return this.write(text)
  }

  /** The indentation is left to whatever this instance writes next, when the depth may have changed. */
  newLine(): void {
    this.writeIndented(this.configuration.newLineString)
    this.isIndentationDue = true
  }

  writeTag(name: string, args: readonly Value[]): this {
    let attributes = ''
    let body: Value = null
    for (const argument of args) {
      if (argument instanceof GroovyMap) attributes = this.attributesOf(argument)
      else body = argument
    }
    const start = `<${name}${attributes}`
    if (body === null) {
      return this.writeIndented(this.configuration.expandEmptyElements ? `${start}></${name}>` : `${start}/>`)
    }
    this.writeIndented(`${start}>`)
    if (body instanceof Closure) this.writeBody(body)
    else this.write(javaStringOf(body))
    return this.writeIndented(`</${name}>`)
  }

  /** Each with a space before it. Of the values, only the quote is escaped. */
  attributesOf(attributes: Iterable<readonly [Value, Value]>): string {
    const [quote, entity] = this.configuration.useDoubleQuotes ? ['"', '&quot;'] : ["'", '&apos;']
    let text = ''
    for (const [name, value] of attributes) {
      text += ` ${javaStringOf(name)}=${quote}${value === null ? '' : javaStringOf(value).replaceAll(quote, entity)}${quote}`
    }
    return text
  }

  tryEscape(value: Value): Value {
    return isInstance(value, CharSequenceClass) ? escapeXml(javaStringOf(value)) : value
  }

  private writeBody(body: Closure): void {
    const { out } = this
    if (out instanceof IndentingWriter) out.level++
    body.call()
    if (out instanceof IndentingWriter) out.level--
  }
}
