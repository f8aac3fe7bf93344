import { nameOf } from '../../source/paths'
import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import { GroovyClass } from '../runtime/groovy-class'
import type { ParseResult } from '../syntax/parse'
import type { ClassDeclaration, FieldDeclaration, Program, Statement, TypeReference } from '../syntax/tree'
import { ClassNames, type ClassFinder } from './class-names'
import type { Dialect } from './dialect'

export interface UnitOptions {
  /** A file of `classes` is a script only if it has statements. In a `template`, `out` is a local variable. */
  readonly role: 'script' | 'template' | 'classes'
  readonly baseClass?: GroovyClass
  readonly dialect?: Dialect
}

/** A class of the user while it is compiled. */
export interface ClassDefinition {
  readonly type: GroovyClass
  readonly declaration: ClassDeclaration
  /** The type variables in sight, each with its bound. */
  readonly typeVariables: Map<string, GroovyClass>
  /** For the class of a script, its statements. */
  readonly statements?: readonly Statement[]
}

/** One file on its way through the compiler. Its classes exist from the start, so that files can name one another. */
export class Unit {
  readonly program: Program
  readonly problems: Problem[]
  readonly names: ClassNames
  /** With the nested classes, but without the anonymous ones. */
  readonly definitions: ClassDefinition[] = []
  readonly scriptClass: GroovyClass | undefined
  /** Whether its syntax or its inheritance is wrong, so that more errors would only be noise. */
  hasBrokenStructure: boolean
  private readonly topLevel = new Map<string, GroovyClass>()

  constructor(
    readonly file: SourceFile,
    parsed: ParseResult,
    finder: ClassFinder,
    readonly options: UnitOptions,
  ) {
    const program = (this.program = parsed.program)
    this.problems = [...parsed.problems]
    this.hasBrokenStructure = this.problems.length > 0
    this.names = new ClassNames(file, program, this.topLevel, finder, this.problems)
    for (const declaration of program.classes) this.declareClass(declaration, undefined)
    const isScript = options.role !== 'classes' || program.statements.length > 0 || program.methods.length > 0
    this.scriptClass = isScript ? this.declareScript() : undefined
  }

  classNamed(simpleName: string): GroovyClass | undefined {
    return this.topLevel.get(simpleName) ?? (this.scriptClass?.simpleName === simpleName ? this.scriptClass : undefined)
  }

  report(span: Span, code: string, message: string): void {
    const isKnown = this.problems.some((known) => known.place.span.start === span.start && known.message === message)
    if (!isKnown) this.problems.push(errorAt(this.file.at(span), code, message))
  }

  /** The class that a type means in the code of `definition`. No type means Object. */
  resolve(reference: TypeReference | undefined, definition: ClassDefinition): GroovyClass {
    return reference ? this.names.resolve(reference, definition.type, definition.typeVariables) : GroovyClass.root
  }

  private declareClass(declaration: ClassDeclaration, outer: GroovyClass | undefined): void {
    const { text } = declaration.name
    const siblings = outer?.nested ?? this.topLevel
    if (siblings.has(text)) this.report(declaration.name, 'duplicate-name', `The class '${text}' is declared twice.`)
    const type = new GroovyClass(outer ? `${outer.name}$${text}` : this.qualified(text), declaration.form)
    type.outer = outer
    type.source = this.file
    type.isInner = outer?.form === 'class' && declaration.form === 'class' && !declaration.modifiers.includes('static')
    type.isAbstract = type.isInterface || declaration.modifiers.includes('abstract')
    siblings.set(text, type)
    this.definitions.push({ type, declaration, typeVariables: new Map() })
    for (const member of declaration.members) if (member.kind === 'class') this.declareClass(member, type)
  }

  /** A script is a class whose methods are the file's, and whose fields are its variables marked `@Field`. */
  private declareScript(): GroovyClass {
    const { start, end, methods, statements } = this.program
    const text = nameOf(this.file.path)
      .replace(/\.\w+$/, '')
      .replace(/[^\p{L}\p{N}_]/gu, '_')
    const type = new GroovyClass(this.qualified(text), 'class')
    type.source = this.file
    const declaration: ClassDeclaration = {
      kind: 'class',
      form: 'class',
      start,
      end,
      name: { text, start, end: start },
      annotations: [],
      modifiers: [],
      typeParameters: [],
      interfaces: [],
      recordComponents: [],
      enumConstants: [],
      members: [...statements.flatMap(fieldsDeclaredBy), ...methods],
    }
    const rest = statements.filter((statement) => fieldsDeclaredBy(statement).length === 0)
    this.definitions.push({ type, declaration, typeVariables: new Map(), statements: rest })
    return type
  }

  private qualified(name: string): string {
    return this.program.packageName ? `${this.program.packageName.text}.${name}` : name
  }
}

function fieldsDeclaredBy(statement: Statement): FieldDeclaration[] {
  if (statement.kind !== 'declaration') return []
  const { annotations, modifiers, variables } = statement
  if (!annotations.some(({ name }) => /(^|\.)Field$/.test(name.text))) return []
  return variables.map((variable) => ({ ...variable, kind: 'field', annotations, modifiers }))
}
