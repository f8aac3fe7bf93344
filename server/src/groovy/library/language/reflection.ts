import { ObjectClass } from '../../runtime/core-classes'
import { propertyReadBy } from '../../runtime/members'
import type { MethodTable } from '../../runtime/method-table'

/** In the order of Groovy's `properties`: the fields, then what getters compute, then `class`. */
export function propertyNamesOf(table: MethodTable): string[] {
  const fields = table.type.ancestors.toReversed().flatMap((ancestor) => [...ancestor.fields.keys()])
  const getters = table.allMethods().filter(({ owner, signature }) => owner !== ObjectClass || !signature)
  return [...new Set([...fields, ...getters.flatMap((getter) => propertyReadBy(getter) ?? []), 'class'])]
}
