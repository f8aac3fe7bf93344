import { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import { isInstance, javaArray, Primitive, WritableClass } from '../../runtime/core-classes'
import { constructor, declare, method, property, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf, writtenFormOf } from '../../runtime/display'
import { IOException, raise, IndexOutOfBoundsException } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { instantiate } from '../../runtime/instantiation'
import { classInSignature, defineClass } from '../../runtime/registry'
import { withClass, type Value } from '../../runtime/value'
import { StringWriter, StringWriterClass, Writer, WriterClass } from '../../runtime/writer'
import { formatString } from '../text/format'
import { closingAfter } from './closing'
import type { Location } from './file'
import { Reader, readAllText } from './readers'
import {
  encode,
  FILE_PARAMETERS,
  fileOf,
  FileOutput,
  ForwardingOutput,
  InputStream,
  type OutputStream,
  OutputStreamClass,
} from './streams'

const writer = { extends: WriterClass }
const PrintWriterClass = defineClass('java.io.PrintWriter', 'A writer with print and println.', writer)
const BufferedWriterClass = defineClass('java.io.BufferedWriter', 'A writer that knows lines.', writer)
const StreamWriterClass = defineClass('java.io.OutputStreamWriter', 'Writes text as bytes.', writer)
const FileWriterClass = defineClass('java.io.FileWriter', 'Writes a text file.', { extends: StreamWriterClass })
export const PrintStreamClass = defineClass('java.io.PrintStream', 'A stream with print and println.', {
  extends: OutputStreamClass,
})

class ForwardingWriter extends Writer {
  constructor(
    private readonly target: Writer,
    override readonly groovyClass: GroovyClass,
  ) {
    super()
  }

  write(text: string): void {
    this.target.write(text)
  }

  override flush(): void {
    this.target.flush()
  }

  override close(): void {
    this.target.close()
  }
}

/** Encodes at a flush, so that a pair of surrogates that was written in halves comes out whole. */
export class EncodingWriter extends Writer {
  private pending = ''
  private isClosed = false

  constructor(
    private readonly target: OutputStream,
    private readonly charset?: Value,
    override readonly groovyClass: GroovyClass = BufferedWriterClass,
  ) {
    super()
  }

  write(text: string): void {
    if (this.isClosed) raise(IOException, 'Stream closed')
    this.pending += text
  }

  override flush(): void {
    if (this.pending !== '') this.target.write(encode(this.pending, this.charset))
    this.pending = ''
    this.target.flush()
  }

  override close(): void {
    this.flush()
    this.isClosed = true
  }
}

/** Lets the library write to an instance of a user's own subclass of Writer. */
class UsersWriter extends Writer {
  constructor(private readonly object: Value) {
    super()
  }

  write(text: string): void {
    const characters = text.split('').map((character) => Char.of(character.charCodeAt(0)))
    invoke(this.object, 'write', [javaArray(Primitive.char, characters), 0, text.length])
  }
}

WriterClass.represent = (value) => (value instanceof Writer ? value : new UsersWriter(value))

/** What `<<` does. */
function writeValue(target: Writer, value: Value): Writer {
  if (typeof value === 'string') target.write(value)
  else if (value instanceof Reader || value instanceof InputStream) target.write(readAllText(value))
  else if (isInstance(value, WritableClass)) invoke(value, 'writeTo', [target])
  else target.write(writtenFormOf(value))
  return target
}

function partOf(text: string, start: number, end: number): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end)
  return raise(IndexOutOfBoundsException, `begin ${start}, end ${end}, length ${text.length}`)
}

function printingMembers<Target extends Value>(write: (target: Target, text: string) => void): Declaration[] {
  const writing =
    <Arguments extends unknown[]>(textOf: (...args: Arguments) => string) =>
    (self: Target, ...args: Arguments): Target => {
      write(self, textOf(...args))
      return self
    }
  const printf = writing((pattern: string, values: Value[]) => formatString(pattern, values))
  return [
    method('void print(Object value)', 'Writes the value.', (self: Target, value: Value) =>
      write(self, stringOf(value)),
    ),
    method("void println(Object value = '')", 'Writes the value and a line end.', (self: Target, value: Value = '') =>
      write(self, `${stringOf(value)}\n`),
    ),
    method('Self printf(String pattern, Object... values)', 'Writes the values in a format.', printf),
    method('Self format(String pattern, Object... values)', 'Writes the values in a format.', printf),
    method('Self append(CharSequence? text)', 'Writes the text.', writing(stringOf)),
    method('Self append(char character)', 'Writes the character.', writing(stringOf)),
    method('Self append(CharSequence text, int start, int end)', 'Writes a part of the text.', writing(partOf)),
  ]
}

function writePart(self: Writer, content: Value, offset = 0, length?: number): void {
  const text = stringOf(content)
  self.write(partOf(text, offset, offset + (length ?? text.length)))
}

declare(WriterClass, () => [
  ...printingMembers((self: Writer, text) => self.write(text)),
  method('Self leftShift(Object value)', 'Writes the value.', writeValue),
  method('void write(String text)', 'Writes the text.', (self: Writer, text: string) => self.write(text)),
  method('void write(String text, int offset, int length)', 'Writes a part of the text.', writePart),
  method(
    'void write(char[] characters, int offset = 0, int length = characters.length)',
    'Writes the characters.',
    writePart,
  ),
  method('void write(int code)', 'Writes the character with that code.', (self: Writer, code: number) =>
    self.write(Char.of(code).text),
  ),
  method('void write(char character)', 'Writes the character.', (self: Writer, character: Char) =>
    self.write(character.text),
  ),
  method(
    'void write(Writable content)',
    'Lets the content write itself.',
    (self: Writer, content: Value) => void writeValue(self, content),
  ),
  method('void flush()', 'Passes on what is held back.', (self: Writer) => self.flush()),
  method('void close()', 'Flushes the writer and ends the writing.', (self: Writer) => self.close()),
  method('R withWriter({Self -> R} action)', 'Passes the writer to the closure, then closes it.', closingAfter),
  method(
    'PrintWriter newPrintWriter()',
    'A PrintWriter that writes here.',
    (self: Writer) => new ForwardingWriter(self, PrintWriterClass),
  ),
  method(
    'R withPrintWriter({PrintWriter -> R} action)',
    'Passes a PrintWriter to the closure, then closes it.',
    (self: Writer, action: Closure) => closingAfter(new ForwardingWriter(self, PrintWriterClass), action),
  ),
])

declare(StringWriterClass, () => [
  constructor('StringWriter(int capacity = 16)', 'An empty writer.', () => new StringWriter()),
  method('String toString()', 'The text so far.', (self: StringWriter) => self.text),
  property('StringBuffer buffer', 'A copy of the text so far.', (self: StringWriter) =>
    instantiate(classInSignature('StringBuffer', WriterClass), [self.text]),
  ),
])

declare(BufferedWriterClass, () => [
  constructor(
    'BufferedWriter(Writer target, int size = 8192)',
    'Writes to another writer.',
    (target: Writer) => new ForwardingWriter(target, BufferedWriterClass),
  ),
  method('void newLine()', 'Writes a line end.', (self: Writer) => self.write('\n')),
  method('void writeLine(String line)', 'Writes the text and a line end.', (self: Writer, line: string) =>
    self.write(`${line}\n`),
  ),
])

declare(StreamWriterClass, () => [
  constructor(
    "OutputStreamWriter(OutputStream target, Object charset = 'UTF-8')",
    'Writes text to the stream.',
    (target: OutputStream, charset?: Value) => new EncodingWriter(target, charset, StreamWriterClass),
  ),
])

declare(FileWriterClass, () =>
  FILE_PARAMETERS.flatMap((parameter) => [
    constructor(
      `FileWriter(${parameter}, boolean append = false)`,
      'Opens the file.',
      (file: Location | string, appends?: boolean) =>
        new EncodingWriter(new FileOutput(fileOf(file), appends), undefined, FileWriterClass),
    ),
    constructor(
      `FileWriter(${parameter}, Charset charset, boolean append = false)`,
      'Opens the file, in that encoding.',
      (file: Location | string, charset: Value, appends?: boolean) =>
        new EncodingWriter(new FileOutput(fileOf(file), appends), charset, FileWriterClass),
    ),
  ]),
)

class FlushingWriter extends EncodingWriter {
  override write(text: string): void {
    super.write(text)
    if (text.endsWith('\n')) this.flush()
  }
}

declare(PrintWriterClass, () => [
  constructor(
    'PrintWriter(Writer target, boolean autoFlush = false)',
    'Prints to the writer.',
    (target: Writer) => new ForwardingWriter(target, PrintWriterClass),
  ),
  constructor(
    'PrintWriter(OutputStream target, boolean autoFlush = false)',
    'Prints to the stream.',
    (target: OutputStream, flushes?: boolean) =>
      new (flushes ? FlushingWriter : EncodingWriter)(target, undefined, PrintWriterClass),
  ),
  ...FILE_PARAMETERS.map((parameter) =>
    constructor(
      `PrintWriter(${parameter}, Object charset = 'UTF-8')`,
      'Opens the file.',
      (file: Location | string, charset?: Value) =>
        new EncodingWriter(new FileOutput(fileOf(file)), charset, PrintWriterClass),
    ),
  ),
])

declare(PrintStreamClass, () => [
  ...printingMembers((self: OutputStream, text) => self.write(encode(text))),
  constructor(
    'PrintStream(OutputStream target, boolean autoFlush = false)',
    'Prints to the stream.',
    (target: OutputStream) => withClass(new ForwardingOutput(target), PrintStreamClass),
  ),
])

/** For whatever can be opened as a stream of bytes. */
export function writerMakingMembers<Target>(open: (target: Target) => OutputStream): Declaration[] {
  return Object.entries({ Writer: BufferedWriterClass, PrintWriter: PrintWriterClass }).flatMap(([kind, type]) => {
    const newWriter = (self: Target, charset?: string): Writer => new EncodingWriter(open(self), charset, type)
    return [
      method(`${type.simpleName} new${kind}(String charset = 'UTF-8')`, `A ${kind} that writes here.`, newWriter),
      method(
        `R with${kind}(String charset = 'UTF-8', {${type.simpleName} -> R} action)`,
        `Passes a ${kind} to the closure, then closes it.`,
        (self: Target, charset: string | undefined, action: Closure) => closingAfter(newWriter(self, charset), action),
      ),
    ]
  })
}

declare(OutputStreamClass, () => writerMakingMembers((self: OutputStream) => self))
