/** Reads JSON. `JSON.parse` would lose the scale of decimals, large integers and the order of numeric keys. */
import { GroovyMap } from '../../runtime/collections'
import { BigIntegerClass, HashMapClass } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { defineException, IllegalArgumentException, raise, RuntimeException, Thrown } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { instantiate } from '../../runtime/instantiation'
import { convertNumber, decimal } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { bytesOf } from '../byte-arrays'
import { Location } from '../io/file'
import { readAllText } from '../io/readers'
import { decode } from '../io/streams'

export const JsonException = defineException(
  'groovy.json.JsonException',
  RuntimeException,
  'A text or value is no JSON.',
)
const SlurperClass = defineClass('groovy.json.JsonSlurper', 'Reads JSON into maps and lists.')
const ClassicSlurperClass = defineClass('groovy.json.JsonSlurperClassic', 'Reads JSON into HashMaps and lists.')

/** The stack holds a little more. */
const MAX_DEPTH = 2000
const SPACE = /[\s\uFEFF]*/y
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const WORD = /true|false|null/y
const PLAIN_TEXT = /[^"\\]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

export function integerOf(value: bigint): Value {
  if (BigInt.asIntN(32, value) === value) return Number(value)
  return BigInt.asIntN(64, value) === value ? value : convertNumber(decimal(String(value)), BigIntegerClass)
}

interface JsonOptions {
  /** The file to name in an error. */
  readonly origin?: string
  readonly refusesRest?: boolean
  readonly finishMap?: (map: GroovyMap) => Value
}

class JsonReader {
  private position = 0
  private depth = 0

  constructor(
    private readonly text: string,
    private readonly options: JsonOptions,
  ) {}

  value(): Value {
    if (this.accept('{')) return this.nested(this.map)
    if (this.accept('[')) return this.nested(this.list)
    if (this.accept('"')) return this.string()
    const number = this.match(NUMBER)
    if (number !== '') return /[.eE]/.test(number) ? decimal(number) : integerOf(BigInt(number))
    return JSON.parse(this.match(WORD) || this.fail('a value')) as boolean | null
  }

  expectEnd(): void {
    this.match(SPACE)
    if (this.position < this.text.length) this.fail('the end')
  }

  private nested(read: () => Value): Value {
    if (++this.depth > MAX_DEPTH) this.fail(`no more than ${MAX_DEPTH} levels of nesting`)
    const value = read.call(this)
    this.depth--
    return value
  }

  /** As in Groovy, a comma may follow the last entry of an object, but not of an array. */
  private map(): Value {
    const map = new GroovyMap()
    while (!this.accept('}')) {
      const key = this.accept('"') ? this.string() : this.fail('a key in double quotes')
      map.set(key, this.accept(':') ? this.value() : this.fail("':'"))
      if (!this.accept(',') && this.text[this.position] !== '}') this.fail("',' or '}'")
    }
    return this.options.finishMap?.(map) ?? map
  }

  private list(): Value[] {
    const list: Value[] = []
    if (this.accept(']')) return list
    do list.push(this.value())
    while (this.accept(','))
    return this.accept(']') ? list : this.fail("',' or ']'")
  }

  private string(): string {
    let content = this.match(PLAIN_TEXT)
    while (this.text[this.position] === '\\') {
      content += JSON.parse(`"${this.match(ESCAPE) || this.fail('an escape such as \\n')}"`) as string
      content += this.match(PLAIN_TEXT)
    }
    return this.accept('"') ? content : this.fail("a closing '\"'")
  }

  private accept(character: string): boolean {
    this.match(SPACE)
    if (this.text[this.position] !== character) return false
    this.position++
    return true
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position
    const start = this.position
    if (pattern.test(this.text)) this.position = pattern.lastIndex
    return this.text.slice(start, this.position)
  }

  private fail(expected: string): never {
    const lines = this.text.slice(0, this.position).split('\n')
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
    const found = this.position < this.text.length ? `'${this.text[this.position]}'` : 'the end'
    const origin = this.options.origin ?? 'the JSON'
    const thrown = new Thrown(JsonException, `Expected ${expected} but found ${found} at ${place} of ${origin}.`)
    thrown.details.set('offset', this.position)
    throw thrown
  }
}

/** As Groovy does, it reads one value and does not look at what follows. */
export function parseJson(text: string, options: JsonOptions = {}): Value {
  const reader = new JsonReader(text, options)
  const value = reader.value()
  if (options.refusesRest) reader.expectEnd()
  return value
}

function declareSlurper(type: GroovyClass, finishMap?: JsonOptions['finishMap']): void {
  const parseText = (_self: Value, text: string | null): Value =>
    text ? parseJson(text, { finishMap }) : raise(IllegalArgumentException, 'Text must not be null or empty')
  const parse = (_self: Value, source: Value, charset?: string): Value => {
    const text = Array.isArray(source) ? decode(bytesOf(source), charset) : readAllText(source, charset)
    return parseJson(text, { finishMap, origin: source instanceof Location ? source.path : undefined })
  }
  declare(type, () => [
    constructor(`${type.simpleName}()`, 'A reader of JSON.', () => ({ groovyClass: type })),
    method('Object parseText(String? text)', 'The value that the JSON describes.', parseText),
    ...['File', 'Path', 'Reader', 'InputStream', 'byte[]', 'URL'].map((source) =>
      method(
        `Object parse(${source} source, String charset = 'UTF-8')`,
        'The value that the JSON in it describes.',
        parse,
      ),
    ),
  ])
}

declareSlurper(SlurperClass)
declareSlurper(ClassicSlurperClass, (map) => instantiate(HashMapClass, [map]))
