/** Groovy's methods for the content of a File or a Path. Those that read text are in `readers.ts`. */
import type { Closure } from '../../runtime/closure'
import { declare, method, property, type Declaration } from '../../runtime/declare'
import type { Value } from '../../runtime/value'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { closingAfter } from './closing'
import { FileClass, Location, PathClass } from './file'
import { Reader } from './readers'
import { contentOf, encode, FileOutput, InputStream } from './streams'
import { EncodingWriter, writerMakingMembers } from './writers'

function append(self: Location, content: Value, charset?: string): void {
  if (content instanceof Location) self.append(content.read())
  else self.append(contentOf(content instanceof Reader ? content.take() : content, charset))
}

const write = (self: Location, text: string, charset?: string): void => self.write(encode(text, charset))
const readBytes = (self: Location): Value[] => byteArrayOf(self.read())

const members = (): Declaration[] => [
  ...writerMakingMembers((self: Location) => new FileOutput(self)),
  property('byte[] bytes', 'The content.', readBytes, (self: Location, bytes: Value[]) => self.write(bytesOf(bytes))),
  method('byte[] readBytes()', 'The content.', readBytes),
  method(
    'void eachByte({Byte -> void} action)',
    'Calls the closure with each byte.',
    (self: Location, action: Closure) => {
      for (const byte of readBytes(self)) action.call(byte)
    },
  ),
  method('long size()', 'The number of bytes.', (self: Location) => BigInt(self.status?.size ?? 0)),
  method("void setText(String text, String charset = 'UTF-8')", 'Replaces the content.', write),
  method("void write(String text, String charset = 'UTF-8')", 'Replaces the content.', write),
  method("void append(Object content, String charset = 'UTF-8')", 'Adds text or bytes at the end.', append),
  method('Self leftShift(Object content)', 'Adds text or bytes at the end.', (self: Location, content: Value) => {
    append(self, content)
    return self
  }),
  method(
    "BufferedWriter newWriter(String charset = 'UTF-8', boolean append)",
    'A writer that replaces the content or adds to it.',
    (self: Location, charset: string | undefined, appends: boolean) =>
      new EncodingWriter(new FileOutput(self, appends), charset),
  ),
  method(
    "R withWriterAppend(String charset = 'UTF-8', {BufferedWriter -> R} action)",
    'Passes the closure a writer that adds at the end, then closes it.',
    (self: Location, charset: string | undefined, action: Closure) =>
      closingAfter(new EncodingWriter(new FileOutput(self, true), charset), action),
  ),
  method('InputStream newInputStream()', 'A stream of the content.', (self: Location) => new InputStream(self.read())),
  method(
    'OutputStream newOutputStream()',
    'A stream that replaces the content.',
    (self: Location) => new FileOutput(self),
  ),
  method(
    'R withInputStream({InputStream -> R} action)',
    'Passes a stream of the content to the closure, then closes it.',
    (self: Location, action: Closure) => closingAfter(new InputStream(self.read()), action),
  ),
  method(
    'R withOutputStream({OutputStream -> R} action)',
    'Passes the closure a stream that replaces the content, then closes it.',
    (self: Location, action: Closure) => closingAfter(new FileOutput(self), action),
  ),
  method('Self createParentDirectories()', 'Makes the folders that lead here.', (self: Location) => {
    self.makeParentFolder()
    return self
  }),
  method(
    'boolean deleteDir()',
    'Deletes the folder with all that is in it.',
    (self: Location) => !self.isFile && self.deleteWithContent(),
  ),
  method('boolean renameTo(String path)', 'Moves the file or folder.', (self: Location, path: string) =>
    rename(self, self.at(path)),
  ),
  method('boolean renameTo(File target)', 'Moves the file or folder.', rename),
]

function rename(self: Location, target: Location): boolean {
  if (!self.status || target.children()?.length) return false
  self.moveTo(target)
  return true
}

for (const type of [FileClass, PathClass]) declare(type, members)
