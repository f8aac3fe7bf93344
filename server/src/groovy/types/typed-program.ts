/** What inference is given, and what it finds out. */
import type { Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import type { ClassNames } from '../compiler/class-names'
import type { GroovyClass } from '../runtime/groovy-class'
import type { Call, Expression, NewExpression, Node, Program } from '../syntax/tree'
import type { ClassIndex } from './class-index'
import type { Member } from './member'
import type { Key, Shape, Type } from './type'
import type { Usage } from './usage'

/** Where the code of a file will run. */
export interface Environment {
  readonly classes: ClassIndex
  /** The names that the statements of the file can use without declaring them. */
  readonly variables: Shape
  /** The superclass of the script; Script when left out. */
  readonly baseClass?: GroovyClass
  /** What the script probably has as its delegate, where users' code runs it as a DelegatingScript. */
  readonly delegate?: Type
  /** As in a markup template: a name is a variable whatever the delegates have, and any other call writes a tag. */
  readonly isBuilder?: boolean
  /** Whether a value has only the members of the user's class that it is declared as, as in static Groovy. */
  readonly trustsDeclarations?: boolean
  /** For a tree that was translated from another language. */
  readonly language?: ForeignLanguage
  /** Of the other files that run beside this one, which may add members to classes. */
  readonly neighbours?: readonly Usage[]
  /** Lets the host say more about the value of a property or call, or about a delegate, than its declaration does. */
  refine?(type: Type, access?: Access): Type
  /** The delegate of the closure of a call that no declaration describes. */
  delegateFor?(call: Call): Type | undefined
}

export interface Access {
  readonly node: Expression
  readonly receiver: Type
  /** `getAt` for a subscript. */
  readonly name: string
}

export interface ForeignLanguage {
  /** The names that it has by itself, which hide classes. */
  isGlobal(name: string): boolean
  /** Those among them that are worth offering. */
  readonly globalNames: readonly string[]
  typeOfGlobal(name: string): Type
  /** The class that declares what values of this type have in that language, before what they have in Groovy. */
  viewOf(type: Type): GroovyClass | undefined
}

export interface Local {
  readonly name: string
  /** A `binding` is a variable of a script that the code assigns without declaring it. */
  readonly form: 'variable' | 'parameter' | 'binding'
  /** Of its name, where it is declared or first assigned. Empty for `it`. */
  readonly span: Span
  /** As it starts out. A `Reference` has its type at that spot. */
  readonly type: Type
}

export type Resolution =
  | { readonly kind: 'local'; readonly local: Local }
  /** One of the environment's. */
  | { readonly kind: 'variable'; readonly key: Key }
  /** `key` is `undefined` when the shape does not list it. */
  | { readonly kind: 'key'; readonly shape: Shape; readonly key: Key | undefined }
  /** The likeliest overload comes first. */
  | { readonly kind: 'member'; readonly members: readonly Member[] }
  | { readonly kind: 'class'; readonly of: GroovyClass }
  /** There is certainly nothing of that name. `receiver` is `undefined` for a bare name. */
  | { readonly kind: 'missing'; readonly receiver: Type | undefined }
  | { readonly kind: 'unknown' }

/** A name in the code. One that is not typed yet, as after `a.`, is `''` and has an empty span. */
export interface Reference {
  readonly name: string
  /** Without quotes. */
  readonly span: Span
  /** The whole access, call or declaration. */
  readonly node: Node
  readonly use: 'read' | 'write' | 'call' | 'declaration'
  /** What stands before the dot, or for `*.` its elements. `undefined` for a bare name. */
  readonly receiver?: Type
  readonly resolution: Resolution
  /** The value that is read or written, or the result of the call. */
  readonly type: Type
}

export interface TypedCall {
  readonly node: Call | NewExpression
  readonly name: string
  /** For a call without a target, the delegate or owner that has the method. */
  readonly receiver: Type | undefined
  /** All the overloads, the likeliest first. Empty where the method is not known. */
  readonly members: readonly Member[]
  /** As the method gets them: named arguments are one map, which comes first. */
  readonly args: readonly Type[]
}

/** What a bare name can mean at some offset. */
export interface VisibleNames {
  /** Innermost first. */
  readonly locals: readonly Local[]
  /** The declared delegates of the closures around the offset, innermost first. */
  readonly delegates: readonly Type[]
  /** `this`. In static code, the class comes before its instances. */
  readonly owners: readonly Type[]
  /** `undefined` inside a class. */
  readonly variables: Shape | undefined
}

export interface TypedProgram {
  readonly file: SourceFile
  readonly program: Program
  readonly environment: Environment
  /** Says which class a name means in this file. */
  readonly classNames: ClassNames
  /** Imports and types that name no class, and faults in how classes are declared. */
  readonly classProblems: readonly Problem[]
  /** In source order. */
  readonly references: readonly Reference[]
  readonly calls: readonly TypedCall[]
  typeOf(expression: Expression): Type
  scopeAt(offset: number): VisibleNames
}
