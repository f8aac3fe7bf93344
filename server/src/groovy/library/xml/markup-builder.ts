import { constructor, declare, property } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { escapeContent } from './escaping'
import { IndentPrinter } from './indent-printer'
import { MarkupHelper, tagOf, XmlWriter } from './xml-writer'

const BuilderClass = defineClass<MarkupBuilder>('groovy.xml.MarkupBuilder', 'Writes indented XML for nested calls.', {
  dynamic: { call: (self, name, args) => self.writeTag(name, args) },
})

interface OpenTag {
  isEmpty: boolean
  hasTags: boolean
}

class MarkupBuilder extends XmlWriter {
  readonly groovyClass: GroovyClass = BuilderClass
  private readonly open: OpenTag[] = []
  private isAtStart = true

  constructor(private readonly printer: IndentPrinter) {
    super()
  }

  writeTag(name: string, args: Value[]): Value {
    const { attributes, text, block } = tagOf(args)
    this.beginChild()
    this.printer.print(`<${name}${this.attributesText(attributes)}`)
    const tag: OpenTag = { isEmpty: true, hasTags: false }
    this.open.push(tag)
    if (text !== undefined) this.writeMarkup(escapeContent(text))
    if (block) {
      block.delegate = this
      block.call()
    }
    this.open.pop()
    if (tag.hasTags) this.newLine()
    if (tag.isEmpty) this.printer.print(this.expandEmptyElements ? `></${name}>` : ' />')
    else this.printer.print(`</${name}>`)
    if (this.open.length === 0) this.printer.flush()
    return name
  }

  writeMarkup(markup: string): void {
    const parent = this.open.at(-1)
    this.printer.print(parent?.isEmpty ? `>${markup}` : markup)
    if (parent) parent.isEmpty = false
  }

  writeComment(text: string): void {
    this.writeMarkup(`<!-- ${text} -->`)
  }

  writeInstruction(name: string, content: string): void {
    this.beginChild()
    this.printer.print(`<?${name}${content}?>`)
  }

  private beginChild(): void {
    this.writeMarkup('')
    const parent = this.open.at(-1)
    if (parent) parent.hasTags = true
    if (!this.isAtStart) this.newLine()
    this.isAtStart = false
  }

  private newLine(): void {
    this.printer.endLine()
    this.printer.printIndent(this.open.length)
  }
}

const OPTIONS = {
  doubleQuotes: 'Whether attributes stand in double quotes.',
  expandEmptyElements: 'Whether an empty element has a closing tag.',
  omitNullAttributes: 'Whether attributes that are null are left out.',
  omitEmptyAttributes: 'Whether empty attributes are left out.',
  escapeAttributes: 'Whether the values of attributes are escaped.',
}

declare(BuilderClass, () => [
  constructor(
    'MarkupBuilder(Writer out = System.out)',
    'One that writes there.',
    (out?: Writer) => new MarkupBuilder(new IndentPrinter(out)),
  ),
  constructor(
    'MarkupBuilder(IndentPrinter printer)',
    'One that indents so.',
    (printer: IndentPrinter) => new MarkupBuilder(printer),
  ),
  property(
    'MarkupBuilderHelper mkp',
    'Writes text, comments and declarations.',
    (self: MarkupBuilder) => new MarkupHelper(self),
  ),
  ...(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((name) =>
    property(
      `boolean ${name}`,
      OPTIONS[name],
      (self: MarkupBuilder) => self[name],
      (self: MarkupBuilder, value: boolean) => void (self[name] = value),
    ),
  ),
])
