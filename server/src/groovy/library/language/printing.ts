import { Closure } from '../../runtime/closure'
import { isInstance, ListClass, ObjectClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { currentHost } from '../../runtime/host'
import { arrayOf } from '../../runtime/iteration'
import { Script } from '../../runtime/script'
import type { Value } from '../../runtime/value'
import { Writer } from '../../runtime/writer'
import { formatString } from '../text/format'

declare(ObjectClass, () => [
  method('void print(Object value)', 'Prints the value; in a template, into the page.', (self: Value, value: Value) =>
    print(self, stringOf(value)),
  ),
  method(
    'void println(Object value)',
    'Prints the value and a line end; in a template, into the page.',
    (self: Value, value: Value) => print(self, `${stringOf(value)}\n`),
  ),
  method('void println()', 'Prints a line end; in a template, into the page.', (self: Value) => print(self, '\n')),
  method(
    'void printf(String pattern, Object... values)',
    'Prints what `sprintf` gives.',
    (self: Value, pattern: string, values: Value[]) => print(self, sprintf(pattern, values)),
  ),
  method(
    'String sprintf(String pattern, Object... values)',
    'The values in the pattern, as `String.format` does.',
    (_self: Value, pattern: string, values: Value[]) => sprintf(pattern, values),
  ),
])

/** A single list stands for all the values. */
function sprintf(pattern: string, values: Value[]): string {
  return formatString(pattern, values.length === 1 && isInstance(values[0], ListClass) ? arrayOf(values[0]) : values)
}

/** A closure prints where its owner does, and a script to its variable `out` if it has one. */
function print(self: Value, text: string): void {
  let owner = self
  while (owner instanceof Closure) owner = owner.owner
  let out: Value = owner instanceof Writer ? owner : null
  if (owner instanceof Script) out = owner.binding.variables.lookUp('out')
  if (out instanceof Writer) out.write(text)
  else if (out === null) currentHost().print(text)
  else invoke(out, 'print', [text])
}
