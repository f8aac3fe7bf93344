/** Groovy's two conversions. The library adds to both through `convert` on the target class. */
import { Char } from './char'
import { Closure } from './closure'
import { GroovyMap } from './collections'
import {
  BooleanClass,
  CharacterClass,
  CharSequenceClass,
  classOf,
  CollectionClass,
  GStringClass,
  IntegerClass,
  isInstance,
  IterableClass,
  javaArray,
  ListClass,
  NumberClass,
  Primitive,
  StringClass,
} from './core-classes'
import { invoke } from './dispatch'
import { stringOf } from './display'
import { GroovyCastException, raise } from './exceptions'
import type { GroovyClass } from './groovy-class'
import { hasConstructorFor, instantiate } from './instantiation'
import { arrayOf } from './iteration'
import { convertNumber, isNumber } from './number'
import { closureAs, mapAs, singleAbstractMethodOf } from './proxies'
import { withTraits } from './runtime-traits'
import { isTruthy } from './truth'
import type { Value } from './value'

/** What a declared type and `(T) value` do. */
export function castTo(value: Value, type: GroovyClass): Value {
  return convert(value, type, false)
}

/** What `value as T` does, where the value's class does not say otherwise through its own `asType`. */
export function coerceTo(value: Value, type: GroovyClass): Value {
  return convert(value, type, true)
}

function convert(value: Value, type: GroovyClass, isExplicit: boolean): Value {
  const target = type.boxed ?? type
  if (value === null) {
    if (type === Primitive.boolean) return false
    return type.boxed && type !== Primitive.void ? raiseCastFailure(value, type) : null
  }
  if (classOf(value).isSubtypeOf(target)) return value
  const converted =
    target.convert?.(value, isExplicit) ??
    toSimpleValue(value, target) ??
    toArray(value, target, isExplicit) ??
    toObject(value, target, isExplicit)
  return converted ?? raiseCastFailure(value, type)
}

function toSimpleValue(value: Value, target: GroovyClass): Value | undefined {
  if (target === StringClass) return stringOf(value)
  if (target === GStringClass && typeof value === 'string') return value
  if (target === BooleanClass) return isTruthy(value)
  if (target.form === 'enum' && typeof value === 'string') return invoke(target, 'valueOf', [value])
  const isSingleCharacter = typeof value === 'string' && value.length === 1
  const numeric = value instanceof Char ? value.code : isSingleCharacter ? value.charCodeAt(0) : value
  if (!isNumber(numeric)) return undefined
  if (target === CharacterClass) return Char.of(Number(convertNumber(numeric, IntegerClass)))
  return target.superclass === NumberClass && target.isBuiltIn ? convertNumber(numeric, target) : undefined
}

function toArray(value: Value, { componentType }: GroovyClass, isExplicit: boolean): Value | undefined {
  if (!componentType) return undefined
  const isText = isInstance(value, CharSequenceClass) && (isExplicit || componentType === Primitive.char)
  const hasElements = Array.isArray(value) || isInstance(value, CollectionClass) || isText
  const elements = hasElements ? arrayOf(value) : [value]
  return javaArray(
    componentType,
    elements.map((element) => convert(element, componentType, isExplicit)),
  )
}

function toObject(value: Value, target: GroovyClass, isExplicit: boolean): Value | undefined {
  if (value instanceof Closure) {
    return singleAbstractMethodOf(target) || (isExplicit && target.isInterface) ? closureAs(value, target) : undefined
  }
  if (target.form === 'trait' && isExplicit) return withTraits(value, [target])
  if (value instanceof GroovyMap) {
    const hasMethods = value.size > 0 && [...value.values()].every((entry) => entry instanceof Closure)
    const overrides = hasMethods && [...value.keys()].every((name) => !target.findField(stringOf(name)))
    // The library goes through a collection at once, so one without methods would fail far from here.
    if (!hasMethods && target.isSubtypeOf(IterableClass) && target.isBuiltIn) return undefined
    if (isExplicit && (target.isAbstract || overrides)) return mapAs(value, target)
    return hasConstructorFor(target, [value]) || (!target.isBuiltIn && hasConstructorFor(target, []))
      ? instantiate(target, [value])
      : undefined
  }
  if (target.superclass === NumberClass && target.isBuiltIn) return undefined
  if (!isInstance(value, ListClass) && !Array.isArray(value)) return undefined
  return hasConstructorFor(target, arrayOf(value)) ? instantiate(target, arrayOf(value)) : undefined
}

function raiseCastFailure(value: Value, type: GroovyClass): never {
  const given = value === null ? 'null' : classOf(value).name
  const advice = value === null ? `. Try '${type.boxed?.name}' instead` : ''
  return raise(
    GroovyCastException,
    `Cannot cast object '${stringOf(value)}' with class '${given}' to class '${type.name}'${advice}`,
  )
}
