import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method, property } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { writableOf } from '../language/writables'
import { escapeContent } from './escaping'
import { MarkupHelper, tagOf, XmlWriter } from './xml-writer'

const BuilderClass = defineClass('groovy.xml.StreamingMarkupBuilder', 'Makes XML without indentation of nested calls.')
const DocumentClass = defineClass<StreamedDocument>('groovy.xml.StreamedDocument', 'What stands inside `bind { }`.', {
  dynamic: { call: (self, name, args) => self.writeTag(name, args) },
})

class StreamingBuilder implements GroovyObject {
  readonly groovyClass = BuilderClass
  useDoubleQuotes = false
  expandEmptyElements = false
  encoding: string | null = null
}

class StreamedDocument extends XmlWriter {
  readonly groovyClass: GroovyClass = DocumentClass

  constructor(
    private readonly builder: StreamingBuilder,
    private readonly out: Writer,
  ) {
    super()
    this.doubleQuotes = builder.useDoubleQuotes
  }

  override get declaration(): GroovyMap {
    const { encoding } = this.builder
    return encoding === null ? super.declaration : new GroovyMap([...super.declaration, ['encoding', encoding]])
  }

  run(block: Closure): void {
    block.delegate = this
    block.call(this)
  }

  writeTag(name: string, args: Value[]): Value {
    const { attributes, text, block } = tagOf(args)
    const isEmpty = text === undefined && !block && !this.builder.expandEmptyElements
    this.out.write(`<${name}${this.attributesText(attributes)}${isEmpty ? '/>' : `>${escapeContent(text ?? '')}`}`)
    if (block) this.run(block)
    if (!isEmpty) this.out.write(`</${name}>`)
    return null
  }

  writeMarkup(markup: string): void {
    this.out.write(markup)
  }

  writeComment(text: string): void {
    this.out.write(`<!--${text}-->`)
  }

  writeInstruction(name: string, content: string): void {
    this.out.write(`<?${name}${content}?>${name === 'xml' ? '\n' : ''}`)
  }
}

declare(DocumentClass, () => [
  property(
    'MarkupBuilderHelper mkp',
    'Writes text, comments and declarations.',
    (self: StreamedDocument) => new MarkupHelper(self),
  ),
])

const OPTIONS = [
  ['boolean', 'useDoubleQuotes', 'Whether attributes stand in double quotes.'],
  ['boolean', 'expandEmptyElements', 'Whether an empty element has a closing tag.'],
  ['String', 'encoding', 'What the XML declaration names.'],
] as const

declare(BuilderClass, () => [
  constructor('StreamingMarkupBuilder()', 'A builder.', () => new StreamingBuilder()),
  method(
    'Writable bind({this StreamedDocument -> void} block)',
    'The XML of the block.',
    (self: StreamingBuilder, block: Closure) => writableOf((out) => new StreamedDocument(self, out).run(block)),
  ),
  ...OPTIONS.map(([type, name, documentation]) =>
    property(
      `${type} ${name}`,
      documentation,
      (self: StreamingBuilder) => self[name],
      (self: StreamingBuilder, value: Value) => void Object.assign(self, { [name]: value }),
    ),
  ),
])
