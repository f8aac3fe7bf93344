import { EnumClass, javaArray } from './core-classes'
import { declare, staticMethod, staticProperty } from './declare'
import { IllegalArgumentException, raise } from './exceptions'
import type { GroovyClass } from './groovy-class'
import { currentHost } from './host'
import { defineClass } from './registry'
import type { GroovyObject } from './value'

export interface EnumConstant extends GroovyObject {
  readonly enumClass: GroovyClass
  readonly name: string
  readonly ordinal: number
}

const constantsByClass = new WeakMap<GroovyClass, EnumConstant[]>()

/** In the order of their declaration. */
export function constantsOf(enumClass: GroovyClass): EnumConstant[] {
  enumClass.initialize()
  // The constants of a user's enum are objects that all code shares, and may have fields.
  if (!enumClass.isBuiltIn && enumClass.statics !== 'pending') currentHost().noteUnrepeatable()
  return constantsByClass.get(enumClass) ?? []
}

/** Gives an enum class its static methods. The result is the list to which its constants are to be added. */
export function equipEnum(enumClass: GroovyClass): EnumConstant[] {
  const constants: EnumConstant[] = []
  constantsByClass.set(enumClass, constants)
  const valueOf = (name: string): EnumConstant =>
    constantsOf(enumClass).find((constant) => constant.name === name) ??
    raise(IllegalArgumentException, `No enum constant ${enumClass.name.replaceAll('$', '.')}.${name}`)
  // A signature can name only built-in classes.
  const type = enumClass.isBuiltIn ? enumClass.simpleName : 'Self'
  declare(enumClass, () => [
    staticMethod(`${type}[] values()`, 'All the constants, in order.', () =>
      javaArray(enumClass, [...constantsOf(enumClass)]),
    ),
    staticMethod(`${type} valueOf(String name)`, 'The constant of that name.', valueOf),
    staticProperty(`${type} MIN_VALUE`, 'The first constant.', () => constantsOf(enumClass)[0]),
    staticProperty(`${type} MAX_VALUE`, 'The last constant.', () => constantsOf(enumClass)[constants.length - 1]),
  ])
  return constants
}

/** An enum of the library. */
export function defineEnum(name: string, documentation: string, names: readonly string[]): GroovyClass {
  const enumClass = defineClass(name, documentation, { form: 'enum', extends: EnumClass })
  const constants = equipEnum(enumClass)
  constants.push(...names.map((text, ordinal) => ({ groovyClass: enumClass, enumClass, name: text, ordinal })))
  declare(enumClass, () =>
    constants.map((constant) =>
      staticProperty(`${enumClass.simpleName} ${constant.name}`, `The constant ${constant.name}.`, () => constant),
    ),
  )
  return enumClass
}
