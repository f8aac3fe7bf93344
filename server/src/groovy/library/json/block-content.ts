import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { isInstance, IterableClass } from '../../runtime/core-classes'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

const DelegateClass = defineClass<JsonDelegate>('groovy.json.JsonDelegate', 'Makes a key of each call in a block.', {
  dynamic: {
    call(self, name, args) {
      self.content.set(name, valueOfCall(args))
      return null
    },
  },
})

class JsonDelegate implements GroovyObject {
  readonly groovyClass: GroovyClass = DelegateClass
  readonly content = new GroovyMap()
}

function valueOfCall(args: Value[]): Value {
  if (args.length === 1) return args[0] instanceof Closure ? contentOfBlock(args[0]) : args[0]
  return contentOfEach(args) ?? args.map((value) => (value instanceof Closure ? contentOfBlock(value) : value))
}

/** The map that the calls in a block of a JsonBuilder describe. */
export function contentOfBlock(block: Closure, ...args: Value[]): GroovyMap {
  const delegate = new JsonDelegate()
  block.delegatingTo(delegate).call(...args)
  return delegate.content
}

/** For the arguments of `name(elements) { element -> }`; `undefined` for any others. */
export function contentOfEach([elements, block, ...rest]: Value[]): Value[] | undefined {
  if (!(block instanceof Closure) || rest.length > 0) return undefined
  if (!Array.isArray(elements) && !isInstance(elements, IterableClass)) return undefined
  return arrayOf(elements).map((element) => contentOfBlock(block, element))
}
