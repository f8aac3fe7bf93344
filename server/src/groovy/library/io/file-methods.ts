/** The members that File has in Java. */
import { posix } from 'node:path'
import { isAbsolutePath } from '../../../source/paths'
import { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import { classOf, javaArray, StringClass } from '../../runtime/core-classes'
import {
  abstractMethod,
  constructor,
  declare,
  method,
  property,
  staticMethod,
  staticProperty,
  type Declaration,
} from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import { raiseUnavailable } from '../../runtime/exceptions'
import { currentHost } from '../../runtime/host'
import { instantiate } from '../../runtime/instantiation'
import { compareStrings } from '../../runtime/ordering'
import { functionOf } from '../../runtime/proxies'
import { classInSignature, defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { FileClass, GroovyFile, GroovyPath, joinPaths, Location } from './file'

const FileFilterClass = defineClass('java.io.FileFilter', 'Chooses files.', { form: 'interface' })
const FilenameFilterClass = defineClass('java.io.FilenameFilter', 'Chooses files by name.', { form: 'interface' })
declare(FileFilterClass, () => [abstractMethod('boolean accept(File file)', 'Whether the file counts.')])
declare(FilenameFilterClass, () => [
  abstractMethod('boolean accept(File folder, String name)', 'Whether the file counts.'),
])

export function realPathOf(location: Location): string {
  return currentHost().fileSystem.realPath(location.absolutePath)
}

export function uriOf(location: Location, prefix: string): Value {
  const path = location.rootedPath.replace(/^(?!\/)/, '/') + (location.isFolder ? '/' : '')
  const escaped = path.replace(/[ "#%<>?[\\\]^`{|}]/g, encodeURIComponent)
  return instantiate(classInSignature('java.net.URI', FileClass), [prefix + escaped])
}

export const pathIdentityMembers = (typeName: string): Declaration[] => [
  method('String toString()', 'The path as written.', (self: Location) => self.path),
  method(
    'boolean equals(Object other)',
    'Whether the paths are written alike.',
    (self: Location, other: Value) =>
      other instanceof Location && classOf(other) === classOf(self) && other.path === self.path,
  ),
  method(`int compareTo(${typeName} other)`, 'Orders by path.', (self: Location, other: Location) =>
    compareStrings(self.path, other.path),
  ),
  property('boolean absolute', 'Whether the path starts at a root.', (self: Location) => isAbsolutePath(self.path)),
]

type EntryTest = (entry: Location) => Value

function listFiles(self: Location, test: EntryTest = () => true): Location[] | null {
  const entries = self.children()?.filter((entry) => isTruthy(test(entry)))
  return entries ? javaArray(FileClass, entries) : null
}

function listNames(self: Location, filter?: Value): Value {
  const names = listFiles(self, filter === undefined ? undefined : byName(self, filter))?.map(({ name }) => name)
  return names ? javaArray(StringClass, names) : null
}

function byName(folder: Location, filter: Value): EntryTest {
  return (entry) => functionOf(filter)(folder, entry.name)
}

const exists = (self: Location): boolean => self.status !== undefined

declare(FileClass, () => [
  ...pathIdentityMembers('File'),
  constructor('File(String path)', 'The file at that path.', (path: string) => new GroovyFile(path)),
  constructor(
    'File(String? parent, String child)',
    'A file in a folder.',
    (parent: string | null, child: string) => new GroovyFile(joinPaths(parent === '' ? '/' : (parent ?? ''), child)),
  ),
  constructor(
    'File(File? parent, String child)',
    'A file in a folder.',
    (parent: Location | null, child: string) => new GroovyFile(joinPaths(parent?.path ?? '', child)),
  ),
  staticProperty('String separator', 'A slash, on every system.', () => '/'),
  staticProperty('char separatorChar', 'A slash, on every system.', () => Char.of('/'.charCodeAt(0))),
  staticProperty('String pathSeparator', 'A colon, on every system.', () => ':'),
  ...['createTempFile', 'createTempDir'].map((name) =>
    staticMethod(`File ${name}(Object... names)`, 'Not available: code writes only inside the project.', () =>
      raiseUnavailable('make temporary files'),
    ),
  ),
  method('int hashCode()', 'A hash of the path.', (self: Location) => hashOf(self.path) ^ 1234321),
  property('String name', 'The last name in the path.', (self: Location) => self.name),
  property('String path', 'The path as written.', (self: Location) => self.path),
  property('String parent', 'The path without its last name, or null.', (self: Location) => self.parent?.path ?? null),
  property(
    'File parentFile',
    'The folder that the path names before its last name, or null.',
    (self: Location) => self.parent,
  ),
  property('String absolutePath', 'The path from the root.', (self: Location) => self.rootedPath),
  property('File absoluteFile', 'The file with its path from the root.', (self: Location) => self.at(self.rootedPath)),
  property('String canonicalPath', 'The absolute path without `..` and links.', realPathOf),
  property('File canonicalFile', 'The file with its canonical path.', (self: Location) => self.at(realPathOf(self))),
  property('boolean file', 'Whether it is a file that exists.', (self: Location) => self.isFile),
  property('boolean directory', 'Whether it is a folder that exists.', (self: Location) => self.isFolder),
  property('boolean hidden', 'Whether the name starts with a dot.', (self: Location) => self.name.startsWith('.')),
  method('boolean exists()', 'Whether a file or folder is there.', exists),
  method('boolean canRead()', 'Whether a file or folder is there.', exists),
  method('boolean canWrite()', 'Whether a file or folder is there.', exists),
  method('long length()', 'The number of bytes.', (self: Location) => BigInt(self.status?.size ?? 0)),
  method('long lastModified()', 'When it last changed, in milliseconds since 1970.', (self: Location) =>
    BigInt(Math.floor(self.status?.modified ?? 0)),
  ),
  method(
    'String[] list(FilenameFilter filter = null)',
    'The names in the folder, sorted; null for no folder.',
    listNames,
  ),
  method('File[] listFiles()', 'The entries of the folder, sorted; null for no folder.', (self: Location) =>
    listFiles(self),
  ),
  method(
    'File[] listFiles({File -> Object} test)',
    'The entries that pass the test.',
    (self: Location, test: Closure) =>
      listFiles(self, test.parameterCount === 2 ? byName(self, test) : functionOf(test)),
  ),
  method(
    'File[] listFiles(FileFilter filter)',
    'The entries that the filter accepts.',
    (self: Location, filter: Value) => listFiles(self, functionOf(filter)),
  ),
  method(
    'File[] listFiles(FilenameFilter filter)',
    'The entries that the filter accepts.',
    (self: Location, filter: Value) => listFiles(self, byName(self, filter)),
  ),
  method(
    'boolean mkdir()',
    'Makes the folder, if its parent exists.',
    (self: Location) => (self.parent?.isFolder ?? true) && self.makeFolder(),
  ),
  method('boolean mkdirs()', 'Makes the folder and those that lead to it.', (self: Location) => self.makeFolder()),
  method('boolean createNewFile()', 'Makes an empty file, unless one is there.', (self: Location) => {
    if (exists(self)) return false
    self.write(new Uint8Array())
    return true
  }),
  method('boolean delete()', 'Deletes the file or the empty folder.', (self: Location) => self.delete()),
  method(
    'String relativePath(File target)',
    'The way from this folder to the target.',
    (self: Location, target: Location) => posix.relative(`/${self.absolutePath}`, `/${target.absolutePath}`),
  ),
  method('Path toPath()', 'The same path as a Path.', (self: Location) => new GroovyPath(self.path)),
  method('URI toURI()', 'The `file:` address.', (self: Location) => uriOf(self, 'file:')),
])

FileClass.convert = (value, isExplicit) => (isExplicit && typeof value === 'string' ? new GroovyFile(value) : undefined)
