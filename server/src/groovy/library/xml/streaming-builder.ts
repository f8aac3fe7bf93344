import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method, property } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import { withClass, type GroovyObject, type Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { writableOf } from '../language/writables'
import { escapeContent } from './escaping'
import { HelperClass, MarkupHelper, tagOf, XmlWriter } from './xml-writer'

const BuilderClass = defineClass('groovy.xml.StreamingMarkupBuilder', 'Makes XML without indentation of nested calls.')
const DocumentClass = defineClass<StreamedDocument>('groovy.xml.StreamedDocument', 'What stands inside `bind { }`.', {
  dynamic: { get: (self, name) => self.usePrefix(name), call: (self, name, args) => self.writeTag(name, args) },
})

const StreamingHelperClass = defineClass('groovy.xml.StreamingMarkupHelper', 'What `mkp` is inside `bind { }`.', {
  extends: HelperClass,
})

class StreamingBuilder implements GroovyObject {
  readonly groovyClass = BuilderClass
  useDoubleQuotes = false
  expandEmptyElements = false
  encoding: string | null = null
}

class StreamedDocument extends XmlWriter {
  readonly groovyClass: GroovyClass = DocumentClass
  private readonly prefixes = new Set<string>()
  /** The `xmlns` attributes and the prefix that the next tag gets. */
  private declarations = new GroovyMap()
  private prefix = ''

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

  declareNamespace(prefix: string, namespace: Value): void {
    this.prefixes.add(prefix)
    this.declarations.set(prefix === '' ? 'xmlns' : `xmlns:${prefix}`, namespace)
  }

  /** What `atom` does in `atom.link()`. */
  usePrefix(name: string): Value | undefined {
    if (!this.prefixes.has(name)) return undefined
    this.prefix = `${name}:`
    return this
  }

  writeTag(localName: string, args: Value[]): Value {
    const { attributes: given, text, block } = tagOf(args)
    const name = this.prefix + localName
    const attributes = new GroovyMap([...given, ...this.declarations])
    this.prefix = ''
    this.declarations = new GroovyMap()
    const isEmpty = text === undefined && !block && !this.builder.expandEmptyElements
    this.writeMarkup(`<${name}${this.attributesText(attributes)}${isEmpty ? '/>' : `>${escapeContent(text ?? '')}`}`)
    if (block) this.run(block)
    if (!isEmpty) this.out.write(`</${name}>`)
    return null
  }

  /** Without an encoding that has them, the characters beyond ASCII are written as numbers. */
  writeMarkup(markup: string): void {
    const asNumber = (character: string): string => `&#x${character.codePointAt(0)?.toString(16)};`
    this.out.write(/^UTF/i.test(this.builder.encoding ?? '') ? markup : markup.replace(/\P{ASCII}/gu, asNumber))
  }

  writeComment(text: string): void {
    this.out.write(`<!--${text}-->`)
  }

  writeInstruction(name: string, content: string): void {
    this.out.write(`<?${name}${content}?>${name === 'xml' ? '\n' : ''}`)
  }
}

declare(DocumentClass, () => [
  property('StreamingMarkupHelper mkp', 'Writes text, comments and declarations.', (self: StreamedDocument) =>
    withClass(new MarkupHelper(self), StreamingHelperClass),
  ),
])

declare(StreamingHelperClass, () => [
  method(
    'void declareNamespace(Map prefixes)',
    'Declares namespaces on the next tag.',
    ({ writer }: MarkupHelper<StreamedDocument>, prefixes: GroovyMap) => {
      for (const [prefix, namespace] of prefixes) writer.declareNamespace(stringOf(prefix), namespace)
    },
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
