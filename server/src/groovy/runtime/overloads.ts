/** Chooses among methods of one name by the classes of the arguments, and fits the arguments to the choice. */
import { castTo } from './conversion'
import {
  BigDecimalClass,
  BigIntegerClass,
  ByteClass,
  ClosureClass,
  DoubleClass,
  FloatClass,
  GStringClass,
  IntegerClass,
  javaArray,
  LongClass,
  NullClass,
  ObjectClass,
  ShortClass,
  StringClass,
} from './core-classes'
import { NullPointerException, raise, raiseProblem, UnsupportedOperationException } from './exceptions'
import type { GroovyClass } from './groovy-class'
import type { Implementation, Method, Parameter } from './members'
import { singleAbstractMethodOf } from './proxies'
import type { Value } from './value'

export type Invoker = (self: Value, args: Value[]) => Value

/** A method as it is called with some of its optional parameters left out. */
export interface Overload {
  readonly method: Method
  readonly parameters: readonly Parameter[]
}

/** As in Groovy, optional parameters drop out from the right. */
export function overloadsOf(method: Method): Overload[] {
  const overloads: Overload[] = [{ method, parameters: method.parameters }]
  for (const dropped of method.parameters.filter((parameter) => parameter.isOptional).reverse()) {
    const { parameters } = overloads[overloads.length - 1]
    overloads.push({ method, parameters: parameters.filter((parameter) => parameter !== dropped) })
  }
  return overloads
}

/** The invoker for the best of `overloads`, the earliest among equals; `undefined` when none takes the arguments. */
export function link(overloads: readonly Overload[], argumentClasses: readonly GroovyClass[]): Invoker | undefined {
  let best: { overload: Overload; fit: Fit } | undefined
  for (const overload of overloads) {
    const fit = fitOf(overload.parameters, argumentClasses)
    if (fit && (!best || fit.cost < best.fit.cost)) best = { overload, fit }
  }
  return best && invokerOf(best.overload, best.fit, argumentClasses)
}

interface Fit {
  readonly cost: number
  /** `gathered`: the last arguments become an array. `padded`: no argument is given for the only parameter. */
  readonly manner: 'direct' | 'gathered' | 'padded'
}

const WIDENING_COST = 10
const COERCION_COST = 50
const GATHERING_COST = 10_000
const PADDING_COST = 100_000

function fitOf(parameters: readonly Parameter[], argumentClasses: readonly GroovyClass[]): Fit | undefined {
  const totalCost = (typeAt: (index: number) => GroovyClass): number =>
    argumentClasses.reduce((sum, given, index) => sum + costOf(given, typeAt(index)), 0)
  if (parameters.length === argumentClasses.length) {
    const cost = totalCost((index) => parameters[index].type)
    if (cost < Infinity) return { cost, manner: 'direct' }
  }
  const last = parameters.length - 1
  const restType = parameters.at(-1)?.type.componentType
  if (restType && argumentClasses.length >= last) {
    const cost = totalCost((index) => (index < last ? parameters[index].type : restType))
    return cost < Infinity ? { cost: cost + GATHERING_COST - last, manner: 'gathered' } : undefined
  }
  const takesImplicitNull = last === 0 && parameters[0].takesNull && parameters[0].type.form !== 'primitive'
  return takesImplicitNull && argumentClasses.length === 0 ? { cost: PADDING_COST, manner: 'padded' } : undefined
}

/** What each class of number can be passed as, best first. Bytes and shorts are Integers here. */
const WIDENINGS = new Map<GroovyClass, readonly GroovyClass[]>([
  [IntegerClass, [LongClass, BigIntegerClass, BigDecimalClass, DoubleClass, FloatClass, ShortClass, ByteClass]],
  [LongClass, [BigIntegerClass, BigDecimalClass, DoubleClass, FloatClass]],
  [BigIntegerClass, [BigDecimalClass, DoubleClass]],
  [BigDecimalClass, [DoubleClass, FloatClass]],
  [FloatClass, [DoubleClass, BigDecimalClass]],
  [DoubleClass, [BigDecimalClass]],
])

/** `Infinity` when an argument of class `given` cannot be passed as a `wanted`. */
function costOf(given: GroovyClass, wanted: GroovyClass): number {
  if (given === NullClass) return wanted.form === 'primitive' ? Infinity : wanted === ObjectClass ? 0 : 1
  const boxed = wanted.boxed ?? wanted
  const widening = WIDENINGS.get(given)?.indexOf(boxed) ?? -1
  if (widening >= 0) return (WIDENING_COST + widening) / 100
  const distance = given.distanceTo(boxed)
  if (distance !== undefined) return distance
  if (given === GStringClass && boxed === StringClass) return 2
  if (given === StringClass && boxed === GStringClass) return COERCION_COST
  if (given.isSubtypeOf(ClosureClass) && singleAbstractMethodOf(boxed)) return COERCION_COST
  return Infinity
}

type Converter = (value: Value) => Value

function converterOf(given: GroovyClass, parameter: Parameter, method: Method): Converter | undefined {
  const { type } = parameter
  if (given === NullClass) {
    if (parameter.takesNull) return undefined
    return () => raise(NullPointerException, `The argument '${parameter.name}' of ${displayNameOf(method)} is null.`)
  }
  if (!given.isSubtypeOf(type.boxed ?? type)) return (value) => castTo(value, type)
  return method.signature && given !== StringClass ? type.represent : undefined
}

function displayNameOf(method: Method): string {
  return method.name.startsWith('<') ? `new ${method.owner.simpleName}()` : `${method.name}()`
}

function invokerOf(overload: Overload, fit: Fit, argumentClasses: readonly GroovyClass[]): Invoker {
  const { method, parameters } = overload
  const call = callerOf(method)
  if (fit.manner === 'padded') return (self) => call(self, placed(overload, [null])) ?? null
  const fixedCount = fit.manner === 'gathered' ? parameters.length - 1 : parameters.length
  const restType = parameters[fixedCount]?.type.componentType
  const converters = argumentClasses.map((given, index) => {
    const rest = restType && { ...parameters[fixedCount], type: restType, takesNull: true }
    return converterOf(given, index < fixedCount || !rest ? parameters[index] : rest, method)
  })
  const needsPlacing = parameters.some((parameter, index) => parameter !== method.parameters[index])
  if (!restType && !needsPlacing && converters.every((converter) => !converter)) {
    return (self, args) => call(self, args) ?? null
  }
  return (self, args) => {
    const converted = args.map((value, index) => converters[index]?.(value) ?? value)
    if (restType) converted.push(javaArray(restType, converted.splice(fixedCount)))
    return call(self, needsPlacing ? placed(overload, converted) : converted) ?? null
  }
}

/** For a getter. Templates read properties more than they do anything else, so most are called with nothing between. */
export function callerWithoutArguments(overload: Overload): (self: Value) => Value {
  const { implementation, isStatic, owner, parameters } = overload.method
  const isPlain = implementation && !isStatic && !owner.represent && parameters.length === 0
  if (isPlain) return (self) => implementation(self) ?? null
  const invoker = invokerOf(overload, { cost: 0, manner: 'direct' }, [])
  return (self) => invoker(self, [])
}

function placed({ method, parameters }: Overload, args: Value[]): (Value | undefined)[] {
  return method.parameters.map((parameter) => args[parameters.indexOf(parameter)])
}

type Caller = (self: Value, args: (Value | undefined)[]) => Value | undefined

function callerOf(method: Method): Caller {
  const implementation: Implementation = method.implementation ?? (() => raiseAbstract(method))
  const { owner } = method
  if (method.isStatic) {
    return (self, args) => {
      if (owner.initializer) owner.initialize()
      return implementation(method.name.startsWith('<') ? self : owner, ...args)
    }
  }
  const represent = method.signature && owner.represent
  if (!represent) return (self, args) => implementation(self, ...args)
  return (self, args) => {
    const represented = represent(self)
    const result = implementation(represented, ...args)
    return result === represented && method.signature?.result.name === 'Self' ? self : result
  }
}

function raiseAbstract(method: Method): never {
  const message = `${method.owner.simpleName}.${method.name}() is not implemented for this object.`
  return raiseProblem(UnsupportedOperationException, 'exception', message)
}
