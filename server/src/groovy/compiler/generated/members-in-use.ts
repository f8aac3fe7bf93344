import { GroovyMap } from '../../runtime/collections'
import type { GroovyClass } from '../../runtime/groovy-class'
import { accessorName, type Field } from '../../runtime/members'
import { readDeclaredProperty } from '../../runtime/properties'
import type { Value } from '../../runtime/value'
import type { AnnotationOptions } from '../annotations'

/** The properties that an annotation such as `@ToString` works on, as its options choose them. */
export function fieldsChosenBy(type: GroovyClass, options: AnnotationOptions | undefined): Field[] {
  const owners = options?.flag('includeSuperProperties') ? type.ancestors.toReversed() : [type]
  const all = owners.flatMap((owner) => [...owner.fields.values()]).filter(({ isStatic }) => !isStatic)
  const isProperty = ({ owner, name }: Field): boolean =>
    [accessorName('get', name), accessorName('is', name)].some((getter) => owner.methods.has(getter))
  const includes = options?.names('includes')
  if (includes) return includes.flatMap((name) => all.filter((field) => field.name === name))
  const others = options?.flag('includeFields') ? all.filter((field) => !isProperty(field)) : []
  return [...all.filter(isProperty), ...others].filter(({ name }) => !options?.names('excludes')?.includes(name))
}

export function valueOf(self: Value, name: string): Value {
  return readDeclaredProperty(self, name) ?? null
}

export function asMap(self: Value, fields: readonly Field[]): GroovyMap {
  return new GroovyMap(fields.map(({ name }) => [name, valueOf(self, name)]))
}
