/** What `object.name` and `object['name']`, which are one thing in JavaScript, mean for a Groovy object. */
import { classOf, EnumClass, isInstance } from '../../groovy/runtime/core-classes'
import { invokeDeclared } from '../../groovy/runtime/dispatch'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { propertyReadBy, type Method } from '../../groovy/runtime/members'
import { tableOf } from '../../groovy/runtime/method-table'
import { readDeclaredProperty, tryGetProperty } from '../../groovy/runtime/properties'
import type { Value } from '../../groovy/runtime/value'
import { isIndex } from './groovy-views'

/** `undefined` when there is none. */
export function propertyOf(object: Value, name: string): Value | undefined {
  const property = tryGetProperty(object, name)
  return property === undefined ? subscriptOf(object, name) : property
}

/** What a collection of the site or of the user has beside its elements, such as `texts['a.md']`. */
export function ownMemberOf(collection: Value, name: string): Value | undefined {
  if (isOfTheLanguage(classOf(collection))) return undefined
  const property = readDeclaredProperty(collection, name)
  return property === undefined ? subscriptOf(collection, name) : property
}

/** The keys for `Object.keys`, spreading and JSON. */
export function propertyNamesOf(object: Value): string[] {
  const table = tableOf(object)
  const dynamicNames = table.dynamic?.names?.(object)
  if (dynamicNames) return [...new Set(dynamicNames)]
  const ancestors = table.type.ancestors.filter((ancestor) => !isOfTheLanguage(ancestor))
  const fields = ancestors.flatMap((ancestor) => [...ancestor.fields.values()]).filter(({ isStatic }) => !isStatic)
  const getters = table.allMethods().filter((method) => !method.isStatic && isOwn(method))
  return [...new Set([...fields.map(({ name }) => name), ...getters.flatMap((method) => propertyReadBy(method) ?? [])])]
}

/** Whether JSON shows it as a string, as it does a date. */
export function isWrittenAsText(object: Value): boolean {
  return isInstance(object, EnumClass) || (isOfTheLanguage(classOf(object)) && propertyNamesOf(object).length === 0)
}

/** The `getAt` that all objects and lists have only reads properties, and fails where JavaScript gives `undefined`. */
function subscriptOf(object: Value, name: string): Value | undefined {
  const subscripts = tableOf(object).overloads('getAt')
  const key = isIndex(name) ? Number(name) | 0 : name
  const takesKey = subscripts.some(({ method, parameters }) => {
    return isOwn(method) && parameters.length === 1 && isInstance(key, parameters[0].type)
  })
  return takesKey ? invokeDeclared(object, 'getAt', [key]) : undefined
}

function isOwn(method: Method): boolean {
  return !isOfTheLanguage(method.owner)
}

function isOfTheLanguage(type: GroovyClass): boolean {
  return type.form === 'array' || (type.isBuiltIn && /^(?:java|groovy|org\.codehaus)\./.test(type.name))
}
