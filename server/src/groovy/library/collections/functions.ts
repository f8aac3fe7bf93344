/** The interfaces of `java.util.function`, and the methods that take either one of them or a closure. */
import { nativeClosure } from '../../runtime/closure'
import { abstractMethod, declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { javaEquals } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { closureAs, functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'

export type Callback = (...args: Value[]) => Value

function defineFunction(declaration: string, signature: string): GroovyClass {
  const type = defineClass(`java.util.function.${declaration}`, `Code of the form \`${signature}\`.`, {
    form: 'interface',
  })
  declare(type, () => [abstractMethod(signature, 'Runs the code.')])
  return type
}

const FunctionClass = defineFunction('Function<T, R>', 'R apply(T value)')
const BiFunctionClass = defineFunction('BiFunction<T, U, R>', 'R apply(T first, U second)')
const PredicateClass = defineFunction('Predicate<T>', 'boolean test(T value)')
const BiPredicateClass = defineFunction('BiPredicate<T, U>', 'boolean test(T first, U second)')
const ConsumerClass = defineFunction('Consumer<T>', 'void accept(T value)')
const BiConsumerClass = defineFunction('BiConsumer<T, U>', 'void accept(T first, U second)')
defineFunction('Supplier<T>', 'T get()')
defineFunction('BooleanSupplier', 'boolean getAsBoolean()')
defineFunction('IntSupplier', 'int getAsInt()')
defineFunction('IntFunction<R>', 'R apply(int value)')
defineFunction('IntPredicate', 'boolean test(int value)')
defineFunction('IntConsumer', 'void accept(int value)')
defineFunction('IntUnaryOperator', 'int applyAsInt(int value)')
defineFunction('IntBinaryOperator', 'int applyAsInt(int first, int second)')
defineFunction('ToIntFunction<T>', 'int applyAsInt(T value)')
defineFunction('ToLongFunction<T>', 'long applyAsLong(T value)')
defineFunction('ToDoubleFunction<T>', 'double applyAsDouble(T value)')

const UnaryOperatorClass = defineClass('java.util.function.UnaryOperator<T>', 'A function within one type.', {
  form: 'interface',
  implements: [[FunctionClass, '<T, T>']],
})
defineClass('java.util.function.BinaryOperator<T>', 'Makes one value of two.', {
  form: 'interface',
  implements: [[BiFunctionClass, '<T, T, T>']],
})

/**
 * A method of the JDK that takes functions. The signature names them as closures, which tells the editor their
 * parameters; a second overload takes the matching interfaces. The implementation calls them through `functionOf`.
 */
export function functional(
  signature: string,
  documentation: string,
  implementation: (...args: never[]) => Value | void,
  declarer = method,
): Declaration {
  const withInterfaces = signature.replace(/\{(.*?) ?-> (.*?)\}/g, (_all, parameters: string, result: string) =>
    interfaceFor(parameters.match(/\w+(?:<.*?>)?/g) ?? [], result),
  )
  return (owner) => [signature, withInterfaces].flatMap((text) => declarer(text, documentation, implementation)(owner))
}

export function staticFunctional(
  signature: string,
  documentation: string,
  implementation: (...args: never[]) => Value | void,
): Declaration {
  return functional(signature, documentation, implementation, staticMethod)
}

function interfaceFor(parameters: readonly string[], result: string): string {
  if (parameters.length === 0) return result === 'void' ? 'Runnable' : `Supplier<${result}>`
  if (parameters.length === 2 && result === 'int') return `Comparator<${parameters[0]}>`
  const prefix = parameters.length === 2 ? 'Bi' : ''
  if (result === 'void') return `${prefix}Consumer<${parameters.join(', ')}>`
  if (result === 'boolean') return `${prefix}Predicate<${parameters.join(', ')}>`
  return `${prefix}Function<${parameters.join(', ')}, ${result}>`
}

export function predicateOf(predicate: Value): (...args: Value[]) => boolean {
  const test = functionOf(predicate)
  return (...args) => isTruthy(test(...args))
}

/** An instance of a functional interface whose code is TypeScript. */
export function implementing(type: GroovyClass, code: Callback): Value {
  return closureAs(nativeClosure(1, code), type)
}

function chain(type: GroovyClass, first: Value, second: Value): Value {
  return implementing(type, (...args) => functionOf(second)(functionOf(first)(...args)))
}

function negation(type: GroovyClass, predicate: Value): Value {
  return implementing(type, (...args) => !predicateOf(predicate)(...args))
}

declare(FunctionClass, () => [
  staticMethod('Function<T, T> identity()', 'Gives its argument.', () =>
    implementing(UnaryOperatorClass, (value) => value),
  ),
  functional('Function<T, V> andThen({R -> V} after)', 'This function, then the other.', (self: Value, after: Value) =>
    chain(FunctionClass, self, after),
  ),
  functional(
    'Function<V, R> compose({V -> T} before)',
    'The other function, then this.',
    (self: Value, before: Value) => chain(FunctionClass, before, self),
  ),
])

declare(BiFunctionClass, () => [
  functional(
    'BiFunction<T, U, V> andThen({R -> V} after)',
    'This function, then the other.',
    (self: Value, after: Value) => chain(BiFunctionClass, self, after),
  ),
])

for (const [type, parameters] of [
  [PredicateClass, 'T'],
  [BiPredicateClass, 'T, U'],
] as const) {
  declare(type, () => [
    method('Self negate()', 'The opposite test.', (self: Value) => negation(type, self)),
    functional(`Self and({${parameters} -> boolean} other)`, 'Passes what passes both.', (self: Value, other: Value) =>
      implementing(type, (...args) => predicateOf(self)(...args) && predicateOf(other)(...args)),
    ),
    functional(`Self or({${parameters} -> boolean} other)`, 'Passes what passes either.', (self: Value, other: Value) =>
      implementing(type, (...args) => predicateOf(self)(...args) || predicateOf(other)(...args)),
    ),
  ])
}

declare(PredicateClass, () => [
  staticFunctional('Predicate<T> not({T -> boolean} test)', 'The opposite test.', (test: Value) =>
    negation(PredicateClass, test),
  ),
  staticMethod('Predicate<T> isEqual(Object wanted)', 'Passes what equals the value.', (wanted: Value) =>
    implementing(PredicateClass, (value) => javaEquals(wanted, value)),
  ),
])

for (const [type, parameters] of [
  [ConsumerClass, 'T'],
  [BiConsumerClass, 'T, U'],
] as const) {
  declare(type, () => [
    functional(
      `Self andThen({${parameters} -> void} after)`,
      'Runs this, then the other.',
      (self: Value, after: Value) =>
        implementing(type, (...args) => {
          functionOf(self)(...args)
          return functionOf(after)(...args)
        }),
    ),
  ])
}
