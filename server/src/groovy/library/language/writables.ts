import { WritableClass } from '../../runtime/core-classes'
import { abstractMethod, declare, method } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'
import { StringWriter, type Writer } from '../../runtime/writer'

const LazyWritableClass = defineClass('groovy.lang.LazyWritable', 'Text that is computed whenever it is written.', {
  implements: [WritableClass],
})

interface LazyWritable extends GroovyObject {
  writeTo(out: Writer): void
}

export function writableOf(writeTo: (out: Writer) => void): GroovyObject {
  const writable: LazyWritable = { groovyClass: LazyWritableClass, writeTo }
  return writable
}

declare(WritableClass, () => [abstractMethod('Writer writeTo(Writer out)', 'Writes it, and gives the writer.')])

declare(LazyWritableClass, () => [
  method('Writer writeTo(Writer out)', 'Writes it, and gives the writer.', (self: LazyWritable, out: Writer) => {
    self.writeTo(out)
    out.flush()
    return out
  }),
  method('String toString()', 'What it writes.', (self: LazyWritable) => {
    const out = new StringWriter()
    self.writeTo(out)
    return out.text
  }),
])
