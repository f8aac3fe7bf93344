import type { CallSite } from './call-site'
import { Closure } from './closure'
import { GStringClass } from './core-classes'
import { writtenFormOf } from './display'
import { GroovyRuntimeException, raise } from './exceptions'
import type { GroovyClass } from './groovy-class'
import { stringObserver, type StringParts } from './string-observer'
import type { GroovyObject, Value } from './value'
import { StringWriter } from './writer'

/** A GString that holds a closure, as in `"${-> count}"`, and so is computed each time that it is read. */
export class LazyString implements GroovyObject {
  readonly groovyClass: GroovyClass = GStringClass

  /** There is one more string than there are values. */
  constructor(
    readonly strings: readonly string[],
    readonly values: readonly Value[],
  ) {}

  get text(): string {
    return join(this.strings, this.values)
  }
}

/** Any other GString is a plain string, so that neither the library nor a template pays for the difference. */
export function interpolate(
  site: CallSite,
  strings: readonly string[],
  values: readonly Value[],
  parts: StringParts,
): Value {
  for (const value of values) {
    if (value instanceof Closure || value instanceof LazyString) return new LazyString(strings, values)
  }
  try {
    if (!stringObserver) return join(strings, values)
    const texts = values.map((value) => writtenFormOf(value))
    const text = join(strings, texts)
    stringObserver.interpolated(text, site.file, parts, texts)
    return text
  } catch (error) {
    throw site.locate(error)
  }
}

function join(strings: readonly string[], values: readonly Value[]): string {
  let text = strings[0]
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    text += (value instanceof Closure ? resultOf(value) : writtenFormOf(value)) + strings[index + 1]
  }
  return text
}

function resultOf(closure: Closure): string {
  if (closure.parameterCount === 0) return writtenFormOf(closure.call())
  if (closure.parameterCount > 1) {
    const message = `Trying to evaluate a GString containing a Closure taking ${closure.parameterCount} parameters`
    raise(GroovyRuntimeException, message)
  }
  const writer = new StringWriter()
  closure.call(writer)
  return writer.text
}
