import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { SerializableClass } from './core-classes'
import type { GroovyClass } from './groovy-class'
import { defineClass } from './registry'
import type { GroovyObject, Value } from './value'

const MAX_TRACE_LENGTH = 400

/** A Groovy exception. It is no JavaScript `Error`, whose stack costs time and means nothing to users. */
export class Thrown implements GroovyObject {
  /** The places in users' code that it has passed through, innermost first. */
  readonly trace: Place[] = []
  /** What its class has beside a message, such as the `property` of a MissingPropertyException. */
  readonly details = new Map<string, Value>()
  /** The failures to close resources that followed it. */
  readonly suppressed: Thrown[] = []
  /** How it is reported if nothing catches it, where that can be said better than by its class and message. */
  report: (() => Pick<Problem, 'code' | 'message'>) | undefined
  /** Reported in its stead: the errors of code that did not compile. */
  problems: readonly Problem[] | undefined

  constructor(
    readonly groovyClass: GroovyClass,
    public message: string | null = null,
    public cause: Thrown | null = null,
  ) {}

  passThrough(place: Place): this {
    if (this.trace.length < MAX_TRACE_LENGTH) this.trace.push(place)
    return this
  }
}

const exceptionClasses: GroovyClass[] = []
let declareMembers: ((type: GroovyClass) => void) | undefined

export function defineException(name: string, superclass: GroovyClass, documentation: string): GroovyClass {
  const type = defineClass(name, documentation, { extends: superclass })
  exceptionClasses.push(type)
  declareMembers?.(type)
  return type
}

/** Lets the library give constructors to every class of exception, also to those that are defined later. */
export function declareForEachException(action: (type: GroovyClass) => void): void {
  declareMembers = action
  exceptionClasses.forEach(action)
}

export const ThrowableClass = defineClass('java.lang.Throwable', 'Anything that can be thrown.', {
  implements: [SerializableClass],
})
export const ErrorClass = defineException('java.lang.Error', ThrowableClass, 'A failure that code should not catch.')
export const ExceptionClass = defineException('java.lang.Exception', ThrowableClass, 'A failure that code may catch.')
export const AssertionError = defineException('java.lang.AssertionError', ErrorClass, 'An assertion failed.')
export const PowerAssertionError = defineException(
  'org.codehaus.groovy.runtime.powerassert.PowerAssertionError',
  AssertionError,
  'An `assert` without a message failed.',
)
export const StackOverflowError = defineException('java.lang.StackOverflowError', ErrorClass, 'Calls nest too deeply.')
export const OutOfMemoryError = defineException('java.lang.OutOfMemoryError', ErrorClass, 'A value grew too large.')
export const IOException = defineException('java.io.IOException', ExceptionClass, 'Reading or writing failed.')
export const RuntimeException = defineException('java.lang.RuntimeException', ExceptionClass, 'A fault of the code.')

function unchecked(name: string, documentation: string): GroovyClass {
  return defineException(name, RuntimeException, documentation)
}

export const ArithmeticException = unchecked('java.lang.ArithmeticException', 'A calculation has no result.')
export const ClassCastException = unchecked('java.lang.ClassCastException', 'A value is of another class.')
export const IllegalArgumentException = unchecked('java.lang.IllegalArgumentException', 'An argument is wrong.')
export const IllegalStateException = unchecked('java.lang.IllegalStateException', 'A call came at the wrong time.')
export const IndexOutOfBoundsException = unchecked('java.lang.IndexOutOfBoundsException', 'An index is too far.')
export const NullPointerException = unchecked('java.lang.NullPointerException', 'A value is null and must not be.')
export const NoSuchElementException = unchecked('java.util.NoSuchElementException', 'There is no such element.')
export const UnsupportedOperationException = unchecked(
  'java.lang.UnsupportedOperationException',
  'The object does not allow this, as a list that cannot change.',
)
export const ConcurrentModificationException = unchecked(
  'java.util.ConcurrentModificationException',
  'A collection was changed during a loop over it.',
)
export const GroovyRuntimeException = unchecked('groovy.lang.GroovyRuntimeException', 'Groovy cannot do this.')
export const NumberFormatException = defineException(
  'java.lang.NumberFormatException',
  IllegalArgumentException,
  'A text is no number.',
)
export const GroovyCastException = defineException(
  'org.codehaus.groovy.runtime.typehandling.GroovyCastException',
  ClassCastException,
  'A value cannot be converted.',
)
export const MissingMethodException = defineException(
  'groovy.lang.MissingMethodException',
  GroovyRuntimeException,
  'No method has this name and takes these arguments.',
)
export const MissingFieldException = defineException(
  'groovy.lang.MissingFieldException',
  GroovyRuntimeException,
  'No field has this name.',
)
export const MissingPropertyException = defineException(
  'groovy.lang.MissingPropertyException',
  GroovyRuntimeException,
  'No property or variable has this name.',
)
export const ReadOnlyPropertyException = defineException(
  'groovy.lang.ReadOnlyPropertyException',
  MissingPropertyException,
  'The property cannot be set.',
)
const CompilationFailedException = defineException(
  'org.codehaus.groovy.control.CompilationFailedException',
  GroovyRuntimeException,
  'Code did not compile.',
)
const MultipleCompilationErrorsException = defineException(
  'org.codehaus.groovy.control.MultipleCompilationErrorsException',
  CompilationFailedException,
  'Code has one or more errors.',
)

export function raise(type: GroovyClass, message: string | null = null): never {
  throw new Thrown(type, message)
}

/** Throws an exception that, if nothing catches it, is reported with this code and just this message. */
export function raiseProblem(type: GroovyClass, code: string, message: string): never {
  const thrown = new Thrown(type, message)
  thrown.report = () => ({ code, message })
  throw thrown
}

export function raiseUnavailable(action: string): never {
  return raiseProblem(UnsupportedOperationException, 'exception', `Groovy code cannot ${action} here.`)
}

export function compilationFailure(problems: readonly Problem[]): Thrown {
  const lines = problems.map(({ place: { file, span }, message }) => {
    return `${file.path}: ${file.lineAndColumn(span.start).line}: ${message}`
  })
  const thrown = new Thrown(MultipleCompilationErrorsException, `startup failed:\n${lines.join('\n')}`)
  thrown.problems = problems
  return thrown
}
