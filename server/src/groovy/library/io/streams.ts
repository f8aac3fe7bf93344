/** Streams of bytes. */
import type { Closure } from '../../runtime/closure'
import { constructor, declare, method, property } from '../../runtime/declare'
import { stringOf, writtenFormOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import { withClass, type GroovyObject, type Value } from '../../runtime/value'
import { CloseableClass } from '../../runtime/writer'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { decodeText, encodeText } from '../text/charsets'
import { closingAfter } from './closing'
import { GroovyFile, type Location } from './file'

const abstractStream = { isAbstract: true, implements: [CloseableClass] }
export const InputStreamClass = defineClass('java.io.InputStream', 'A source of bytes.', abstractStream)
export const OutputStreamClass = defineClass('java.io.OutputStream', 'A place to write bytes to.', abstractStream)
const input = { extends: InputStreamClass }
const ByteArrayInputClass = defineClass('java.io.ByteArrayInputStream', 'Reads bytes from an array.', input)
const FileInputClass = defineClass('java.io.FileInputStream', 'Reads the bytes of a file.', input)
const BufferedInputClass = defineClass('java.io.BufferedInputStream', 'Reads another stream.', input)
const output = { extends: OutputStreamClass }
const ByteArrayOutputClass = defineClass('java.io.ByteArrayOutputStream', 'Collects bytes.', output)
const FileOutputClass = defineClass('java.io.FileOutputStream', 'Writes bytes to a file.', output)
const BufferedOutputClass = defineClass('java.io.BufferedOutputStream', 'Writes to another stream.', output)

/** @param charset a name or a Charset; UTF-8 when left out */
export function encode(text: string, charset?: Value): Uint8Array {
  return encodeText(text, stringOf(charset ?? 'UTF-8'))
}

export function decode(bytes: Uint8Array, charset?: Value): string {
  return decodeText(bytes, stringOf(charset ?? 'UTF-8'))
}

export class InputStream implements GroovyObject {
  constructor(
    private unread: Uint8Array,
    readonly groovyClass: GroovyClass = BufferedInputClass,
  ) {}

  get available(): number {
    return this.unread.length
  }

  take(count = Infinity): Uint8Array {
    const taken = this.unread.subarray(0, count)
    this.unread = this.unread.subarray(taken.length)
    return taken
  }

  [Symbol.iterator](): Iterator<Value> {
    return byteArrayOf(this.take())[Symbol.iterator]()
  }
}

export abstract class OutputStream implements GroovyObject {
  readonly groovyClass: GroovyClass = BufferedOutputClass

  abstract write(bytes: Uint8Array): void

  flush(): void {}
}

class ByteCollector extends OutputStream {
  chunks: Uint8Array[] = []

  get bytes(): Uint8Array {
    return Buffer.concat(this.chunks)
  }

  write(bytes: Uint8Array): void {
    this.chunks.push(bytes)
  }
}

/** Holds its bytes until it is flushed, since the host writes only whole files. */
export class FileOutput extends ByteCollector {
  constructor(
    private readonly file: Location,
    appends = false,
  ) {
    super()
    if (!appends || !file.isFile) file.write(new Uint8Array())
  }

  override flush(): void {
    if (this.chunks.length > 0) this.file.append(this.bytes)
    this.chunks = []
  }
}

export class ForwardingOutput extends OutputStream {
  constructor(private readonly target: Pick<OutputStream, 'write' | 'flush'>) {
    super()
  }

  write(bytes: Uint8Array): void {
    this.target.write(bytes)
  }

  override flush(): void {
    this.target.flush()
  }
}

/** What `<<` writes for a value: bytes as they are, anything else as text. */
export function contentOf(value: Value, charset?: Value): Uint8Array {
  if (value instanceof InputStream) return value.take()
  const isBytes = Array.isArray(value) && (value as Partial<GroovyObject>).groovyClass?.name === 'byte[]'
  return isBytes ? bytesOf(value) : encode(writtenFormOf(value), charset)
}

function readInto(self: InputStream, buffer: Value[], offset = 0, length = buffer.length): number {
  const bytes = byteArrayOf(self.take(length))
  bytes.forEach((byte, index) => (buffer[offset + index] = byte))
  return bytes.length === 0 && length > 0 ? -1 : bytes.length
}

const remainingBytes = (self: InputStream): Value[] => byteArrayOf(self.take())

declare(InputStreamClass, () => [
  method('int read()', 'The next byte, from 0 to 255, or -1 at the end.', (self: InputStream) => self.take(1)[0] ?? -1),
  method(
    'int read(byte[] buffer, int offset = 0, int length = buffer.length)',
    'Fills the array; gives the count, or -1 at the end.',
    readInto,
  ),
  method('byte[] readAllBytes()', 'All the bytes that are left.', remainingBytes),
  property('byte[] bytes', 'All the bytes that are left.', remainingBytes),
  method('byte[] readNBytes(int count)', 'The next bytes.', (self: InputStream, count: number) =>
    byteArrayOf(self.take(count)),
  ),
  method('int available()', 'The number of bytes that are left.', (self: InputStream) => self.available),
  method('long skip(long count)', 'Passes over bytes.', (self: InputStream, count: bigint) =>
    BigInt(self.take(Number(count)).length),
  ),
  method(
    'long transferTo(OutputStream target)',
    'Writes the rest to a stream.',
    (self: InputStream, target: OutputStream) => {
      const bytes = self.take()
      target.write(bytes)
      return BigInt(bytes.length)
    },
  ),
  method(
    'void eachByte({Byte -> void} action)',
    'Calls the closure with each byte.',
    (self: InputStream, action: Closure) => {
      for (const byte of self) action.call(byte)
    },
  ),
  method('R withStream({Self -> R} action)', 'Passes the stream to the closure, then closes it.', closingAfter),
  method('void close()', 'Ends the reading.', (self: InputStream) => void self.take()),
])

declare(OutputStreamClass, () => [
  method('void write(int value)', 'Writes one byte.', (self: OutputStream, value: number) =>
    self.write(Uint8Array.of(value)),
  ),
  method(
    'void write(byte[] bytes, int offset = 0, int length = bytes.length)',
    'Writes bytes.',
    (self: OutputStream, bytes: Value[], offset = 0, length = bytes.length) =>
      self.write(bytesOf(bytes).subarray(offset, offset + length)),
  ),
  method(
    'Self leftShift(Object content)',
    'Writes bytes, a stream or a text.',
    (self: OutputStream, content: Value) => {
      self.write(contentOf(content))
      self.flush()
      return self
    },
  ),
  method('R withStream({Self -> R} action)', 'Passes the stream to the closure, then closes it.', closingAfter),
  method('void flush()', 'Passes on what is held back.', (self: OutputStream) => self.flush()),
  method('void close()', 'Flushes the stream and ends the writing.', (self: OutputStream) => self.flush()),
])

declare(ByteArrayInputClass, () => [
  constructor(
    'ByteArrayInputStream(byte[] bytes)',
    'A stream of these bytes.',
    (bytes: Value[]) => new InputStream(bytesOf(bytes), ByteArrayInputClass),
  ),
])
declare(BufferedInputClass, () => [
  constructor(
    'BufferedInputStream(InputStream source)',
    'Reads the stream.',
    (source: InputStream) => new InputStream(source.take()),
  ),
])
declare(BufferedOutputClass, () => [
  constructor(
    'BufferedOutputStream(OutputStream target)',
    'Writes to the stream.',
    (target: OutputStream) => new ForwardingOutput(target),
  ),
])

/** The two ways in which a constructor takes a file: as a File, and as its path. */
export const FILE_PARAMETERS = ['File file', 'String path']

export function fileOf(file: Location | string): Location {
  return typeof file === 'string' ? new GroovyFile(file) : file
}

declare(FileInputClass, () =>
  FILE_PARAMETERS.map((parameter) =>
    constructor(
      `FileInputStream(${parameter})`,
      'Opens the file.',
      (file: Location | string) => new InputStream(fileOf(file).read(), FileInputClass),
    ),
  ),
)
declare(FileOutputClass, () =>
  FILE_PARAMETERS.map((parameter) =>
    constructor(
      `FileOutputStream(${parameter}, boolean append = false)`,
      'Opens the file.',
      (file: Location | string, appends?: boolean) => withClass(new FileOutput(fileOf(file), appends), FileOutputClass),
    ),
  ),
)

declare(ByteArrayOutputClass, () => [
  constructor('ByteArrayOutputStream(int capacity = 32)', 'An empty collector.', () =>
    withClass(new ByteCollector(), ByteArrayOutputClass),
  ),
  method('byte[] toByteArray()', 'The bytes so far.', (self: ByteCollector) => byteArrayOf(self.bytes)),
  method(
    "String toString(Object charset = 'UTF-8')",
    'The bytes so far, as text.',
    (self: ByteCollector, charset?: Value) => decode(self.bytes, charset),
  ),
  method('int size()', 'The number of bytes so far.', (self: ByteCollector) => self.bytes.length),
  method('void reset()', 'Drops the bytes so far.', (self: ByteCollector) => void self.chunks.splice(0)),
  method(
    'void writeTo(OutputStream target)',
    'Writes the bytes to a stream.',
    (self: ByteCollector, target: OutputStream) => target.write(self.bytes),
  ),
])
