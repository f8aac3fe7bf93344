import { posix } from 'node:path'
import { isAbsolutePath } from '../../../source/paths'
import { declare, method, property, staticMethod } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { hashOf } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { GroovyIterator } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { GroovyFile, GroovyPath, joinPaths, PathClass } from './file'
import { pathIdentityMembers, realPathOf, uriOf } from './file-methods'

const PathsClass = defineClass('java.nio.file.Paths', 'Makes paths.')

const pathOf = (first: string, more: string[]): GroovyPath => new GroovyPath(joinPaths(first, ...more))

function resolve(base: string, other: Value): GroovyPath {
  const path = stringOf(other)
  return new GroovyPath(isAbsolutePath(path) ? path : joinPaths(base, path))
}

function normalize({ path }: GroovyPath): GroovyPath {
  return new GroovyPath(posix.normalize(path).replace(/^\.\/?$/, ''))
}

function relativize(self: GroovyPath, other: GroovyPath): GroovyPath {
  if (isAbsolutePath(self.path) !== isAbsolutePath(other.path)) {
    raise(IllegalArgumentException, "'other' is different type of Path")
  }
  return new GroovyPath(posix.relative(`/${self.absolutePath}`, `/${other.absolutePath}`))
}

function subpath({ names }: GroovyPath, start: number, end = start + 1): GroovyPath {
  if (start < 0 || end <= start || end > names.length) raise(IllegalArgumentException)
  return new GroovyPath(names.slice(start, end).join('/'))
}

function startsWith({ path }: GroovyPath, other: Value): boolean {
  const start = new GroovyPath(stringOf(other)).path
  return path === start || (start !== '' && path.startsWith(start.replace(/\/?$/, '/')))
}

function endsWith({ path }: GroovyPath, other: Value): boolean {
  const end = new GroovyPath(stringOf(other)).path
  return path === end || path.endsWith(`/${end}`)
}

declare(PathsClass, () => [staticMethod('Path get(String first, String... more)', 'The path of these names.', pathOf)])

declare(PathClass, () => [
  ...pathIdentityMembers('Path'),
  staticMethod('Path of(String first, String... more)', 'The path of these names.', pathOf),
  method('int hashCode()', 'A hash of the path.', (self: GroovyPath) => hashOf(self.path)),
  property('Path fileName', 'The last name, or null for a root.', (self: GroovyPath) =>
    self.path === '/' ? null : self.at(self.name),
  ),
  property('Path parent', 'The path without its last name, or null.', (self: GroovyPath) => self.parent),
  property('Path root', 'The root of an absolute path, or null.', ({ path }: GroovyPath) =>
    isAbsolutePath(path) ? new GroovyPath(path.slice(0, path.indexOf('/') + 1)) : null,
  ),
  property('int nameCount', 'The number of names.', (self: GroovyPath) => self.names.length),
  method('Path getName(int index)', 'The name at that position.', subpath),
  method('Path subpath(int start, int end)', 'The names from `start` to before `end`.', subpath),
  method('Path resolve(Object other)', 'A path or string, taken from this folder.', (self: GroovyPath, other: Value) =>
    resolve(self.path, other),
  ),
  method(
    'Path resolveSibling(Object other)',
    'A path or string, taken from the parent.',
    (self: GroovyPath, other: Value) => resolve(self.parent?.path ?? '', other),
  ),
  method('Path relativize(Path other)', 'The way from here to the other path.', relativize),
  method('Path normalize()', 'The path without needless `.` and `..`.', normalize),
  method('boolean startsWith(Object other)', 'Whether the first names are those of a path or string.', startsWith),
  method('boolean endsWith(Object other)', 'Whether the last names are those of a path or string.', endsWith),
  method('Path toAbsolutePath()', 'The path from the root.', (self: GroovyPath) => self.at(self.rootedPath)),
  method('Path toRealPath()', 'The absolute path without `..` and links.', (self: GroovyPath) =>
    self.at(realPathOf(existing(self))),
  ),
  method('File toFile()', 'The same path as a File.', (self: GroovyPath) => new GroovyFile(self.path)),
  method('URI toUri()', 'The `file:` address.', (self: GroovyPath) => uriOf(self, 'file://')),
  method('Iterator<Path> iterator()', 'Goes through the names.', (self: GroovyPath) => new GroovyIterator(self)),
])

export function existing(path: GroovyPath): GroovyPath {
  return path.status ? path : path.raiseMissing()
}
