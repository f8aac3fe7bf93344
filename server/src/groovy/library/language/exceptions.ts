import { javaArray, ObjectClass } from '../../runtime/core-classes'
import { constructor, declare, method, property, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import {
  AssertionError,
  declareForEachException,
  defineException,
  ErrorClass,
  ExceptionClass,
  IllegalArgumentException,
  IOException,
  MissingMethodException,
  MissingPropertyException,
  RuntimeException,
  ThrowableClass,
  Thrown,
} from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { currentHost } from '../../runtime/host'
import { missingMethodMessage } from '../../runtime/missing-members'
import type { Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'

/** Nothing built in throws these, but code that was written for the JVM catches or throws them. */
const OF_THE_JVM: readonly (readonly [superclass: GroovyClass, names: string])[] = [
  [ErrorClass, 'lang.NoClassDefFoundError lang.ExceptionInInitializerError'],
  [ExceptionClass, 'lang.InterruptedException lang.IllegalAccessException lang.InstantiationException'],
  [ExceptionClass, 'lang.reflect.InvocationTargetException util.concurrent.TimeoutException'],
  [RuntimeException, 'lang.SecurityException lang.NegativeArraySizeException util.MissingResourceException'],
  [IllegalArgumentException, 'nio.file.InvalidPathException'],
  [IOException, 'nio.file.AccessDeniedException nio.charset.MalformedInputException'],
  [IOException, 'net.UnknownHostException net.ConnectException net.SocketTimeoutException'],
]

for (const [superclass, names] of OF_THE_JVM) {
  for (const name of names.split(' ')) defineException(`java.${name}`, superclass, 'Only your own code throws it here.')
}

function constructorsOf(type: GroovyClass): Declaration[] {
  const make = (message: string | null = null, cause: Thrown | null = null): Thrown => new Thrown(type, message, cause)
  return [
    constructor(
      `${type.simpleName}(String? message = null, Throwable? cause = null)`,
      'An exception with that message.',
      make,
    ),
    constructor(`${type.simpleName}(Throwable cause)`, 'An exception that wraps another.', (cause: Thrown) =>
      make(stringOf(cause), cause),
    ),
  ]
}

declareForEachException((type) => declare(type, () => constructorsOf(type)))

declare(ThrowableClass, () => [
  ...constructorsOf(ThrowableClass),
  property('String message', 'What went wrong.', (self: Thrown) => self.message),
  property('String localizedMessage', 'The same as `message`.', (self: Thrown) => invoke(self, 'getMessage', [])),
  property('Throwable cause', 'The exception that led to this one.', (self: Thrown) => self.cause),
  property('Object[] stackTrace', 'The places that it has passed through.', (self: Thrown) =>
    javaArray(ObjectClass, placesOf(self)),
  ),
  property('Throwable[] suppressed', 'The failures to close resources that followed it.', (self: Thrown) =>
    javaArray(ThrowableClass, [...self.suppressed]),
  ),
  method('void addSuppressed(Throwable other)', 'Adds to `suppressed`.', (self: Thrown, other: Thrown) => {
    self.suppressed.push(other)
  }),
  method('Self initCause(Throwable? cause)', 'Sets the cause.', (self: Thrown, cause: Thrown | null) =>
    Object.assign(self, { cause }),
  ),
  method('String toString()', 'Its class and its message.', (self: Thrown) => {
    const message = invoke(self, 'getLocalizedMessage', [])
    return self.groovyClass.name + (message === null ? '' : `: ${stringOf(message)}`)
  }),
  method('String asString()', 'It and the places that it has passed through.', traceOf),
  method('void printStackTrace()', 'Prints it to standard error.', (self: Thrown) =>
    currentHost().printError(traceOf(self)),
  ),
  method('void printStackTrace(Writer out)', 'Writes it.', (self: Thrown, out: Writer) => out.write(traceOf(self))),
])

declare(AssertionError, () => [
  constructor(
    'AssertionError(Object message)',
    'An error with that message.',
    (message: Value) => new Thrown(AssertionError, stringOf(message)),
  ),
])

function detail(signature: string, documentation: string): Declaration {
  return property(signature, documentation, (self: Thrown) => self.details.get(signature.split(' ')[1]))
}

declare(MissingPropertyException, () => [
  constructor(
    'MissingPropertyException(String name, Class type)',
    'Says that `type` lacks the property.',
    (name: string, type: GroovyClass) => {
      const thrown = new Thrown(MissingPropertyException, `No such property: ${name} for class: ${type.name}`)
      thrown.details.set('property', name).set('type', type)
      return thrown
    },
  ),
  detail('String property', 'The name that was not found.'),
  detail('Class type', 'Where it was looked for.'),
])

declare(MissingMethodException, () => [
  constructor(
    'MissingMethodException(String name, Class type, Object[]? arguments, boolean isStatic = false)',
    'Says that `type` lacks the method.',
    (name: string, type: GroovyClass, args: Value[] | null, isStatic = false) => {
      const thrown = new Thrown(MissingMethodException, missingMethodMessage(name, type, args ?? [], isStatic))
      thrown.details.set('method', name).set('type', type).set('arguments', args)
      return thrown
    },
  ),
  detail('String method', 'The name that was not found.'),
  detail('Class type', 'Where it was looked for.'),
  detail('Object[] arguments', 'What it was called with.'),
])

function placesOf({ trace }: Thrown): string[] {
  return trace.map(({ file, span }) => `${file.path}:${file.lineAndColumn(span.start).line}`)
}

function traceOf(thrown: Thrown): string {
  return [stringOf(thrown), ...placesOf(thrown).map((place) => `\tat ${place}`), ''].join('\n')
}
