import { AutoCloseableClass } from '../../runtime/core-classes'
import { IllegalStateException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

export const BaseStreamClass = defineClass(
  'java.util.stream.BaseStream<T>',
  'Elements that pass through steps, once and on demand.',
  { form: 'interface', implements: [AutoCloseableClass] },
)

function defineStream(declaration: string, documentation: string, element: string): GroovyClass {
  return defineClass(`java.util.stream.${declaration}`, documentation, {
    form: 'interface',
    implements: [[BaseStreamClass, `<${element}>`]],
  })
}

export const StreamClass = defineStream('Stream<T>', 'A stream of objects.', 'T')
export const IntStreamClass = defineStream('IntStream', 'A stream of ints.', 'Integer')
export const LongStreamClass = defineStream('LongStream', 'A stream of longs.', 'Long')
export const DoubleStreamClass = defineStream('DoubleStream', 'A stream of doubles.', 'Double')

export class Stream implements GroovyObject, Iterable<Value> {
  private isUsed = false

  constructor(
    private readonly source: Iterable<Value>,
    readonly groovyClass: GroovyClass,
  ) {}

  /** Hands over the elements, which can be done once. */
  consume(): Iterable<Value> {
    if (this.isUsed) raise(IllegalStateException, 'stream has already been operated upon or closed')
    this.isUsed = true
    return this.source
  }

  /** A stream of what `step` makes of the elements of this one. */
  through(step: (elements: Iterable<Value>) => Iterable<Value>, type = this.groovyClass): Stream {
    const elements = this.consume()
    return new Stream({ [Symbol.iterator]: () => step(elements)[Symbol.iterator]() }, type)
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.consume()[Symbol.iterator]()
  }
}

export function streamOf(elements: Iterable<Value>): Stream {
  return new Stream(elements, StreamClass)
}

export function intStreamOf(elements: Iterable<number>): Stream {
  return new Stream(elements, IntStreamClass)
}
