import { lazy } from '../../../source/lazy'
import type { GroovyMap } from '../../runtime/collections'
import { classOf, LinkedHashMapClass, ListClass, MapClass, ObjectClass, SetClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { constructAncestor, initializeInstance, type Construction } from '../../runtime/instantiation'
import { CONSTRUCTOR, type Field, type Implementation, type Method } from '../../runtime/members'
import { missingProperty } from '../../runtime/missing-members'
import { writeField } from '../../runtime/properties'
import type { Value } from '../../runtime/value'
import { annotationOf } from '../annotations'
import { parameter, type ClassAssembly } from '../class-assembly'
import type { SourcePieces } from '.'
import { fieldsChosenBy } from './members-in-use'

export function addConstructors(assembly: ClassAssembly, pieces: SourcePieces): void {
  const { type, definition } = assembly
  const { declaration } = definition
  const hasOwn = assembly.hasAny(CONSTRUCTOR)
  const isRecord = type.form === 'record'
  const tuple = annotationOf(declaration, 'TupleConstructor')
  const inherits = annotationOf(declaration, 'InheritConstructors') !== undefined || definition.statements !== undefined
  const isFixed = isRecord || annotationOf(declaration, 'Immutable') !== undefined
  if (inherits) inheritConstructors(assembly)
  const fill = (construction: Construction, fields: readonly Field[], given: readonly (Value | undefined)[]): Value => {
    const self = constructBare(assembly, construction)
    const values = (pieces.compactConstructor?.()(type, ...given) as Value[] | undefined) ?? given
    for (const [index, value] of values.entries()) {
      if (value !== undefined) writeField(self, fields[index], isFixed && !isRecord ? frozen(value) : value)
    }
    return self
  }
  const allFields = lazy(() => type.ancestors.flatMap((owner) => fieldsChosenBy(owner, undefined)))
  const fillByName = (construction: Construction, map: GroovyMap | null): Value => {
    const unknown = [...(map?.keys() ?? [])].map(stringOf).find((name) => !type.findField(name))
    if (unknown !== undefined) throw missingProperty(type, unknown)
    const given = allFields().map(({ name }) => map?.get(name))
    return fill(construction, allFields(), given)
  }
  if (isRecord || (tuple && (!hasOwn || tuple.flag('force')))) {
    addLate(assembly, () => {
      const fields = fieldsChosenBy(type, tuple)
      const hasDefault = (index: number): boolean =>
        isFixed
          ? declaration.recordComponents[index]?.defaultValue !== undefined
          : (tuple?.flag('defaults', true) ?? true)
      const positional: Constructor = {
        parameters: fields.map((field, index) => parameter(field.name, field.type, hasDefault(index))),
        implementation: (construction, ...given) => fill(construction as Construction, fields, given),
      }
      const byName = {
        parameters: [parameter('properties', LinkedHashMapClass)],
        implementation: fillByName as Implementation,
      }
      return hasDefault(0) && couldTakeNamedArguments(fields) ? [byName, positional] : [positional]
    })
  }
  if (isFixed || annotationOf(declaration, 'MapConstructor')) {
    assembly.generate(CONSTRUCTOR, [parameter('properties', MapClass)], fillByName)
  }
  if (!hasOwn && !inherits && !isRecord && (!tuple || isFixed)) {
    assembly.generate(CONSTRUCTOR, [], (construction: Construction) => constructBare(assembly, construction))
  }
}

/** Whether the map of `new Type(name: 'a')` would pass for the first field. A lone field that is a map does get it. */
function couldTakeNamedArguments([first, ...others]: readonly Field[]): boolean {
  if (!first || !LinkedHashMapClass.isSubtypeOf(first.type)) return false
  return first.type === ObjectClass || (others.length > 0 && first.type.isSubtypeOf(MapClass))
}

/** One constructor for each that the superclass has. */
export function inheritConstructors(assembly: ClassAssembly): void {
  const { type } = assembly
  const implementation = (construction: Construction, ...args: (Value | undefined)[]): Value =>
    constructBare(
      assembly,
      construction,
      args.filter((value) => value !== undefined),
    )
  type.addMethods(() => {
    const inherited = type.superclass?.methods.get(CONSTRUCTOR)?.map(({ parameters }) => parameters) ?? [[]]
    return inherited.map((parameters) =>
      constructorOf(assembly, { parameters, implementation: implementation as Implementation }),
    )
  })
}

type Constructor = Pick<Method, 'parameters' | 'implementation'>

/** For a constructor that depends on the class's other members, which must be complete first. */
function addLate(assembly: ClassAssembly, make: () => Constructor[]): void {
  assembly.type.addMethods(() => make().map((each) => constructorOf(assembly, each)))
}

function constructorOf({ type }: ClassAssembly, constructor: Constructor): Method {
  return { ...constructor, name: CONSTRUCTOR, owner: type, isStatic: true }
}

function constructBare({ type }: ClassAssembly, construction: Construction, args: Value[] = []): Value {
  const self = constructAncestor(construction, type.superclass ?? ObjectClass, args)
  initializeInstance(type, self)
  return self
}

/** `@Immutable` keeps unchangeable copies of collections. */
function frozen(value: Value): Value {
  const isCollection = [ListClass, SetClass, MapClass].some((type) => classOf(value).isSubtypeOf(type))
  return isCollection ? invoke(value, 'asImmutable', []) : value
}
