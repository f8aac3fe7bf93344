import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { WritableClass } from '../../runtime/core-classes'
import { constructor, declare, method, property } from '../../runtime/declare'
import { raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { contentOfBlock, contentOfEach } from './block-content'
import { prettyPrint, toJson } from './serialize'
import { JsonException } from './slurper'

const BuilderClass = defineClass<JsonBuilder>('groovy.json.JsonBuilder', 'Makes JSON of nested calls.', {
  implements: [WritableClass],
  dynamic: { call: (self, name, args) => (self.content = new GroovyMap([[name, contentUnderName(args)]])) },
})

class JsonBuilder implements GroovyObject {
  readonly groovyClass: GroovyClass = BuilderClass

  constructor(public content: Value = null) {}
}

const StreamingClass = defineClass<StreamingBuilder>(
  'groovy.json.StreamingJsonBuilder',
  'Writes JSON for nested calls.',
  {
    dynamic: { call: (self, name, args) => self.write(new GroovyMap([[name, contentUnderName(args)]])) },
  },
)

class StreamingBuilder implements GroovyObject {
  readonly groovyClass: GroovyClass = StreamingClass

  constructor(private readonly out: Writer) {}

  write(content: Value): null {
    this.out.write(toJson(content))
    return null
  }
}

function contentUnderName(args: Value[]): Value {
  const parts = args.map((part) => (part instanceof Closure && args.length === 1 ? contentOfBlock(part) : part))
  const [first = new GroovyMap(), block] = parts
  if (first instanceof GroovyMap && args.length <= 1) return first
  if (first instanceof GroovyMap && block instanceof Closure) return new GroovyMap([...first, ...contentOfBlock(block)])
  const expected = 'Expected no arguments, a single map, a single closure, or a map and closure as arguments.'
  return contentOfEach(args) ?? raise(JsonException, expected)
}

function rootContent(args: Value[]): Value {
  const [first] = args
  if (args.length === 1 && first instanceof Closure) return contentOfBlock(first)
  if (args.length === 1 && (first instanceof GroovyMap || Array.isArray(first))) return first
  return contentOfEach(args) ?? [...args]
}

declare(BuilderClass, () => [
  constructor(
    'JsonBuilder(Object content = null)',
    'One that holds this.',
    (content?: Value) => new JsonBuilder(content),
  ),
  property('Object content', 'The maps and lists that were built.', (self: JsonBuilder) => self.content),
  method(
    'Object call(Object... content)',
    'Sets the root: a map, a list, a block, or a block for each element.',
    (self: JsonBuilder, args: Value[]) => (self.content = rootContent(args)),
  ),
  method('String toString()', 'The JSON, on one line.', (self: JsonBuilder) => toJson(self.content)),
  method('String toPrettyString()', 'The JSON, indented.', (self: JsonBuilder) => prettyPrint(toJson(self.content))),
  method('Writer writeTo(Writer out)', 'Writes the JSON.', (self: JsonBuilder, out: Writer) => {
    out.write(toJson(self.content))
    return out
  }),
])

declare(StreamingClass, () => [
  constructor(
    'StreamingJsonBuilder(Writer out, Object content = null)',
    'One that writes there.',
    (out: Writer, content: Value = null) => {
      const builder = new StreamingBuilder(out)
      if (content !== null) builder.write(content)
      return builder
    },
  ),
  method(
    'void call(Object... content)',
    'Writes a map, a list, a block, or a block for each element.',
    (self: StreamingBuilder, args: Value[]) => self.write(rootContent(args)),
  ),
])
