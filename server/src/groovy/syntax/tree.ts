/**
 * The syntax tree of Groovy, in scripts and in GSP. Every node is its own span, and a parent's span holds its
 * children's. Names are not resolved here: `a.b.C` is a chain of properties until the compiler finds a class.
 */
import type { Span } from '../../source/source-file'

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

export interface ExpressionStatement extends Span {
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

export interface IfStatement extends Span {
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

export interface ReturnStatement extends Span {
  readonly kind: 'return'
  readonly value?: Expression
}

/** Only inside a switch expression. Anywhere else `yield x` is a call. */
export interface YieldStatement extends Span {
  readonly kind: 'yield'
  readonly value: Expression
}

export interface ThrowStatement extends Span {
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
export interface WriteStatement extends Span {
  readonly kind: 'write'
  readonly value: InterpolatedString
}

// Expressions

export type Expression =
  | Constant
  | NumberLiteral
  | StringLiteral
  | InterpolatedString
  | ListLiteral
  | MapLiteral
  | RangeExpression
  | ClosureExpression
  | Identifier
  | ThisExpression
  | TypeExpression
  | PropertyAccess
  | IndexAccess
  | MethodPointer
  | Call
  | NewExpression
  | NewArray
  | Unary
  | Update
  | Binary
  | TypeTest
  | Cast
  | Conditional
  | Assignment
  | TupleAssignment
  | SwitchExpression
  | Parenthesized
  | MissingExpression

export interface Constant extends Span {
  readonly kind: 'constant'
  readonly value: boolean | null
}

export interface NumberLiteral extends Span {
  readonly kind: 'number'
  /** From the suffix, or else the smallest type that holds the value. */
  readonly type: 'Integer' | 'Long' | 'BigInteger' | 'BigDecimal' | 'Double' | 'Float'
  /** In base ten, without `_` or suffix. A `-` written right before a literal is part of it. */
  readonly digits: string
}

/** A string without interpolation, or a stretch of text in one with it. Escapes are resolved. */
export interface StringLiteral extends Span {
  readonly kind: 'string'
  readonly value: string
}

export interface InterpolatedString extends Span {
  readonly kind: 'interpolated'
  readonly parts: readonly (StringLiteral | Interpolation)[]
}

/** `$a.b`, `${ … }` or `<%= … %>`, whose value is that of its last statement. `${-> x}` holds one closure. */
export interface Interpolation extends Span {
  readonly kind: 'interpolation'
  readonly statements: readonly Statement[]
}

/** `*list` in a list or among arguments. */
export interface Spread extends Span {
  readonly kind: 'spread'
  readonly value: Expression
}

/** An entry of a map, or a named argument. A bare word as key is a string literal; `*: map` has no key. */
export interface MapEntry extends Span {
  readonly kind: 'entry'
  readonly key?: Expression
  readonly value: Expression
}

/** In source order, with closures after the parentheses at the end. */
export type Argument = Expression | Spread | MapEntry

export interface ListLiteral extends Span {
  readonly kind: 'list'
  readonly items: readonly (Expression | Spread)[]
}

export interface MapLiteral extends Span {
  readonly kind: 'map'
  readonly entries: readonly MapEntry[]
}

export interface RangeExpression extends Span {
  readonly kind: 'range'
  readonly from: Expression
  readonly to: Expression
  readonly excludesFrom: boolean
  readonly excludesTo: boolean
}

/** Also a lambda. */
export interface ClosureExpression extends Span {
  readonly kind: 'closure'
  /** Absent without `->`, where the closure has `it`. */
  readonly parameters?: readonly Parameter[]
  readonly statements: readonly Statement[]
}

export interface Identifier extends Span {
  readonly kind: 'identifier'
  readonly name: string
}

export interface ThisExpression extends Span {
  readonly kind: 'this' | 'super'
}

/** A type as a value, where it cannot be read as names: `int`, `String[]`. */
export interface TypeExpression extends Span {
  readonly kind: 'typeValue'
  readonly type: TypeReference
}

/** `.`, `?.` and `*.` */
export type Navigation = 'plain' | 'safe' | 'spread'

/** A word or a plain quoted string is a `StringLiteral`, with an empty value and span when not typed yet. */
export type MemberName = StringLiteral | InterpolatedString | Parenthesized

export interface PropertyAccess extends Span {
  readonly kind: 'property'
  readonly target: Expression
  readonly navigation: Navigation
  /** `.@name` */
  readonly isField: boolean
  readonly name: MemberName
}

export interface IndexAccess extends Span {
  readonly kind: 'index'
  readonly target: Expression
  readonly isSafe: boolean
  /** `a[1, 2]` has a list here. */
  readonly index: Expression
}

/** `a.&name` and `a::name` */
export interface MethodPointer extends Span {
  readonly kind: 'methodPointer'
  readonly target: Expression
  readonly name: MemberName
}

/**
 * `f(x)` has a name and no target, `a.f(x)` has both, and `(f)(x)` is `f.call(x)` with a name whose span is empty.
 * `this(…)` and `super(…)` in a constructor have that last form too.
 */
export interface Call extends Span {
  readonly kind: 'call'
  readonly target?: Expression
  readonly navigation: Navigation
  readonly name: MemberName
  readonly args: readonly Argument[]
}

export interface NewExpression extends Span {
  readonly kind: 'new'
  readonly type: TypeReference
  readonly args: readonly Argument[]
  readonly body?: ClassDeclaration
}

/** `new int[2][]` or `new int[] { 1, 2 }`. The type has all the dimensions; nested braces are lists. */
export interface NewArray extends Span {
  readonly kind: 'newArray'
  readonly type: TypeReference
  readonly sizes: readonly Expression[]
  readonly items?: ListLiteral
}

export interface Unary extends Span {
  readonly kind: 'unary'
  readonly operator: '!' | '-' | '+' | '~'
  readonly operand: Expression
}

export interface Update extends Span {
  readonly kind: 'update'
  readonly operator: '++' | '--'
  readonly isPrefix: boolean
  readonly target: Expression
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '**' | '<<' | '>>' | '>>>' | '&' | '|' | '^'
export type ComparisonOperator = '==' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '<=>'
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||' | '?:' | '=~' | '==~' | 'in' | '!in'

export interface Binary extends Span {
  readonly kind: 'binary'
  readonly operator: BinaryOperator
  readonly operatorSpan: Span
  readonly left: Expression
  readonly right: Expression
}

export interface TypeTest extends Span {
  readonly kind: 'instanceof'
  readonly isNegated: boolean
  readonly value: Expression
  readonly type: TypeReference
}

export interface Cast extends Span {
  readonly kind: 'cast'
  /** `value as T` converts more than `(T) value`. */
  readonly form: 'as' | 'parentheses'
  readonly value: Expression
  readonly type: TypeReference
}

export interface Conditional extends Span {
  readonly kind: 'conditional'
  readonly condition: Expression
  readonly then: Expression
  readonly otherwise: Expression
}

export interface Assignment extends Span {
  readonly kind: 'assignment'
  /** The `+` of `+=`, and `?:` for `?=`. Absent for `=`. */
  readonly operator?: ArithmeticOperator | '?:'
  readonly operatorSpan: Span
  readonly target: Expression
  readonly value: Expression
}

/** `(a, b) = value` */
export interface TupleAssignment extends Span {
  readonly kind: 'tupleAssignment'
  readonly targets: readonly Identifier[]
  readonly value: Expression
}

/** A switch that is used as a value, or that has arrows or `yield`. */
export interface SwitchExpression extends Span {
  readonly kind: 'switchExpression'
  readonly subject: Expression
  readonly cases: readonly SwitchCase[]
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized'
  readonly expression: Expression
}

/** Where an expression should be and is not. A problem has been reported for it. */
export interface MissingExpression extends Span {
  readonly kind: 'missing'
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
