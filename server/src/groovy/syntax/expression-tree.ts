/** The expressions of the syntax tree. */
import type { Span } from '../../source/source-file'
import type { ClassDeclaration, Parameter, Statement, SwitchCase, TypeReference } from './tree'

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

interface Constant extends Span {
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

interface RangeExpression extends Span {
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

interface ThisExpression extends Span {
  readonly kind: 'this' | 'super'
}

/** A type as a value, where it cannot be read as names: `int`, `String[]`. */
interface TypeExpression extends Span {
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
type ComparisonOperator = '==' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '<=>'
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||' | '?:' | '=~' | '==~' | 'in' | '!in'

export interface Binary extends Span {
  readonly kind: 'binary'
  readonly operator: BinaryOperator
  readonly operatorSpan: Span
  readonly left: Expression
  readonly right: Expression
}

interface TypeTest extends Span {
  readonly kind: 'instanceof'
  readonly isNegated: boolean
  readonly value: Expression
  readonly type: TypeReference
}

interface Cast extends Span {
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
