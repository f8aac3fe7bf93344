/** Readers, and the methods for text and lines that files, paths and input streams share with them. */
import { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import { constructor, declare, method, property, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { IOException, raise, raiseUnavailable } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf, GroovyIterator } from '../../runtime/iteration'
import { getProperty } from '../../runtime/properties'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { GroovyObject, Value } from '../../runtime/value'
import { CloseableClass, type Writer } from '../../runtime/writer'
import { Url, UrlClass } from '../text/net/url'
import { closingAfter } from './closing'
import { FileClass, GroovyFile, Location, PathClass } from './file'
import { decode, FILE_PARAMETERS, fileOf, InputStream, InputStreamClass } from './streams'

const ReaderClass = defineClass('java.io.Reader', 'A source of text.', {
  isAbstract: true,
  implements: [CloseableClass],
})
const reader = { extends: ReaderClass }
const StringReaderClass = defineClass('java.io.StringReader', 'Reads a string.', reader)
const BufferedReaderClass = defineClass('java.io.BufferedReader', 'Reads text line by line.', reader)
const StreamReaderClass = defineClass('java.io.InputStreamReader', 'Reads bytes as text.', reader)
const FileReaderClass = defineClass('java.io.FileReader', 'Reads a text file.', { extends: StreamReaderClass })

export class Reader implements GroovyObject {
  isClosed = false
  private position = 0

  constructor(
    private readonly text: string,
    readonly groovyClass: GroovyClass = BufferedReaderClass,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length
  }

  take(count = Infinity): string {
    if (this.isClosed) raise(IOException, 'Stream closed')
    const taken = this.text.slice(this.position, this.position + count)
    this.position += taken.length
    return taken
  }

  readLine(): string | null {
    const line = /([^\r\n]*)(?:\r\n?|\n|$)/y
    line.lastIndex = this.position
    const [whole, content] = line.exec(this.text) ?? ['', '']
    return this.take(whole.length) === '' ? null : content
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let line = this.readLine(); line !== null; line = this.readLine()) yield line
  }
}

/** The text of a File, Path, Reader, InputStream, string or anything else that has a `text`. */
export function readAllText(source: Value, charset?: Value): string {
  if (typeof source === 'string') return source
  if (source instanceof Reader) return source.take()
  if (source instanceof InputStream) return decode(source.take(), charset)
  if (source instanceof Location) return decode(source.read(), charset)
  if (source instanceof Url) return readAllText(fileAt(source), charset)
  return stringOf(getProperty(source, 'text'))
}

function fileAt(url: Url): GroovyFile {
  if (url.protocol !== 'file') raiseUnavailable(`read ${url.toString()} from the network`)
  const path = decodeURIComponent(url.address.path.replace(/%(?![\da-f]{2})/gi, '%25'))
  // On Windows, `file:/C:/site` is `C:/site`.
  return new GroovyFile(path.replace(/^\/(?=[a-z]:)/i, ''))
}

export function newReader(source: Value, charset?: Value): Reader {
  return source instanceof Reader ? source : new Reader(readAllText(source, charset))
}

export function linesOf(source: Value, charset?: Value): string[] {
  return [...newReader(source, charset)]
}

export function streamOf(elements: Value[]): Value {
  return invoke(elements, 'stream', [])
}

function eachLine(lines: string[], firstLine: number, action: Closure): Value {
  const takesNumber = action.parameterCount === 2
  const results = lines.map((line, index) => (takesNumber ? action.call(line, firstLine + index) : action.call(line)))
  return results.at(-1) ?? null
}

function splitEachLine(self: Value, separator: Value, action: Closure): Value {
  const fieldsOf = (line: string): Value[] => [...arrayOf(invoke(line, 'split', [stringOf(separator)]))]
  return (
    linesOf(self)
      .map((line) => action.call(fieldsOf(line)))
      .at(-1) ?? null
  )
}

function filterLines(self: Value, test: Closure): string {
  return linesOf(self)
    .filter((line) => isTruthy(test.call(line)))
    .map((line) => `${line}\n`)
    .join('')
}

const textMembers = (): Declaration[] => [
  property('String text', 'All the text.', (self: Value) => readAllText(self)),
  method('List<String> readLines()', 'All the lines, without their ends.', linesOf),
  method(
    'R eachLine(int firstLine = 1, {String, Integer -> R} action)',
    'Calls the closure with each line and its number.',
    (self: Value, firstLine: number | undefined, action: Closure) => eachLine(linesOf(self), firstLine ?? 1, action),
  ),
  method(
    'R splitEachLine(Object separator, {List<String> -> R} action)',
    'Calls the closure with each line, split at a regular expression.',
    splitEachLine,
  ),
  method('String filterLine({String -> Object} test)', 'The lines that pass the test.', filterLines),
  method(
    'void filterLine(Writer target, {String -> Object} test)',
    'Writes the lines that pass the test.',
    (self: Value, target: Writer, test: Closure) => {
      target.write(filterLines(self, test))
      target.flush()
    },
  ),
  method(
    "R withReader(String charset = 'UTF-8', {BufferedReader -> R} action)",
    'Passes a reader to the closure, then closes it.',
    (self: Value, charset: string | undefined, action: Closure) => closingAfter(newReader(self, charset), action),
  ),
]

const decodingMembers = (): Declaration[] => [
  ...textMembers(),
  method('String getText(String charset)', 'All the text, in that encoding.', readAllText),
  method('List<String> readLines(String charset)', 'All the lines, in that encoding.', linesOf),
  method(
    'R eachLine(String charset, int firstLine = 1, {String, Integer -> R} action)',
    'Calls the closure with each line, in that encoding.',
    (self: Value, charset: string, firstLine: number | undefined, action: Closure) =>
      eachLine(linesOf(self, charset), firstLine ?? 1, action),
  ),
  method("BufferedReader newReader(String charset = 'UTF-8')", 'A reader of the text.', newReader),
]

for (const source of [FileClass, PathClass, InputStreamClass, UrlClass]) declare(source, decodingMembers)

declare(FileClass, () => [
  method('Iterator<String> iterator()', 'Goes through the lines.', (self: Value) => new GroovyIterator(linesOf(self))),
])

function readInto(self: Reader, buffer: Value[], offset = 0, length = buffer.length): number {
  const text = self.take(length)
  for (let index = 0; index < text.length; index++) buffer[offset + index] = Char.of(text.charCodeAt(index))
  return text === '' && length > 0 ? -1 : text.length
}

declare(ReaderClass, () => [
  ...textMembers(),
  method(
    'int read()',
    'The code of the next character, or -1 at the end.',
    (self: Reader) => self.take(1).codePointAt(0) ?? -1,
  ),
  method(
    'int read(char[] buffer, int offset = 0, int length = buffer.length)',
    'Fills the array; gives the count, or -1 at the end.',
    readInto,
  ),
  method('String readLine()', 'The next line, or null at the end.', (self: Reader) => self.readLine()),
  method('Stream<String> lines()', 'The lines that are left.', (self: Reader) => streamOf([...self])),
  method('Iterator<String> iterator()', 'Goes through the lines.', (self: Reader) => new GroovyIterator(self)),
  method('boolean ready()', 'Whether there is more to read.', (self: Reader) => !self.isAtEnd),
  method('long skip(long count)', 'Passes over characters.', (self: Reader, count: bigint) =>
    BigInt(self.take(Number(count)).length),
  ),
  method('long transferTo(Writer target)', 'Writes the rest to a writer.', (self: Reader, target: Writer) => {
    const text = self.take()
    target.write(text)
    return BigInt(text.length)
  }),
  method(
    'void transformLine(Writer target, {String -> Object} transform)',
    'Writes what the closure makes of each line.',
    (self: Reader, target: Writer, transform: Closure) => {
      for (const line of self) {
        const result = transform.call(line)
        if (result !== null) target.write(`${stringOf(result)}\n`)
      }
      target.close()
    },
  ),
  method('void close()', 'Ends the reading.', (self: Reader) => void (self.isClosed = true)),
])

declare(StringReaderClass, () => [
  constructor(
    'StringReader(String text)',
    'A reader of the text.',
    (text: string) => new Reader(text, StringReaderClass),
  ),
])
declare(BufferedReaderClass, () => [
  constructor(
    'BufferedReader(Reader source, int size = 8192)',
    'Reads another reader.',
    (source: Reader) => new Reader(source.take()),
  ),
])
declare(StreamReaderClass, () => [
  constructor(
    "InputStreamReader(InputStream source, Object charset = 'UTF-8')",
    'Reads the stream as text.',
    (source: InputStream, charset?: Value) => new Reader(readAllText(source, charset), StreamReaderClass),
  ),
])
declare(FileReaderClass, () =>
  FILE_PARAMETERS.map((parameter) =>
    constructor(
      `FileReader(${parameter}, Object charset = 'UTF-8')`,
      'Opens the file.',
      (file: Location | string, charset?: Value) => new Reader(readAllText(fileOf(file), charset), FileReaderClass),
    ),
  ),
)
