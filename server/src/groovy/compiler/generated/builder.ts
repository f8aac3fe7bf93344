import { GroovyMap } from '../../runtime/collections'
import { ObjectClass } from '../../runtime/core-classes'
import { GroovyClass } from '../../runtime/groovy-class'
import { instantiate } from '../../runtime/instantiation'
import type { Method } from '../../runtime/members'
import type { GroovyObject, Value } from '../../runtime/value'
import type { AnnotationOptions } from '../annotations'
import { parameter, type ClassAssembly } from '../class-assembly'
import { fieldsChosenBy } from './members-in-use'

interface Builder extends GroovyObject {
  readonly values: GroovyMap
}

/** `@Builder` with its default strategy: `Type.builder().name(value).build()`. */
export function addBuilder(assembly: ClassAssembly, options: AnnotationOptions): void {
  const { type } = assembly
  const owner = new GroovyClass(`${type.name}$${type.simpleName}Builder`, 'class')
  owner.superclass = ObjectClass
  const build: Method = {
    ...{ name: options.text('buildMethodName') ?? 'build', owner, isStatic: false, parameters: [] },
    implementation: (self) => instantiate(type, [(self as Builder).values]),
  }
  owner.addMethods(() => [
    build,
    ...fieldsChosenBy(type, options).map(({ name, type: fieldType }): Method => {
      const implementation = (self: Value, value: Value = null): Value => {
        ;(self as Builder).values.set(name, value)
        return self
      }
      return { name, owner, isStatic: false, parameters: [parameter(name, fieldType)], implementation }
    }),
  ])
  const start = (): Builder => ({ groovyClass: owner, values: new GroovyMap() })
  assembly.generate(options.text('builderMethodName') ?? 'builder', [], start, { isStatic: true })
}
