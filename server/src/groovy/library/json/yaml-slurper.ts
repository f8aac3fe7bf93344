/** Groovy reads YAML by way of JSON, so the values are of the classes that a JsonSlurper gives. */
import { lazy } from '../../../source/lazy'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { defineException, raise, RuntimeException } from '../../runtime/exceptions'
import { decimal, double } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { readAllText } from '../io/readers'
import { integerOf } from './slurper'

const yaml = lazy(() => require('yaml') as typeof import('yaml'))

const SlurperClass = defineClass('groovy.yaml.YamlSlurper', 'Reads YAML into maps and lists.')
const YamlException = defineException('groovy.yaml.YamlRuntimeException', RuntimeException, 'A text is no YAML.')

const OPTIONS = { intAsBigInt: true, stringKeys: true, merge: true, resolveKnownTags: false }

function valueOf(data: unknown): Value {
  if (typeof data === 'bigint') return integerOf(data)
  if (typeof data === 'number') return Number.isFinite(data) ? decimal(double(data).toString()) : double(data)
  if (Array.isArray(data)) return data.map(valueOf)
  if (data instanceof Map) return new GroovyMap(Array.from(data, ([key, value]) => [String(key), valueOf(value)]))
  return data as string | boolean | null
}

/** Several documents give a list. */
function parseYaml(text: string): Value {
  const values = yaml()
    .parseAllDocuments(text, OPTIONS)
    .map((document) => {
      if (document.errors.length > 0) raise(YamlException, document.errors[0].message.replace(/:\n[^]*/, '.'))
      return valueOf(document.toJS({ mapAsMap: true }))
    })
  return values.length > 1 ? values : (values[0] ?? null)
}

declare(SlurperClass, () => [
  constructor('YamlSlurper()', 'A reader of YAML.', () => ({ groovyClass: SlurperClass })),
  ...['parseText(String', 'parse(File', 'parse(Path', 'parse(Reader', 'parse(InputStream'].map((start) =>
    method(`Object ${start} source)`, 'The value that the YAML describes.', (_self: Value, source: Value) =>
      parseYaml(readAllText(source)),
    ),
  ),
])
