/**
 * The syntax tree of Groovy, in scripts and in GSP. Every node is its own span, and a parent's span holds its
 * children's. Names are not resolved here: `a.b.C` is a chain of properties until the compiler finds a class.
 */
import type { Span } from '../../source/source-file'
import type { Argument, Expression, InterpolatedString, Interpolation, MapEntry, Spread } from './expression-tree'

export type * from './expression-tree'

/** Where the user has not typed it yet, as after `a.`, the text is `''` and the span is empty. */
export interface Name extends Span {
  readonly text: string
}

export interface TypeReference extends Span {
  readonly kind: 'type'
  /** As written: `int`, `void`, `Map.Entry`, `java.util.List`. A wildcard is its upper bound, or `Object`. */
  readonly name: Name
  readonly typeArguments: readonly TypeReference[]
  /** The number of `[]`. */
  readonly dimensions: number
}

export interface Annotation extends Span {
  readonly kind: 'annotation'
  readonly name: Name
  /** A lone value has the name `value`. */
  readonly members: readonly { readonly name: string; readonly value: Expression | Annotation }[]
}

export interface Modified {
  readonly annotations: readonly Annotation[]
  /** The keywords as written, such as `static` and `private`, but not `def` or `var`. */
  readonly modifiers: readonly string[]
  /** The text of the documentation comment before the declaration, without its stars. */
  readonly documentation?: string
}

export interface Program extends Span {
  readonly kind: 'program'
  readonly packageName?: Name
  /** Imports, classes and methods are lifted out of `statements`, in GSP from any block. */
  readonly imports: readonly Import[]
  readonly classes: readonly ClassDeclaration[]
  readonly methods: readonly MethodDeclaration[]
  readonly statements: readonly Statement[]
  readonly comments: readonly Span[]
}

export interface Import extends Span {
  readonly kind: 'import'
  /** Dotted, without a final `.*`. */
  readonly name: Name
  readonly isStatic: boolean
  readonly isStar: boolean
  readonly alias?: Name
}

// Declarations

export interface TypeParameter {
  readonly name: Name
  readonly bound?: TypeReference
}

export interface ClassDeclaration extends Span, Modified {
  readonly kind: 'class'
  readonly form: 'class' | 'interface' | 'trait' | 'enum' | 'record' | 'annotation'
  /** Empty for the body of `new T() { }` or of an enum constant. */
  readonly name: Name
  readonly typeParameters: readonly TypeParameter[]
  readonly superclass?: TypeReference
  /** Also what an interface or a trait extends. */
  readonly interfaces: readonly TypeReference[]
  readonly recordComponents: readonly Parameter[]
  readonly enumConstants: readonly EnumConstant[]
  /** In source order. `String a, b` gives two fields. */
  readonly members: readonly ClassMember[]
}

export type ClassMember = FieldDeclaration | MethodDeclaration | Initializer | ClassDeclaration

export interface EnumConstant extends Span {
  readonly kind: 'enumConstant'
  readonly name: Name
  readonly args: readonly Argument[]
  readonly body?: ClassDeclaration
}

export interface FieldDeclaration extends Span, Modified {
  readonly kind: 'field'
  readonly type?: TypeReference
  readonly name: Name
  readonly value?: Expression
}

export interface MethodDeclaration extends Span, Modified {
  readonly kind: 'method'
  /** `compactConstructor` is a record's constructor without a parameter list. */
  readonly form: 'method' | 'constructor' | 'compactConstructor'
  readonly typeParameters: readonly TypeParameter[]
  readonly returnType?: TypeReference
  readonly name: Name
  readonly parameters: readonly Parameter[]
  /** Absent when abstract. */
  readonly body?: Block
}

export interface Initializer extends Span {
  readonly kind: 'initializer'
  readonly isStatic: boolean
  readonly body: Block
}

export interface Parameter extends Span, Modified {
  readonly kind: 'parameter'
  /** For `T... rest`, this is `T`. */
  readonly type?: TypeReference
  readonly isRest: boolean
  readonly name: Name
  readonly defaultValue?: Expression
}

// Statements

export type Statement =
  | Block
  | ExpressionStatement
  | VariableDeclaration
  | TupleDeclaration
  | IfStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | SwitchStatement
  | TryStatement
  | ReturnStatement
  | YieldStatement
  | ThrowStatement
  | JumpStatement
  | AssertStatement
  | LabelledStatement
  | WriteStatement

/** Also an empty statement, and the body of `synchronized`. */
export interface Block extends Span {
  readonly kind: 'block'
  readonly statements: readonly Statement[]
}

interface ExpressionStatement extends Span {
  readonly kind: 'expression'
  readonly expression: Expression
}

export interface Variable extends Span {
  readonly kind: 'variable'
  readonly type?: TypeReference
  readonly name: Name
  readonly value?: Expression
}

/** `int a = 1, b`: each variable has the type. */
export interface VariableDeclaration extends Span, Modified {
  readonly kind: 'declaration'
  readonly variables: readonly Variable[]
}

/** `def (a, int b) = value` */
export interface TupleDeclaration extends Span {
  readonly kind: 'tupleDeclaration'
  readonly variables: readonly Variable[]
  readonly value: Expression
}

interface IfStatement extends Span {
  readonly kind: 'if'
  readonly condition: Expression
  readonly then: Statement
  readonly otherwise?: Statement
}

export interface WhileStatement extends Span {
  readonly kind: 'while'
  /** `do { } while (…)` */
  readonly bodyFirst: boolean
  readonly condition: Expression
  readonly body: Statement
}

export interface ForStatement extends Span {
  readonly kind: 'for'
  readonly setup: readonly Statement[]
  readonly condition?: Expression
  readonly updates: readonly Expression[]
  readonly body: Statement
}

export interface ForInStatement extends Span {
  readonly kind: 'forIn'
  readonly variable: Variable
  readonly iterable: Expression
  readonly body: Statement
}

export interface SwitchCase extends Span {
  readonly kind: 'case'
  /** Empty for `default`. */
  readonly tests: readonly Expression[]
  /** `case x ->`, which does not fall through. A `{ }` after the arrow gives its statements. */
  readonly isArrow: boolean
  readonly statements: readonly Statement[]
}

export interface SwitchStatement extends Span {
  readonly kind: 'switch'
  readonly subject: Expression
  readonly cases: readonly SwitchCase[]
}

export interface CatchClause extends Span {
  readonly kind: 'catch'
  /** Empty for `catch (e)`. */
  readonly types: readonly TypeReference[]
  readonly name: Name
  readonly body: Block
}

export interface TryStatement extends Span {
  readonly kind: 'try'
  readonly resources: readonly (VariableDeclaration | ExpressionStatement)[]
  readonly body: Block
  readonly catches: readonly CatchClause[]
  readonly finalizer?: Block
}

interface ReturnStatement extends Span {
  readonly kind: 'return'
  readonly value?: Expression
}

/** Only inside a switch expression. Anywhere else `yield x` is a call. */
interface YieldStatement extends Span {
  readonly kind: 'yield'
  readonly value: Expression
}

interface ThrowStatement extends Span {
  readonly kind: 'throw'
  readonly value: Expression
}

export interface JumpStatement extends Span {
  readonly kind: 'break' | 'continue'
  readonly label?: Name
}

export interface AssertStatement extends Span {
  readonly kind: 'assert'
  readonly condition: Expression
  readonly message?: Expression
}

export interface LabelledStatement extends Span {
  readonly kind: 'labelled'
  readonly label: Name
  readonly body: Statement
}

/**
 * In GSP, all that stands between two `<% %>` blocks: text, `${ }`, `$a.b` and `<%= %>`. As in Groovy's engines it
 * is one string, whose values are all computed before any of it is written.
 */
interface WriteStatement extends Span {
  readonly kind: 'write'
  readonly value: InterpolatedString
}

export type Node =
  | Program
  | Import
  | TypeReference
  | Annotation
  | ClassMember
  | EnumConstant
  | Parameter
  | Variable
  | SwitchCase
  | CatchClause
  | Statement
  | Expression
  | Interpolation
  | Spread
  | MapEntry
