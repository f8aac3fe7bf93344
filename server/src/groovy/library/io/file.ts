/** What File and Path share: a path as written, and the reading and writing of what it names. */
import type { FileStatus } from '../../../source/file-system'
import { fromSystemPath, isAbsolutePath, nameOf, parentOf, resolvePath } from '../../../source/paths'
import { ComparableClass, IterableClass, SerializableClass } from '../../runtime/core-classes'
import { defineException, IOException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { currentHost } from '../../runtime/host'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'

export const FileClass = defineClass('java.io.File', 'The path of a file or folder, from the project if relative.', {
  implements: [ComparableClass, SerializableClass],
})
export const PathClass = defineClass('java.nio.file.Path', 'The path of a file or folder, as a row of names.', {
  form: 'interface',
  implements: [ComparableClass, [IterableClass, '<Path>']],
})
const FileNotFoundException = defineException('java.io.FileNotFoundException', IOException, 'A file cannot be opened.')
const NoSuchFileException = defineException('java.nio.file.NoSuchFileException', IOException, 'No such file.')

export abstract class Location implements GroovyObject {
  abstract readonly groovyClass: GroovyClass
  /** As written, but with single `/` between its names and none at its end. */
  readonly path: string

  constructor(path: string) {
    const slashed = process.platform === 'win32' ? path.replaceAll('\\', '/') : path
    this.path = slashed.replace(/(?<=.)\/{2,}/g, '/').replace(/(?<=[^:])\/$/, '')
  }

  /** Another of the same class. */
  abstract at(path: string): Location

  abstract raiseMissing(): never

  get absolutePath(): string {
    return resolvePath(currentHost().root, isAbsolutePath(this.path) ? fromSystemPath(this.path) : this.path)
  }

  /** Absolute, but with its `.` and `..` kept, as Java has it. */
  get rootedPath(): string {
    return isAbsolutePath(this.path) ? this.path : joinPaths(currentHost().root, this.path)
  }

  get name(): string {
    return nameOf(this.path)
  }

  get parent(): Location | null {
    if (this.name === '' || this.name === this.path) return null
    return this.at(this.path.slice(0, -this.name.length))
  }

  get status(): FileStatus | undefined {
    return currentHost().fileSystem.status(this.absolutePath)
  }

  get isFolder(): boolean {
    return this.status?.kind === 'folder'
  }

  get isFile(): boolean {
    return this.status?.kind === 'file'
  }

  /** Sorted by name; `undefined` when this is no folder. */
  children(): Location[] | undefined {
    const entries = currentHost().fileSystem.list(this.absolutePath)
    return entries?.map(({ name }) => this.at(joinPaths(this.path, name)))
  }

  read(): Uint8Array {
    return currentHost().fileSystem.readBytes(this.absolutePath) ?? this.raiseMissing()
  }

  write(content: Uint8Array): void {
    if (this.isFolder) raise(FileNotFoundException, `${this.path} (Is a directory)`)
    currentHost().writeFile(this.absolutePath, content)
  }

  append(content: Uint8Array): void {
    this.write(this.isFile ? Buffer.concat([this.read(), content]) : content)
  }

  /** Whether it was made, which it is not where something is in the way. */
  makeFolder(): boolean {
    if (this.status) return false
    currentHost().makeFolder(this.absolutePath)
    return true
  }

  makeParentFolder(): void {
    this.at(parentOf(this.absolutePath)).makeFolder()
  }

  /** Whether it was deleted, which a folder is only when it is empty. */
  delete(): boolean {
    if (!this.status || this.children()?.length) return false
    currentHost().deleteFile(this.absolutePath)
    return true
  }

  /** A link to a folder is deleted itself, and what it leads to is left alone. */
  deleteWithContent(): boolean {
    if (!this.isLink) for (const child of this.children() ?? []) child.deleteWithContent()
    if (this.status) currentHost().deleteFile(this.absolutePath)
    return true
  }

  moveTo(target: Location): void {
    if (target.absolutePath === this.absolutePath) return
    if (target.absolutePath.startsWith(`${this.absolutePath}/`)) {
      raise(IOException, `${this.path} cannot be moved into itself.`)
    }
    this.copyTo(target)
    this.deleteWithContent()
  }

  private copyTo(target: Location): void {
    const children = this.children()
    if (!children) return target.write(this.read())
    target.makeFolder()
    for (const child of children) child.copyTo(target.at(joinPaths(target.path, child.name)))
  }

  private get isLink(): boolean {
    const { fileSystem } = currentHost()
    const path = this.absolutePath
    return fileSystem.realPath(path) !== resolvePath(fileSystem.realPath(parentOf(path)), nameOf(path))
  }
}

export class GroovyFile extends Location {
  readonly groovyClass: GroovyClass = FileClass

  at(path: string): GroovyFile {
    return new GroovyFile(path)
  }

  raiseMissing(): never {
    const reason = this.isFolder ? 'Is a directory' : 'No such file or directory'
    return raise(FileNotFoundException, `${this.path} (${reason})`)
  }
}

export class GroovyPath extends Location {
  readonly groovyClass: GroovyClass = PathClass

  at(path: string): GroovyPath {
    return new GroovyPath(path)
  }

  raiseMissing(): never {
    return this.isFolder ? raise(IOException, 'Is a directory') : raise(NoSuchFileException, this.path)
  }

  get names(): string[] {
    return this.path === '' ? [''] : this.path.split('/').filter((name) => name !== '')
  }

  *[Symbol.iterator](): Iterator<GroovyPath> {
    for (const name of this.names) yield new GroovyPath(name)
  }
}

export function joinPaths(...paths: string[]): string {
  return paths
    .filter((path) => path !== '')
    .reduce((joined, path) => (joined === '' ? path : `${joined.replace(/\/$/, '')}/${path.replace(/^\//, '')}`), '')
}
