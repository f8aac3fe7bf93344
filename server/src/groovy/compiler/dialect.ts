import type { Value } from '../runtime/value'
import type { Expression } from '../syntax/tree'

/** How the code of a template language differs from a plain script. It does not apply in the classes of the file. */
export interface Dialect {
  /** What to compile in the place of an expression, which is most often the expression itself. */
  rewrite(node: Expression, isLocal: (name: string) => boolean): Expression
  /** These two take the place of properties for a variable that the code has not declared. `self` is its `this`. */
  readVariable(self: Value, name: string): Value
  writeVariable(self: Value, name: string, value: Value): Value
}
