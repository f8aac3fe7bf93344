import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { arrayClassOf, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { builtInClass } from '../runtime/registry'
import type { Import, Program, TypeReference } from '../syntax/tree'

/** Where classes come from, by their qualified names with dots. */
export interface ClassFinder {
  readonly defaultImports: readonly string[]
  find(name: string): GroovyClass | undefined
  /** The qualified names of all classes, for suggestions. */
  knownNames(): string[]
}

/** @param name as the JVM has it, with `$` before a nested class */
export function findByBinaryName(finder: ClassFinder, name: string): GroovyClass | undefined {
  const [outermost, ...nested] = name.split('$')
  return nested.reduce<GroovyClass | undefined>((outer, inner) => outer?.nested.get(inner), finder.find(outermost))
}

const GROOVY_IMPORTS = ['java.lang', 'java.util', 'java.io', 'java.net', 'groovy.lang', 'groovy.util']
const GROOVY_CLASS_IMPORTS = new Map([
  ['BigDecimal', 'java.math.BigDecimal'],
  ['BigInteger', 'java.math.BigInteger'],
])

/** A static member that an import has named. */
interface ImportedMember {
  readonly type: GroovyClass
  readonly name: string
}

/** Says which class a name means in one file. */
export class ClassNames {
  readonly importedMembers = new Map<string, ImportedMember>()
  /** The classes of `import static X.*`. */
  readonly staticallyImported: GroovyClass[] = []
  private readonly imported = new Map<string, GroovyClass>()
  private readonly importedPackages: string[] = []
  /** Imports that have been reported, so that their uses are not. */
  private readonly broken = new Set<string>()

  /** @param declared the top-level classes of the file, by simple name */
  constructor(
    private readonly file: SourceFile,
    private readonly program: Program,
    private readonly declared: ReadonlyMap<string, GroovyClass>,
    private readonly finder: ClassFinder,
    private readonly problems: Problem[],
  ) {}

  readImports(): void {
    for (const declaration of this.program.imports) this.readImport(declaration)
  }

  /** @param within the class in whose code the name stands */
  find(name: string, within?: GroovyClass): GroovyClass | undefined {
    const [first, ...rest] = name.split('.')
    const outermost = this.findSimple(first, within)
    const nested = rest.reduce<GroovyClass | undefined>((outer, inner) => outer && nestedIn(outer, inner), outermost)
    return nested ?? (rest.length > 0 ? this.findQualified(name) : undefined)
  }

  /** Reports a name that means no class, and gives Object for it. */
  resolve(reference: TypeReference, within?: GroovyClass, variables?: ReadonlyMap<string, GroovyClass>): GroovyClass {
    for (const argument of reference.typeArguments) this.resolve(argument, within, variables)
    const { text } = reference.name
    const type = variables?.get(text) ?? this.find(text, within) ?? this.reportUnknown(text, reference.name)
    return arrayClassOf(type, reference.dimensions)
  }

  /** Whether a name in lower case can be a class, which it is only where the file says so. */
  isNamedHere(name: string): boolean {
    return this.declared.has(name) || this.imported.has(name)
  }

  reportUnknown(name: string, span: Span): GroovyClass {
    if (!this.broken.has(name.split('.')[0])) {
      this.problems.push(errorAt(this.file.at(span), 'unknown-class', this.describeUnknown(name)))
    }
    return ObjectClass
  }

  describeUnknown(name: string): string {
    const known = this.finder.knownNames()
    const namesake = known.find((qualified) => simpleNameOf(qualified) === simpleNameOf(name))
    if (name.includes('.')) {
      const hint = namesake ? ` Did you mean '${namesake}'?` : didYouMean(name, known)
      return `The class '${name}' is not available.${hint || NO_JARS}`
    }
    if (namesake) return `There is no class '${name}' here. Add 'import ${namesake}'.`
    return `There is no class '${name}'.${didYouMean(name, [...this.declared.keys(), ...known.map(simpleNameOf)])}`
  }

  private readImport({ name, isStatic, isStar, alias }: Import): void {
    const simpleName = simpleNameOf(name.text)
    const className = isStatic && !isStar ? name.text.slice(0, -simpleName.length - 1) : name.text
    const type = this.findQualified(className) ?? this.find(className)
    if (isStar && !isStatic && !type) {
      this.importedPackages.push(name.text)
    } else if (!type) {
      this.problems.push(errorAt(this.file.at(name), 'unavailable-import', this.describeUnknown(className)))
      this.broken.add(alias?.text ?? simpleName)
    } else if (isStar) {
      if (isStatic) this.staticallyImported.push(type)
      for (const [nestedName, nested] of type.nested) this.imported.set(nestedName, nested)
    } else {
      const importedClass = isStatic ? type.nested.get(simpleName) : type
      if (importedClass) this.imported.set(alias?.text ?? simpleName, importedClass)
      else this.importedMembers.set(alias?.text ?? simpleName, { type, name: simpleName })
    }
  }

  private findSimple(name: string, within: GroovyClass | undefined): GroovyClass | undefined {
    for (let outer = within; outer; outer = outer.outer) {
      const nested = nestedIn(outer, name)
      if (nested) return nested
    }
    const known =
      this.declared.get(name) ?? this.imported.get(name) ?? builtInClass(GROOVY_CLASS_IMPORTS.get(name) ?? name)
    if (known) return known
    const ownPackage = this.program.packageName?.text
    const packages = [ownPackage, ...this.importedPackages, ...GROOVY_IMPORTS, ...this.finder.defaultImports, undefined]
    for (const packageName of packages) {
      const type = this.finder.find(packageName ? `${packageName}.${name}` : name)
      if (type) return type
    }
    return undefined
  }

  private findQualified(name: string): GroovyClass | undefined {
    const ownPrefix = this.program.packageName ? `${this.program.packageName.text}.` : ''
    const own = name.startsWith(ownPrefix) ? this.declared.get(name.slice(ownPrefix.length)) : undefined
    const type = own ?? this.finder.find(name)
    if (type || !name.includes('.')) return type
    const outer = this.findQualified(name.slice(0, name.lastIndexOf('.')))
    return outer && nestedIn(outer, simpleNameOf(name))
  }
}

const NO_JARS = ' There is no JVM here: code can use the built-in classes and those of buildSrc, but no jars.'

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}

/** Walks the supertypes itself, since `ancestors` must not be computed before all classes are linked. */
function nestedIn(outer: GroovyClass, name: string): GroovyClass | undefined {
  const types = new Set([outer])
  for (const type of types) {
    const nested = type.nested.get(name)
    if (nested) return nested
    for (const parent of [type.superclass, ...type.interfaces]) if (parent) types.add(parent)
  }
  return undefined
}
