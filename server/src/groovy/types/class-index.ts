/** The classes that code can name: the library's, and those of the class path, read but not compiled. */
import '../scripting'
import { ReadError, type FileSystem } from '../../source/file-system'
import { listFiles } from '../../source/listing'
import { SourceFile } from '../../source/source-file'
import { findByBinaryName, type ClassFinder } from '../compiler/class-names'
import { linkClasses } from '../compiler/link-classes'
import { Unit, type UnitOptions } from '../compiler/unit'
import type { GroovyClass } from '../runtime/groovy-class'
import { builtInClass, builtInClasses } from '../runtime/registry'
import { parseGroovy, type ParseResult } from '../syntax/parse'
import { registerUserClasses } from './user-declarations'

interface ClassFile {
  readonly file: SourceFile
  /** Below its folder of the class path, which gives its package. */
  readonly path: string
  readonly parsed: ParseResult
}

/** It does not change, so an edit on the class path needs a new one. */
export class ClassIndex implements ClassFinder {
  readonly units: ReadonlyMap<string, Unit>
  private readonly byName = new Map<string, GroovyClass>()

  constructor(
    files: readonly ClassFile[] = [],
    readonly defaultImports: readonly string[] = [],
  ) {
    this.units = new Map(files.map((each) => [each.file.path, this.declare(each)]))
    for (const unit of this.units.values()) linkClasses(unit)
  }

  find(name: string): GroovyClass | undefined {
    return builtInClass(name) ?? this.byName.get(name)
  }

  /** @param name as a class gives it, with `$` before a nested class */
  load(name: string): GroovyClass | undefined {
    return findByBinaryName(this, name)
  }

  knownNames(): string[] {
    return [...this.byName.keys(), ...builtInClasses().keys()]
  }

  /** With the nested ones. */
  userClasses(): GroovyClass[] {
    return [...this.units.values()].flatMap(({ definitions }) => definitions.map(({ type }) => type))
  }

  /** The linked classes of any file, on the class path or not. */
  unitFor(file: SourceFile, parsed: ParseResult, options: UnitOptions): Unit {
    const known = this.units.get(file.path)
    if (known?.program === parsed.program) return known
    const unit = this.newUnit(file, parsed, options)
    linkClasses(unit)
    return unit
  }

  private declare({ file, path, parsed }: ClassFile): Unit {
    const unit = this.newUnit(file, parsed, { role: 'classes' })
    const prefix = path.slice(0, path.lastIndexOf('/') + 1).replaceAll('/', '.')
    for (const { type } of unit.definitions) {
      if (!type.outer && !this.byName.has(prefix + type.simpleName)) this.byName.set(prefix + type.simpleName, type)
    }
    return unit
  }

  /** The unit is told of no syntax errors, since it would refuse to link. */
  private newUnit(file: SourceFile, { program, problems }: ParseResult, options: UnitOptions): Unit {
    const unit = new Unit(file, { program, problems: [] }, this, options)
    registerUserClasses(unit, problems.length > 0)
    return unit
  }
}

/** A file that cannot be read is left out. */
export function readClassPath(fileSystem: FileSystem, folders: readonly string[]): ClassFile[] {
  return folders.flatMap((folder) =>
    listFiles(fileSystem, folder)
      .paths.filter((path) => path.endsWith('.groovy'))
      .flatMap((path) => {
        try {
          const file = new SourceFile(`${folder}/${path}`, fileSystem.readText(`${folder}/${path}`) ?? '')
          return [{ file, path, parsed: parseGroovy(file) }]
        } catch (error) {
          if (error instanceof ReadError) return []
          throw error
        }
      }),
  )
}
