import type { Closure } from '../../runtime/closure'
import { AutoCloseableClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { defineException, IOException, RuntimeException } from '../../runtime/exceptions'
import type { Value } from '../../runtime/value'

defineException('java.io.UncheckedIOException', RuntimeException, 'An IOException where none may be thrown.')
defineException('java.io.EOFException', IOException, 'The input ended too soon.')

export function closingAfter(resource: Value, action: Closure): Value {
  try {
    return action.call(resource)
  } finally {
    invoke(resource, 'close', [])
  }
}

declare(AutoCloseableClass, () => [
  method('R withCloseable({Self -> R} action)', 'Passes this to the closure, then closes it.', closingAfter),
])
