import type { FileSystem } from '../../source/file-system'
import { resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { compilationFailure } from '../runtime/exceptions'
import type { GroovyClass } from '../runtime/groovy-class'
import { currentEnvironment, type ClassSource } from '../runtime/host'
import { builtInClass, builtInClasses } from '../runtime/registry'
import { parseGroovy } from '../syntax/parse'
import { checkInheritance } from './check-inheritance'
import { findByBinaryName, type ClassFinder } from './class-names'
import { generateUnit } from './generate-unit'
import { declareFields, linkClasses } from './link-classes'
import { Unit } from './unit'

/** Finds the built-in classes and those on the class path, and compiles files that need one another together. */
export class ClassLoader implements ClassFinder, ClassSource {
  private readonly unitsByPath = new Map<string, Unit>()
  private readonly sourcesByPackage = new Map<string, readonly string[]>()
  /** The files that are being compiled. It grows as they name more classes. */
  private batch: Unit[] | undefined

  constructor(
    private readonly fileSystem: FileSystem,
    readonly classPath: readonly string[],
    readonly defaultImports: readonly string[],
  ) {}

  find(name: string): GroovyClass | undefined {
    return builtInClass(name) ?? this.findOnClassPath(name)
  }

  load(name: string): GroovyClass | undefined {
    return findByBinaryName(this, name)
  }

  knownNames(): string[] {
    return [...this.classPath.flatMap((folder) => this.namesBelow(folder, '')), ...builtInClasses().keys()]
  }

  /** Throws all the problems of the unit and of the files that it needs. */
  compile(unit: Unit): void {
    if (this.batch) {
      this.batch.push(unit)
      return
    }
    const batch = (this.batch = [unit])
    try {
      compileBatch(batch)
    } catch (error) {
      // The next code that needs one of these classes must meet the problems again, not a half-made class.
      for (const { file } of batch) this.unitsByPath.delete(file.path)
      throw error
    } finally {
      this.batch = undefined
    }
  }

  private findOnClassPath(name: string): GroovyClass | undefined {
    const dot = name.lastIndexOf('.')
    const simpleName = name.slice(dot + 1)
    const paths = this.sourcesIn(name.slice(0, Math.max(dot, 0)))
    const path =
      paths.find((candidate) => candidate.endsWith(`/${simpleName}.groovy`)) ?? this.declaring(simpleName, paths)
    return path === undefined ? undefined : this.unitAt(path).classNamed(simpleName)
  }

  /** A file may hold classes beside the one that it is named for. */
  private declaring(simpleName: string, paths: readonly string[]): string | undefined {
    if (paths.length === 0 || !/^\p{Lu}[\p{L}\p{N}_]*$/u.test(simpleName)) return undefined
    const declaration = new RegExp(
      `^[^\\s/*].*\\b(?:class|interface|trait|enum|record)\\s+${simpleName}\\b|^(?:class|interface|trait|enum|record)\\s+${simpleName}\\b`,
      'mu',
    )
    return paths.find((path) =>
      declaration.test(this.unitsByPath.get(path)?.file.text ?? this.fileSystem.readText(path) ?? ''),
    )
  }

  private unitAt(path: string): Unit {
    let unit = this.unitsByPath.get(path)
    if (!unit) {
      const file = new SourceFile(path, this.fileSystem.readText(path) ?? '')
      this.unitsByPath.set(path, (unit = new Unit(file, parseGroovy(file), this, { role: 'classes' })))
      this.compile(unit)
    }
    return unit
  }

  private sourcesIn(packageName: string): readonly string[] {
    let paths = this.sourcesByPackage.get(packageName)
    if (!paths) {
      const folders = this.classPath.map((root) => resolvePath(root, packageName.replaceAll('.', '/')))
      paths = folders.flatMap((folder) =>
        (this.fileSystem.list(folder) ?? [])
          .filter(({ kind, name }) => kind === 'file' && /^[^.].*\.groovy$/.test(name))
          .map(({ name }) => resolvePath(folder, name)),
      )
      this.sourcesByPackage.set(packageName, paths)
    }
    return paths
  }

  private namesBelow(folder: string, prefix: string): string[] {
    if (prefix.split('.').length > MAX_PACKAGE_DEPTH) return []
    return (this.fileSystem.list(folder) ?? []).flatMap(({ kind, name }) => {
      if (kind === 'folder') {
        return name.includes('.') ? [] : this.namesBelow(resolvePath(folder, name), `${prefix}${name}.`)
      }
      return name.endsWith('.groovy') ? [prefix + name.slice(0, -'.groovy'.length)] : []
    })
  }
}

/** That of the engine which is running. */
export function currentLoader(): ClassLoader {
  return currentEnvironment().loader as ClassLoader
}

/** Stops the search for suggestions in a loop of linked folders. */
const MAX_PACKAGE_DEPTH = 12

/** Code is generated only for classes whose whole ancestry is linked, although generating it can add more files. */
function compileBatch(batch: readonly Unit[]): void {
  for (let done = 0; done < batch.length;) {
    for (let linked = done; linked < batch.length; linked++) linkClasses(batch[linked])
    const round = batch.slice(done)
    done = batch.length
    if (round.some((unit) => unit.hasBrokenStructure)) break
    for (const unit of round) declareFields(unit)
    for (const unit of round) generateUnit(unit)
  }
  if (batch.every((unit) => unit.problems.length === 0)) batch.forEach(checkInheritance)
  const problems = batch.flatMap((unit) => unit.problems)
  if (problems.length > 0) throw compilationFailure(problems)
}
