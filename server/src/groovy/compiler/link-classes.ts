/** Gives users' classes their supertypes and fields, which must be known before any code is generated. */
import {
  CloneableClass,
  ComparableClass,
  EnumClass,
  GroovyObjectClass,
  ObjectClass,
  RecordClass,
} from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { initialValueOf } from '../runtime/instantiation'
import { ScriptClass } from '../runtime/script'
import type { FieldDeclaration, Modified, TypeReference } from '../syntax/tree'
import { walk } from '../syntax/walk'
import { annotationOf } from './annotations'
import type { ClassDefinition, Unit } from './unit'

const IMPLIED_SUPERCLASSES: Record<string, GroovyClass | undefined> = { enum: EnumClass, record: RecordClass }

export function linkClasses(unit: Unit): void {
  if (unit.hasBrokenStructure) return
  unit.names.readImports()
  checkAnnotations(unit)
  for (const definition of unit.definitions) {
    linkClass(unit, definition)
    // Resolving the types of fields now brings their files into this round.
    for (const { type } of fieldDeclarationsOf(definition)) unit.resolve(type, definition)
  }
}

export function linkClass(unit: Unit, definition: ClassDefinition): void {
  const { type, declaration, statements } = definition
  bindTypeVariables(unit, definition)
  const supertype = (reference: TypeReference, isWanted: (parent: GroovyClass) => boolean): GroovyClass[] => {
    const parent = unit.resolve(reference, definition)
    const fault = inherits(parent, type)
      ? `'${type.simpleName}' inherits from itself.`
      : `'${parent.simpleName}' is ${parent.isInterface ? 'an interface or a trait: use implements' : 'a class: use extends'}.`
    if (parent === ObjectClass) return []
    if (isWanted(parent) && !inherits(parent, type)) return [parent]
    unit.report(reference, 'invalid-class', fault)
    return []
  }
  const [declared] = declaration.superclass ? supertype(declaration.superclass, (parent) => !parent.isInterface) : []
  const implied = statements ? scriptBaseOf(unit, definition) : (IMPLIED_SUPERCLASSES[declaration.form] ?? ObjectClass)
  type.superclass = type.isInterface ? undefined : (declared ?? implied)
  type.interfaces = [
    ...declaration.interfaces.flatMap((reference) => supertype(reference, (parent) => parent.isInterface)),
    ...(annotationOf(declaration, 'Sortable') ? [ComparableClass] : []),
    ...(annotationOf(declaration, 'AutoClone') ? [CloneableClass] : []),
    ...delegatedInterfacesOf(unit, definition),
    ...(type.superclass?.isBuiltIn ? [GroovyObjectClass] : []),
  ]
}

function delegatedInterfacesOf(unit: Unit, definition: ClassDefinition): GroovyClass[] {
  const delegates = fieldDeclarationsOf(definition).filter((field) =>
    annotationOf(field, 'Delegate')?.flag('interfaces', true),
  )
  // The library expects a List or a Map to be its own JavaScript form, which a delegating class is not.
  return delegates
    .map((field) => unit.resolve(field.type, definition))
    .filter((type) => type.isInterface && !type.isBuiltIn)
}

function bindTypeVariables(unit: Unit, definition: ClassDefinition): void {
  const { type, declaration, typeVariables } = definition
  const outer = unit.definitions.find((other) => other.type === type.outer)
  for (const [name, bound] of outer?.typeVariables ?? []) typeVariables.set(name, bound)
  const ofMethods = declaration.members.flatMap((member) => (member.kind === 'method' ? member.typeParameters : []))
  const parameters = [...declaration.typeParameters, ...ofMethods]
  for (const { name } of parameters) typeVariables.set(name.text, ObjectClass)
  for (const { name, bound } of declaration.typeParameters) {
    typeVariables.set(name.text, unit.resolve(bound, definition))
  }
}

function inherits(type: GroovyClass, ancestor: GroovyClass): boolean {
  return (
    type === ancestor || [type.superclass, ...type.interfaces].some((parent) => parent && inherits(parent, ancestor))
  )
}

function scriptBaseOf(unit: Unit, definition: ClassDefinition): GroovyClass {
  const configured = unit.options.baseClass ?? ScriptClass
  for (const statement of definition.statements ?? []) {
    if (statement.kind !== 'declaration' || !annotationOf(statement, 'BaseScript')) continue
    const base = unit.resolve(statement.variables[0].type, definition)
    // A name that the host's base class extends, such as Script, leaves that base class in place.
    return base === ObjectClass || inherits(configured, base) ? configured : base
  }
  return configured
}

function checkAnnotations(unit: Unit): void {
  if (!unit.file.text.includes('@')) return
  walk(unit.program, (node) => {
    if (node.kind !== 'annotation') return
    const { text } = node.name
    if (/(^|\.)(Grab|Grapes)\w*$/.test(text)) {
      unit.report(
        node,
        'unavailable-import',
        `@${text} is not available: there is no JVM here, so jars cannot be loaded.`,
      )
    } else if (!unit.names.find(text) && !unit.definitions.some(({ type }) => type.simpleName === text)) {
      unit.names.reportUnknown(text, node.name)
    }
  })
}

/** A record's components count as its first fields. */
export function fieldDeclarationsOf({ declaration }: ClassDefinition): FieldDeclaration[] {
  const components = declaration.recordComponents.map(
    ({ start, end, type: written, isRest, name, annotations, defaultValue }): FieldDeclaration => {
      const type = written && isRest ? { ...written, dimensions: written.dimensions + 1 } : written
      return { kind: 'field', start, end, type, name, annotations, modifiers: ['final'], value: defaultValue }
    },
  )
  return [...components, ...declaration.members.filter((member) => member.kind === 'field')]
}

/** A field without a visibility is a property: it has a getter and a setter. */
export function isProperty({ modifiers }: Modified): boolean {
  return !modifiers.some((modifier) => ['public', 'protected', 'private'].includes(modifier))
}

export function declareFields(unit: Unit): void {
  for (const definition of unit.definitions) declareFieldsOf(unit, definition)
}

export function declareFieldsOf(unit: Unit, definition: ClassDefinition): void {
  const { type: owner, declaration } = definition
  const isConstant = owner.form === 'interface' || owner.form === 'annotation'
  const isImmutable = annotationOf(declaration, 'Immutable') !== undefined
  for (const { name } of declaration.enumConstants) {
    owner.fields.set(name.text, { name: name.text, key: name.text, owner, type: owner, isStatic: true, isFinal: true })
  }
  for (const field of fieldDeclarationsOf(definition)) {
    const name = field.name.text
    if (owner.fields.has(name)) unit.report(field.name, 'duplicate-name', `The field '${name}' is declared twice.`)
    const type = unit.resolve(field.type, definition)
    const isStatic = isConstant || field.modifiers.includes('static')
    const isFinal = isConstant || field.modifiers.includes('final') || (isImmutable && !isStatic)
    owner.fields.set(name, { name, key: `${owner.name}.${name}`, owner, type, isStatic, isFinal })
    if (isStatic) owner.staticValues[`${owner.name}.${name}`] = initialValueOf(type)
  }
}
