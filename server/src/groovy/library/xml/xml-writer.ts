/** What MarkupBuilder and StreamingMarkupBuilder share: tags from calls, and `mkp`. */
import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { declare, method } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { escapeAttribute, escapeContent } from './escaping'

interface Tag {
  readonly attributes: GroovyMap
  readonly text: string | undefined
  readonly block: Closure | undefined
}

export function tagOf(args: readonly Value[]): Tag {
  const text = args.find((value) => value !== null && !(value instanceof GroovyMap) && !(value instanceof Closure))
  return {
    attributes: args.find((value) => value instanceof GroovyMap) ?? new GroovyMap(),
    text: text === undefined ? undefined : stringOf(text),
    block: args.find((value) => value instanceof Closure),
  }
}

export abstract class XmlWriter implements GroovyObject {
  abstract readonly groovyClass: GroovyClass
  doubleQuotes = false
  expandEmptyElements = false
  omitNullAttributes = false
  omitEmptyAttributes = false
  escapeAttributes = true

  abstract writeMarkup(markup: string): void
  abstract writeComment(text: string): void
  abstract writeInstruction(name: string, content: string): void

  /** What `mkp.xmlDeclaration()` gives without arguments. */
  get declaration(): GroovyMap {
    return new GroovyMap([['version', '1.0']])
  }

  attributesText(attributes: GroovyMap): string {
    const quote = this.doubleQuotes ? '"' : "'"
    let written = ''
    for (const [name, value] of attributes) {
      const text = value === null ? '' : stringOf(value)
      if (value === null ? this.omitNullAttributes : text === '' && this.omitEmptyAttributes) continue
      written += ` ${stringOf(name)}=${quote}${this.escapeAttributes ? escapeAttribute(text, quote) : text}${quote}`
    }
    return written
  }
}

export const HelperClass = defineClass('groovy.xml.MarkupBuilderHelper', 'What `mkp` is: it writes all that is no tag.')

export class MarkupHelper<Target extends XmlWriter = XmlWriter> implements GroovyObject {
  readonly groovyClass = HelperClass

  constructor(readonly writer: Target) {}
}

declare(HelperClass, () => [
  method('void yield(Object text)', 'Writes the text, escaped.', ({ writer }: MarkupHelper, text: Value) =>
    writer.writeMarkup(escapeContent(stringOf(text))),
  ),
  method('void yieldUnescaped(Object markup)', 'Writes the text as it is.', ({ writer }: MarkupHelper, markup: Value) =>
    writer.writeMarkup(stringOf(markup)),
  ),
  method('void comment(String text)', 'Writes a comment.', ({ writer }: MarkupHelper, text: string) =>
    writer.writeComment(text),
  ),
  method(
    'void xmlDeclaration(Map attributes = [:])',
    'Writes `<?xml … ?>`.',
    ({ writer }: MarkupHelper, attributes = writer.declaration) =>
      writer.writeInstruction('xml', writer.attributesText(attributes)),
  ),
  method('void pi(Map instructions)', 'Writes processing instructions.', ({ writer }: MarkupHelper, all: GroovyMap) => {
    for (const [name, content] of all) {
      const text = content instanceof GroovyMap ? writer.attributesText(content) : ` ${stringOf(content)}`
      writer.writeInstruction(stringOf(name), text)
    }
  }),
])
