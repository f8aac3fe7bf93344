import { Closure } from '../../groovy/runtime/closure'
import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { currentTrace } from '../../templates/tracing/trace'

const TagBuilderClass = defineClass<GroovyObject>(
  'com.jessebrault.ssg.dsl.tagbuilder.TagBuilder',
  'Has a method for every tag name, which takes a map of attributes, a body, or both.',
  { dynamic: { call: (_self, name, args) => createTag(name, args) } },
)

export const TAG_BUILDER: GroovyObject = { groovyClass: TagBuilderClass }

function createTag(name: string, args: readonly Value[]): string {
  const attributes = args[0] instanceof GroovyMap ? args[0] : undefined
  const bodies = attributes ? args.slice(1) : args
  if (bodies.length > 1 || bodies[0] instanceof Closure) {
    const message = `The tag '${name}' takes a map of attributes, a string as its body, or both in that order.`
    raiseProblem(IllegalArgumentException, 'wrong-arguments', message)
  }
  let opening = name
  for (const [key, value] of attributes ?? []) opening += ` ${formatAttribute(stringOf(key), value)}`
  const tag = bodies.length === 0 ? `<${opening} />` : `<${opening}>${stringOf(bodies[0])}</${name}>`
  currentTrace()?.rememberResult(tag)
  return tag
}

function formatAttribute(name: string, value: Value): string {
  if (value === true) return name
  return typeof value === 'number' ? `${name}=${value}` : `${name}="${stringOf(value).replaceAll('"', '&quot;')}"`
}

function create(_self: Value, name: string, ...args: (Value | undefined)[]): string {
  return createTag(
    name,
    args.filter((value) => value !== undefined),
  )
}

declare(TagBuilderClass, () => [
  method(
    'String create(String name, Object body = null)',
    'A tag of any name. Without a body it closes itself.',
    create,
  ),
  method(
    'String create(String name, Map<String, Object> attributes, Object body = null)',
    'A tag with attributes. An integer has no quotes, and `true` gives the bare name.',
    create,
  ),
  method(
    'String create(Map<String, Object> attributes, String name, Object body = null)',
    'A tag whose attributes are named arguments.',
    (self: Value, attributes: GroovyMap, name: string, body?: Value) => create(self, name, attributes, body),
  ),
])
