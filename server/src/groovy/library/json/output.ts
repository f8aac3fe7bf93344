import type { Closure } from '../../runtime/closure'
import { constructor, declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { DEFAULT_STYLE, prettyPrint, toJson, Unescaped, type JsonStyle } from './serialize'
import { parseJson } from './slurper'

const OutputClass = defineClass('groovy.json.JsonOutput', 'Writes values as JSON.')
const GeneratorClass = defineClass('groovy.json.JsonGenerator', 'Writes values as JSON, with options.')
const OptionsClass = defineClass('groovy.json.JsonGenerator$Options', 'The options of a JsonGenerator.')

class Styled implements GroovyObject {
  constructor(
    readonly groovyClass: GroovyClass,
    public style = DEFAULT_STYLE,
  ) {}
}

declare(OutputClass, () => [
  staticMethod('String toJson(Object value)', 'The value as JSON, on one line.', (value: Value) => toJson(value)),
  staticMethod(
    'String prettyPrint(String json, boolean keepsUnicode = false)',
    'The same JSON, indented.',
    (json: string, keepsUnicode?: boolean) => {
      parseJson(json, { refusesRest: true })
      return prettyPrint(json, keepsUnicode)
    },
  ),
  staticMethod(
    'JsonUnescaped unescaped(String json)',
    'Text to write as it is.',
    (json: string) => new Unescaped(json),
  ),
])

declare(GeneratorClass, () => [
  method('String toJson(Object value)', 'The value as JSON.', (self: Styled, value: Value) =>
    toJson(value, self.style),
  ),
])

function option(
  signature: string,
  documentation: string,
  change: (style: JsonStyle, ...args: never[]) => Partial<JsonStyle>,
): Declaration {
  return method(`Self ${signature}`, documentation, (self: Styled, ...args: never[]) => {
    self.style = { ...self.style, ...change(self.style, ...args) }
    return self
  })
}

declare(OptionsClass, () => [
  constructor('Options()', 'The options that JsonOutput uses.', () => new Styled(OptionsClass)),
  option('excludeNulls()', 'Leaves out what is null.', () => ({ excludesNulls: true })),
  option('disableUnicodeEscaping()', 'Writes all characters as they are.', () => ({ escapesUnicode: false })),
  option('dateFormat(String pattern)', 'How dates are written.', (_style, datePattern: string) => ({ datePattern })),
  option('excludeFieldsByName(String... names)', 'Leaves out these keys.', (style, names: string[]) => ({
    excludedNames: [...style.excludedNames, ...names],
  })),
  option(
    'excludeFieldsByType(Class... types)',
    'Leaves out values of these classes.',
    (style, types: GroovyClass[]) => ({
      excludedTypes: [...style.excludedTypes, ...types],
    }),
  ),
  option('timezone(String id)', 'The zone in which dates are written.', (_style, timeZone: string) => ({ timeZone })),
  option(
    'addConverter(Class<T> type, {T -> Object} convert)',
    'Writes what the closure gives for values of the class.',
    (style, type: GroovyClass, convert: Closure) => ({ converters: [...style.converters, { type, convert }] }),
  ),
  method(
    'JsonGenerator build()',
    'A generator with these options.',
    (self: Styled) => new Styled(GeneratorClass, self.style),
  ),
])
