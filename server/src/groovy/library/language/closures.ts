import { Closure, nativeClosure, ResolveStrategy } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { ClassClass, classOf, ClosureClass, javaArray, WritableClass } from '../../runtime/core-classes'
import { declare, method, property, staticProperty } from '../../runtime/declare'
import { invokeUnlessRefused } from '../../runtime/dispatch'
import { IllegalArgumentException, MissingPropertyException, raise, Thrown } from '../../runtime/exceptions'
import { getProperty, trySetProperty, tryGetProperty } from '../../runtime/properties'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { writableOf } from './writables'

/** These are the closure's own. Any other name goes to its owner and its delegate. */
const OWN_PROPERTIES = new Set([
  'delegate',
  'owner',
  'thisObject',
  'resolveStrategy',
  'maximumNumberOfParameters',
  'parameterTypes',
  'metaClass',
  'class',
])

/** So `owner = 'Ada'` sets the owner's or the delegate's property of that name. */
const OWN_SETTINGS = new Set(['delegate', 'resolveStrategy', 'metaClass'])

ClosureClass.dynamic = {
  get(self, name) {
    if (OWN_PROPERTIES.has(name)) return undefined
    for (const scope of (self as Closure).searchOrder) {
      const value = scope === null ? undefined : readUnlessRefused(scope, name)
      if (value !== undefined) return value
    }
    return undefined
  },
  set: (self, name, value) =>
    !OWN_SETTINGS.has(name) && (self as Closure).searchOrder.some((scope) => trySetProperty(scope, name, value)),
  call(self, name, args) {
    for (const scope of (self as Closure).searchOrder) {
      const result = scope === null ? undefined : invokeUnlessRefused(scope, name, args)
      if (result !== undefined) return result
    }
    return undefined
  },
}

/** A `propertyMissing` that refuses the name leaves it to the next scope. */
function readUnlessRefused(scope: Value, name: string): Value | undefined {
  try {
    return tryGetProperty(scope, name)
  } catch (error) {
    const isRefusal = error instanceof Thrown && error.groovyClass === MissingPropertyException && !error.report
    if (isRefusal) return undefined
    throw error
  }
}

const STRATEGY_MEANINGS = {
  OWNER_FIRST: 'Names are looked for in the owner, then in the delegate.',
  DELEGATE_FIRST: 'Names are looked for in the delegate, then in the owner.',
  OWNER_ONLY: 'Names are looked for in the owner alone.',
  DELEGATE_ONLY: 'Names are looked for in the delegate alone.',
  TO_SELF: 'Names are looked for in the closure alone.',
}

declare(ClosureClass, () => [
  ...Object.entries(STRATEGY_MEANINGS).map(([name, meaning]) =>
    staticProperty(`int ${name}`, meaning, () => ResolveStrategy[name as keyof typeof ResolveStrategy]),
  ),
  staticProperty('Closure IDENTITY', 'A closure that gives its argument.', () =>
    nativeClosure(1, (value = null) => value),
  ),

  property(
    'Object delegate',
    'Where names are looked for beside the owner.',
    (self: Closure) => self.delegate,
    (self: Closure, value: Value) => {
      self.delegate = value
    },
  ),
  property(
    'int resolveStrategy',
    'Whether the owner or the delegate comes first.',
    (self: Closure) => self.resolveStrategy,
    (self: Closure, value: number) => {
      self.resolveStrategy = value
    },
  ),
  property('Object owner', 'The object or closure in which it was written.', (self: Closure) => self.owner),
  property('Object thisObject', 'What `this` means in it.', (self: Closure) => self.thisObject),
  property('int maximumNumberOfParameters', 'How many arguments it takes.', (self: Closure) => self.parameterCount),
  property('Class[] parameterTypes', 'The types of its parameters.', (self: Closure) =>
    javaArray(
      ClassClass,
      self.shape.parameters.map(({ type }) => type),
    ),
  ),

  // With one parameter, a single array reaches the closure as it is instead of as the list of arguments.
  method('R call(Object argument)', 'Runs it.', (self: Closure, argument: Value) => callWithOne(self, argument)),
  method('R call()', 'Runs it.', (self: Closure) => self.call()),
  method('R call(Object... arguments)', 'Runs it.', (self: Closure, args: Value[]) => self.apply(args)),
  method('R doCall(Object... arguments)', 'Runs it.', (self: Closure, args: Value[]) => self.apply(args)),
  method('void run()', 'Runs it without arguments.', (self: Closure) => void self.call()),
  method('boolean isCase(Object value)', 'Whether it gives true for the value.', (self: Closure, value: Value) =>
    isTruthy(self.call(value)),
  ),
  method('Object getAt(String name)', 'The variable or property of that name.', getProperty),

  method('Self clone()', 'A copy, whose delegate can differ.', (self: Closure) =>
    self.rehydrate(self.delegate, self.owner, self.thisObject),
  ),
  method('Self dehydrate()', 'A copy without delegate, owner and `this`.', (self: Closure) =>
    self.rehydrate(null, null, null),
  ),
  method(
    'Self rehydrate(Object delegate, Object owner, Object thisObject)',
    'A copy with another delegate, owner and `this`.',
    (self: Closure, delegate: Value, owner: Value, thisObject: Value) => self.rehydrate(delegate, owner, thisObject),
  ),

  method(
    'Closure<R> curry(Object... arguments)',
    'A closure with the first arguments fixed.',
    (self: Closure, fixed: Value[]) => curried(self, 0, fixed),
  ),
  method(
    'Closure<R> rcurry(Object... arguments)',
    'A closure with the last arguments fixed.',
    (self: Closure, fixed: Value[]) => curried(self, -fixed.length, fixed),
  ),
  method(
    'Closure<R> ncurry(int index, Object... arguments)',
    'A closure with the arguments from `index` on fixed.',
    curried,
  ),
  method('Closure rightShift(Closure next)', 'A closure that passes the result to `next`.', composed),
  method('Closure andThen(Closure next)', 'A closure that passes the result to `next`.', composed),
  method(
    'Closure<R> leftShift(Closure first)',
    'A closure that runs `first`, then this.',
    (self: Closure, first: Closure) => composed(first, self),
  ),
  method(
    'Closure<R> compose(Closure first)',
    'A closure that runs `first`, then this.',
    (self: Closure, first: Closure) => composed(first, self),
  ),
  ...['andThenSelf', 'composeSelf'].map((name) =>
    method(`Closure<R> ${name}(int times = 1)`, 'A closure that runs it again on its own result.', repeated),
  ),
  method('R leftShift(Object argument)', 'Runs it.', (self: Closure, argument: Value) => self.call(argument)),
  method('Closure<R> memoize()', 'A closure that remembers its results.', (self: Closure) => memoized(self, Infinity)),
  method('Closure<R> memoizeAtMost(int count)', 'A closure that remembers its latest results.', memoized),
  method('Closure<R> memoizeAtLeast(int count)', 'A closure that remembers its results.', (self: Closure) =>
    memoized(self, Infinity),
  ),
  method(
    'Closure<R> memoizeBetween(int least, int most)',
    'A closure that remembers its latest results.',
    (self: Closure, _least: number, most: number) => memoized(self, most),
  ),
  method('Closure<R> trampoline(Object... arguments)', 'A closure whose tail calls use no stack.', trampoline),
  method('Writable asWritable()', 'A Writable that calls it with the writer.', (self: Closure) =>
    writableOf((out) => self.call(out)),
  ),
])

WritableClass.convert = (value) => (value instanceof Closure ? writableOf((out) => value.call(out)) : undefined)

function callWithOne(closure: Closure, argument: Value): Value {
  const isObjectArray = Array.isArray(argument) && classOf(argument).componentType?.form === 'class'
  return isObjectArray && closure.parameterCount !== 1 ? closure.apply([...argument]) : closure.call(argument)
}

/** @param index counts from the end when negative */
function curried(closure: Closure, index: number, fixed: Value[]): Closure {
  const hasRest = closure.shape.parameters.at(-1)?.type.componentType !== undefined
  if (fixed.length > closure.parameterCount && !hasRest) {
    raise(
      IllegalArgumentException,
      `Can't curry ${fixed.length} arguments for a closure with ${closure.parameterCount} parameters.`,
    )
  }
  const call = (...args: Value[]): Value =>
    closure.apply(args.toSpliced(index < 0 ? args.length + fixed.length + index : index, 0, ...fixed))
  return nativeClosure(Math.max(0, closure.parameterCount - fixed.length), call, closure)
}

function composed(first: Closure, next: Closure): Closure {
  return nativeClosure(first.parameterCount, (...args) => next.call(first.apply(args)), first)
}

function repeated(closure: Closure, times = 1): Closure {
  return times <= 0 ? closure : composed(closure, repeated(closure, times - 1))
}

function memoized(closure: Closure, capacity: number): Closure {
  const results = new GroovyMap()
  const call = (...given: Value[]): Value => {
    const result = results.has(given) ? results.lookUp(given) : closure.apply(given)
    results.delete(given)
    results.set(given, result)
    if (results.size > capacity) results.delete(results.keys().next().value as Value)
    return result
  }
  return nativeClosure(closure.parameterCount, call, closure)
}

/** For each closure that `trampoline` made, one step of it without the loop. */
const steps = new WeakMap<Closure, (args: Value[]) => Value>()

function trampoline(closure: Closure, fixed: Value[]): Closure {
  const inner = steps.get(closure) ?? ((args: Value[]) => closure.apply(args))
  const step = (args: Value[]): Value => inner([...fixed, ...args])
  const bouncing = nativeClosure(Math.max(0, closure.parameterCount - fixed.length), (...args) => {
    let result = step(args)
    while (result instanceof Closure && steps.has(result)) result = steps.get(result)?.([]) ?? null
    return result
  })
  steps.set(bouncing, step)
  return bouncing
}
