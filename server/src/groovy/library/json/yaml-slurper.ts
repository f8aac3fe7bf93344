/** Groovy reads YAML by way of JSON, so the values are of the classes that a JsonSlurper gives. */
import { SourceFile } from '../../../source/source-file'
import { Anchors } from '../../../source/yaml/anchors'
import { requireSound, resolveAliases, yaml, YAML_OPTIONS } from '../../../source/yaml/documents'
import { YamlFault } from '../../../source/yaml/yaml-fault'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { defineException, raise, RuntimeException } from '../../runtime/exceptions'
import { decimal, double } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { readAllText } from '../io/readers'
import { integerOf } from './slurper'

const SlurperClass = defineClass('groovy.yaml.YamlSlurper', 'Reads YAML into maps and lists.')
const YamlException = defineException('groovy.yaml.YamlRuntimeException', RuntimeException, 'A text is no YAML.')

function valueOf(data: unknown): Value {
  if (typeof data === 'bigint') return integerOf(data)
  if (typeof data === 'number') return Number.isFinite(data) ? decimal(double(data).toString()) : double(data)
  if (Array.isArray(data)) return data.map(valueOf)
  if (data instanceof Map) return new GroovyMap(Array.from(data, ([key, value]) => [String(key), valueOf(value)]))
  return data as string | boolean | null
}

/** Several documents give a list. */
function parseYaml(text: string): Value {
  try {
    const values = yaml()
      .parseAllDocuments(text, { ...YAML_OPTIONS, intAsBigInt: true })
      .map((document) => {
        requireSound(document)
        resolveAliases(document, new Anchors())
        return valueOf(document.toJS({ mapAsMap: true }))
      })
    return values.length > 1 ? values : (values[0] ?? null)
  } catch (error) {
    if (!(error instanceof YamlFault)) throw error
    const { line, column } = new SourceFile('', text).lineAndColumn(error.span.start)
    return raise(YamlException, `${error.message} at line ${line}, column ${column}.`)
  }
}

declare(SlurperClass, () => [
  constructor('YamlSlurper()', 'A reader of YAML.', () => ({ groovyClass: SlurperClass })),
  ...['parseText(String', 'parse(File', 'parse(Path', 'parse(Reader', 'parse(InputStream'].map((start) =>
    method(`Object ${start} source)`, 'The value that the YAML describes.', (_self: Value, source: Value) =>
      parseYaml(readAllText(source)),
    ),
  ),
])
