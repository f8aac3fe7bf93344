import { classOf, ObjectClass } from './core-classes'
import { invoke } from './dispatch'
import { GroovyClass } from './groovy-class'
import { initializeInstance, instantiateAs } from './instantiation'
import type { Implementation } from './members'
import type { Value } from './value'

/** `object as Trait`: a new object with the members of the traits, which passes all else on to `original`. */
export function withTraits(original: Value, traits: readonly GroovyClass[]): Value {
  const type = new GroovyClass(`${classOf(original).name}_groovyProxy`, 'class')
  type.superclass = ObjectClass
  type.interfaces = traits
  const abstract = traits
    .flatMap((trait) => trait.ancestors.flatMap((ancestor) => [...ancestor.methods.values()].flat()))
    .filter((method) => !method.implementation)
  type.addMethods(() =>
    [...abstract, { name: 'toString', parameters: [] }]
      .filter(({ name }) => !traits.some((trait) => trait.methods.get(name)?.some((method) => method.implementation)))
      .map(({ name, parameters }) => {
        const implementation: Implementation = (_self, ...args) => invoke(original, name, args as Value[])
        return { name, owner: type, isStatic: false, parameters, implementation }
      }),
  )
  const proxy = Object.assign(instantiateAs(type, ObjectClass, []) as object, {
    enclosing: original,
  }) as unknown as Value
  initializeInstance(type, proxy)
  return proxy
}
