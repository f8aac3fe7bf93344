/** The everyday part of java.nio.file.Files. */
import { IterableClass } from '../../runtime/core-classes'
import { declare, method, staticMethod } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { defineEnum, type EnumConstant } from '../../runtime/enums'
import { defineException, IOException, raise } from '../../runtime/exceptions'
import { arrayOf } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import { withClass, type Value } from '../../runtime/value'
import { CloseableClass } from '../../runtime/writer'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import type { GroovyPath } from './file'
import { descendantsOf, entriesOf } from './folder-walks'
import { fitsGlob } from './path-matchers'
import { existing } from './path-methods'
import { linesOf, newReader, readAllText, streamOf } from './readers'
import { encode, FileOutput, InputStream } from './streams'
import { EncodingWriter } from './writers'

const FilesClass = defineClass('java.nio.file.Files', 'Reads, writes and lists what a Path names.')
const DirectoryStreamClass = defineClass('java.nio.file.DirectoryStream<T>', 'The entries of a folder.', {
  implements: [[IterableClass, '<T>'], CloseableClass],
})
const AlreadyExistsException = defineException(
  'java.nio.file.FileAlreadyExistsException',
  IOException,
  'A file is in the way.',
)
const NotEmptyException = defineException(
  'java.nio.file.DirectoryNotEmptyException',
  IOException,
  'A folder still has entries.',
)
defineEnum('java.nio.file.StandardCopyOption', 'How a file is copied.', [
  'REPLACE_EXISTING',
  'COPY_ATTRIBUTES',
  'ATOMIC_MOVE',
])
defineEnum('java.nio.file.StandardOpenOption', 'How a file is opened.', [
  'READ',
  'WRITE',
  'APPEND',
  'TRUNCATE_EXISTING',
  'CREATE',
  'CREATE_NEW',
])

function vacant(path: GroovyPath): GroovyPath {
  return path.status ? raise(AlreadyExistsException, path.path) : path
}

function hasOption(options: Value[], name: string): boolean {
  return options.some((option) => (option as Partial<EnumConstant> | null)?.name === name && isOption(option))
}

function isOption(value: Value): boolean {
  return typeof value === 'object' && value !== null && 'enumClass' in value
}

/** Java takes an optional Charset before the options. */
function charsetAmong(options: Value[]): Value | undefined {
  return options.find((option) => !isOption(option))
}

function open(path: GroovyPath, options: Value[]): FileOutput {
  return new FileOutput(hasOption(options, 'CREATE_NEW') ? vacant(path) : path, hasOption(options, 'APPEND'))
}

function write(path: GroovyPath, content: Uint8Array, options: Value[]): GroovyPath {
  const output = open(path, options)
  output.write(content)
  output.flush()
  return path
}

function transfer(action: (source: GroovyPath, target: GroovyPath) => unknown) {
  return (source: GroovyPath, target: GroovyPath, options: Value[]): GroovyPath => {
    action(existing(source), hasOption(options, 'REPLACE_EXISTING') ? target : vacant(target))
    return target
  }
}

function deleteIfExists(path: GroovyPath): boolean {
  return path.status !== undefined && (path.delete() || raise(NotEmptyException, path.path))
}

function makeFolder(path: GroovyPath): GroovyPath {
  if (!path.isFolder) vacant(path).makeFolder()
  return path
}

declare(FilesClass, () => [
  staticMethod(
    'boolean exists(Path path)',
    'Whether something is there.',
    (path: GroovyPath) => path.status !== undefined,
  ),
  staticMethod(
    'boolean notExists(Path path)',
    'Whether nothing is there.',
    (path: GroovyPath) => path.status === undefined,
  ),
  staticMethod(
    'boolean isReadable(Path path)',
    'Whether something is there.',
    (path: GroovyPath) => path.status !== undefined,
  ),
  staticMethod('boolean isDirectory(Path path)', 'Whether a folder is there.', (path: GroovyPath) => path.isFolder),
  staticMethod('boolean isRegularFile(Path path)', 'Whether a file is there.', (path: GroovyPath) => path.isFile),
  staticMethod('long size(Path path)', 'The number of bytes.', (path: GroovyPath) =>
    BigInt(path.status?.size ?? path.raiseMissing()),
  ),
  staticMethod('String readString(Path path, Charset charset = UTF_8)', 'The text of the file.', readAllText),
  staticMethod('List<String> readAllLines(Path path, Charset charset = UTF_8)', 'The lines of the file.', linesOf),
  staticMethod(
    'Stream<String> lines(Path path, Charset charset = UTF_8)',
    'The lines of the file.',
    (path: GroovyPath, charset?: Value) => streamOf(linesOf(path, charset)),
  ),
  staticMethod('byte[] readAllBytes(Path path)', 'The content of the file.', (path: GroovyPath) =>
    byteArrayOf(path.read()),
  ),
  staticMethod(
    'BufferedReader newBufferedReader(Path path, Charset charset = UTF_8)',
    'A reader of the file.',
    newReader,
  ),
  staticMethod(
    'InputStream newInputStream(Path path)',
    'A stream of the content.',
    (path: GroovyPath) => new InputStream(path.read()),
  ),
  staticMethod('OutputStream newOutputStream(Path path, Object... options)', 'A stream to the file.', open),
  staticMethod(
    'BufferedWriter newBufferedWriter(Path path, Object... options)',
    'A writer to the file.',
    (path: GroovyPath, options: Value[]) => new EncodingWriter(open(path, options), charsetAmong(options)),
  ),
  staticMethod(
    'Path writeString(Path path, CharSequence text, Object... options)',
    'Writes the text.',
    (path: GroovyPath, text: string, options: Value[]) => write(path, encode(text, charsetAmong(options)), options),
  ),
  staticMethod(
    'Path write(Path path, byte[] bytes, Object... options)',
    'Writes the bytes.',
    (path: GroovyPath, bytes: Value[], options: Value[]) => write(path, bytesOf(bytes), options),
  ),
  staticMethod(
    'Path write(Path path, Iterable<CharSequence> lines, Object... options)',
    'Writes the lines.',
    (path: GroovyPath, lines: Value, options: Value[]) => {
      const text = arrayOf(lines)
        .map((line) => `${stringOf(line)}\n`)
        .join('')
      return write(path, encode(text, charsetAmong(options)), options)
    },
  ),
  staticMethod('Stream<Path> list(Path folder)', 'The entries of the folder, sorted.', (folder: GroovyPath) =>
    streamOf(entriesOf(folder)),
  ),
  staticMethod(
    'Stream<Path> walk(Path start, int maxDepth = Integer.MAX_VALUE)',
    'The path and all that is below it, sorted.',
    (start: GroovyPath, depth?: number) => streamOf([start, ...(start.isFile ? [] : descendantsOf(start, depth))]),
  ),
  staticMethod(
    "DirectoryStream<Path> newDirectoryStream(Path folder, String glob = '*')",
    'The entries of the folder whose names fit, sorted.',
    (folder: GroovyPath, glob = '*') =>
      withClass(
        entriesOf(folder).filter(({ name }) => fitsGlob(name, glob)),
        DirectoryStreamClass,
      ),
  ),
  staticMethod('Path createDirectories(Path folder)', 'Makes the folder and those that lead to it.', makeFolder),
  staticMethod('Path createDirectory(Path folder)', 'Makes a folder that is not there yet.', (folder: GroovyPath) =>
    makeFolder(vacant(folder)),
  ),
  staticMethod('Path createFile(Path path)', 'Makes an empty file that is not there yet.', (path: GroovyPath) =>
    write(vacant(path), new Uint8Array(), []),
  ),
  staticMethod(
    'Path copy(Path source, Path target, StandardCopyOption... options)',
    'Copies a file, or a folder without its content.',
    transfer((source, target) => (source.isFolder ? target.makeFolder() : target.write(source.read()))),
  ),
  staticMethod(
    'Path move(Path source, Path target, StandardCopyOption... options)',
    'Moves a file or folder.',
    transfer((source, target) => source.moveTo(target)),
  ),
  staticMethod(
    'void delete(Path path)',
    'Deletes a file or an empty folder.',
    (path: GroovyPath) => void deleteIfExists(existing(path)),
  ),
  staticMethod(
    'boolean deleteIfExists(Path path)',
    'Deletes a file or an empty folder, if it is there.',
    deleteIfExists,
  ),
])

declare(DirectoryStreamClass, () => [method('void close()', 'Has no effect: the folder has been read.', () => {})])
