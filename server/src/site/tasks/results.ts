import { constructor, declare, method, property, staticMethod } from '../../groovy/runtime/declare'
import { IllegalStateException, raiseProblem, type Thrown } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { arrayOf } from '../../groovy/runtime/iteration'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { errorAt, type Problem } from '../../source/problem'
import { callPlace } from '../running/calls'
import { expectAll } from '../running/expectations'

const DiagnosticClass = defineClass('com.jessebrault.ssg.util.Diagnostic', 'An error that a task or factory reports.')
const ResultClass = defineClass('com.jessebrault.ssg.util.Result<T>', 'A value, or the reasons why there is none.')

export class Diagnostic implements GroovyObject {
  readonly groovyClass: GroovyClass = DiagnosticClass

  constructor(
    readonly problem: Problem,
    readonly exception: Thrown | null = null,
  ) {}
}

export class Result implements GroovyObject {
  readonly groovyClass: GroovyClass = ResultClass

  /** @param value `undefined` when there are only diagnostics */
  constructor(
    readonly value: Value | undefined,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {}
}

export function diagnosticsIn(collection: Value): Diagnostic[] {
  return expectAll(arrayOf(collection), DiagnosticClass, 'Diagnostics must be')
}

function newDiagnostic(message: string, exception: Thrown | null = null): Diagnostic {
  const notes = exception?.trace.slice(0, 1).map((place) => ({ message: 'thrown at', place }))
  return new Diagnostic({ ...errorAt(callPlace(), 'diagnostic', message), notes }, exception)
}

function valueOf({ value, diagnostics }: Result): Value {
  if (value !== undefined) return value
  const messages = diagnostics.map(({ problem }) => problem.message).join(' ')
  return raiseProblem(IllegalStateException, 'exception', `This result has no value, only diagnostics: ${messages}`)
}

declare(DiagnosticClass, () => [
  constructor('Diagnostic(String message, Throwable? exception = null)', 'An error at this line.', newDiagnostic),
  property('String message', 'What went wrong.', (self: Diagnostic) => self.problem.message),
  property('Throwable? exception', 'What was thrown, if anything.', (self: Diagnostic) => self.exception),
  method('String toString()', 'Its message.', (self: Diagnostic) => `Diagnostic(${self.problem.message})`),
])

declare(ResultClass, () => [
  staticMethod('Result<T> of(T value)', 'A result without diagnostics.', (value: Value) => new Result(value)),
  staticMethod(
    'Result<T> of(Collection<Diagnostic> diagnostics, T value)',
    'A result with a value and diagnostics.',
    (diagnostics: Value, value: Value) => new Result(value, diagnosticsIn(diagnostics)),
  ),
  staticMethod(
    'Result<T> ofDiagnostics(Collection<Diagnostic> diagnostics)',
    'A result without a value.',
    (diagnostics: Value) => new Result(undefined, diagnosticsIn(diagnostics)),
  ),
  method('T get()', 'The value. It is an error when there is none.', valueOf),
  method('boolean hasDiagnostics()', 'Whether anything went wrong.', (self: Result) => self.diagnostics.length > 0),
  property('List<Diagnostic> diagnostics', 'What went wrong.', (self: Result) => [...self.diagnostics]),
])
