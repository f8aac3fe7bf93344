import { ObjectClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke, invokeDeclared } from '../../runtime/dispatch'
import { GroovyClass } from '../../runtime/groovy-class'
import { extensionsOf, setExtensions } from '../../runtime/host'
import { arrayOf } from '../../runtime/iteration'
import type { Method } from '../../runtime/members'
import type { Value } from '../../runtime/value'

/** While the block runs, the static methods of the categories are methods of their first parameter's type. */
function use(_self: Value, ...args: Value[]): Value {
  const categories = args
    .slice(0, -1)
    .flatMap((each) => (each instanceof GroovyClass ? [each] : arrayOf(each))) as GroovyClass[]
  const methods = categories.flatMap((category) => [...category.methods.values()].flat())
  const before = new Map<GroovyClass, readonly Method[]>()
  for (const { name, owner: category, parameters, isStatic } of methods) {
    if (!isStatic || parameters.length === 0 || name.startsWith('<')) continue
    const owner = parameters[0].type.boxed ?? parameters[0].type
    const implementation: Method['implementation'] = (...all) =>
      invokeDeclared(
        category,
        name,
        all.filter((value) => value !== undefined),
      )
    if (!before.has(owner)) before.set(owner, extensionsOf(owner))
    setExtensions(owner, [
      { name, owner, isStatic: false, parameters: parameters.slice(1), implementation },
      ...extensionsOf(owner),
    ])
  }
  try {
    return invoke(args[args.length - 1], 'call', [])
  } finally {
    for (const [owner, extensions] of before) setExtensions(owner, [...extensions])
  }
}

const USE_DOCUMENTATION = 'Runs the block with the static methods of a class as extensions.'

declare(ObjectClass, () => [
  method('R use(Class category, { -> R} block)', USE_DOCUMENTATION, use),
  method('R use(Class first, Class second, { -> R} block)', USE_DOCUMENTATION, use),
  method('R use(List<Class> categories, { -> R} block)', USE_DOCUMENTATION, use),
])
