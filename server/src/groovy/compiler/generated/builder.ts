import { GroovyMap } from '../../runtime/collections'
import { ObjectClass } from '../../runtime/core-classes'
import { GroovyClass } from '../../runtime/groovy-class'
import { instantiate } from '../../runtime/instantiation'
import type { Field, Method } from '../../runtime/members'
import { writeField } from '../../runtime/properties'
import type { GroovyObject, Value } from '../../runtime/value'
import type { AnnotationOptions } from '../annotations'
import { parameter, type ClassAssembly } from '../class-assembly'
import { fieldsChosenBy } from './members-in-use'

interface Builder extends GroovyObject {
  readonly values: GroovyMap
}

export function addBuilder(assembly: ClassAssembly, options: AnnotationOptions): void {
  const add = options.className('builderStrategy')?.endsWith('SimpleStrategy') ? addChainedSetters : addBuilderClass
  add(assembly, options)
}

function nameWithPrefix(prefix: string, name: string): string {
  return prefix === '' ? name : prefix + name.charAt(0).toUpperCase() + name.slice(1)
}

/** `new Type().setName(value).setOther(value)` */
function addChainedSetters(assembly: ClassAssembly, options: AnnotationOptions): void {
  const isWanted = ({ name, isStatic, isFinal }: Field): boolean =>
    !isStatic && !isFinal && (options.names('includes')?.includes(name) ?? !options.names('excludes')?.includes(name))
  for (const field of [...assembly.type.fields.values()].filter(isWanted)) {
    const name = nameWithPrefix(options.text('prefix') ?? 'set', field.name)
    assembly.generate(name, [parameter(field.name, field.type)], (self: Value, value: Value) => {
      writeField(self, field, value)
      return self
    })
  }
}

/** `Type.builder().name(value).build()` */
function addBuilderClass(assembly: ClassAssembly, options: AnnotationOptions): void {
  const { type } = assembly
  const owner = new GroovyClass(`${type.name}$${type.simpleName}Builder`, 'class')
  owner.superclass = ObjectClass
  const build: Method = {
    name: options.text('buildMethodName') ?? 'build',
    owner,
    isStatic: false,
    parameters: [],
    implementation: (self) => instantiate(type, [(self as Builder).values]),
  }
  owner.addMethods(() => [
    build,
    ...fieldsChosenBy(type, options).map(({ name, type: fieldType }): Method => {
      const implementation = (self: Value, value: Value = null): Value => {
        const { values } = self as Builder
        values.set(name, value)
        return self
      }
      const parameters = [parameter(name, fieldType)]
      return {
        name: nameWithPrefix(options.text('prefix') ?? '', name),
        owner,
        isStatic: false,
        parameters,
        implementation,
      }
    }),
  ])
  const start = (): Builder => ({ groovyClass: owner, values: new GroovyMap() })
  assembly.generate(options.text('builderMethodName') ?? 'builder', [], start, { isStatic: true })
}
