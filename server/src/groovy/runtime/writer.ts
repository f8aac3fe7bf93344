import { AutoCloseableClass } from './core-classes'
import type { GroovyClass } from './groovy-class'
import { defineClass } from './registry'
import type { GroovyObject } from './value'

export const CloseableClass = defineClass('java.io.Closeable', 'Has to be closed after use.', {
  form: 'interface',
  implements: [AutoCloseableClass],
})
export const AppendableClass = defineClass('java.lang.Appendable', 'Takes text at its end.', { form: 'interface' })
export const WriterClass = defineClass('java.io.Writer', 'A place to write text to.', {
  isAbstract: true,
  implements: [AppendableClass, CloseableClass],
})
export const StringWriterClass = defineClass('java.io.StringWriter', 'A writer that collects a string.', {
  extends: WriterClass,
})

/** The JavaScript form of every Writer. */
export abstract class Writer implements GroovyObject {
  readonly groovyClass: GroovyClass = WriterClass

  abstract write(text: string): void

  flush(): void {}

  close(): void {
    this.flush()
  }
}

export class StringWriter extends Writer {
  override readonly groovyClass: GroovyClass = StringWriterClass
  text = ''

  write(text: string): void {
    this.text += text
  }
}
