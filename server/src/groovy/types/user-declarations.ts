/** Reads the members of users' classes from their syntax, so that it works on classes that do not compile. */
import type { Place } from '../../source/source-file'
import { annotationOf } from '../compiler/annotations'
import { simpleNameOf } from '../compiler/class-names'
import { fieldDeclarationsOf, isProperty } from '../compiler/link-classes'
import type { ClassDefinition, Unit } from '../compiler/unit'
import { arrayClassOf, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { accessorName, CONSTRUCTOR } from '../runtime/members'
import type { Expression, FieldDeclaration, MethodDeclaration, Parameter, TypeReference } from '../syntax/tree'
import { delegateClassOf } from './delegates'
import type { Declarations, Member, MemberParameter } from './member'
import { guessed, instanceOf, STRING, UNKNOWN, type InstanceType, type Type } from './type'

export interface UserClass {
  readonly unit: Unit
  readonly definition: ClassDefinition
  readonly hasSyntaxErrors: boolean
}

const userClasses = new WeakMap<GroovyClass, UserClass>()

/** Any other annotation of a class may give it members. */
const ADD_NO_MEMBERS = new Set([
  'CompileStatic',
  'CompileDynamic',
  'TypeChecked',
  'Deprecated',
  'SuppressWarnings',
  'FunctionalInterface',
  'ToString',
  'EqualsAndHashCode',
  'TupleConstructor',
  'MapConstructor',
  'InheritConstructors',
  'Canonical',
  'Immutable',
  'PackageScope',
  'NullCheck',
  'AutoClone',
])

export function registerUserClasses(unit: Unit, hasSyntaxErrors: boolean): void {
  for (const definition of unit.definitions) userClasses.set(definition.type, { unit, definition, hasSyntaxErrors })
}

/** `undefined` for a class of the library. */
export function userClassOf(type: GroovyClass): UserClass | undefined {
  return userClasses.get(type)
}

/** Of its name; `undefined` for a class of the library. */
export function placeOfClass(type: GroovyClass): Place | undefined {
  const user = userClasses.get(type)
  return user?.unit.file.at(user.definition.declaration.name)
}

/** The type that is written in the code of a class. A class that is not there gives unknown. */
export function typeWritten(reference: TypeReference | undefined, user: UserClass): Type {
  if (!reference) return UNKNOWN
  const { name, dimensions } = reference
  const isVariable = user.definition.typeVariables.has(name.text)
  const type = isVariable ? ObjectClass : user.unit.names.find(name.text, user.definition.type)
  if (!type) return UNKNOWN
  if (dimensions > 0) {
    return instanceOf(arrayClassOf(type, dimensions), [typeWritten({ ...reference, dimensions: dimensions - 1 }, user)])
  }
  const typeArguments = reference.typeArguments.map((argument) => typeWritten(argument, user))
  return isVariable ? { kind: 'variable', name: name.text } : instanceOf(type, typeArguments)
}

export function typeOfParameter({ type, isRest }: Parameter, user: UserClass): Type {
  return typeWritten(type && isRest ? { ...type, dimensions: type.dimensions + 1 } : type, user)
}

export function userDeclarationsOf(type: GroovyClass): Declarations | undefined {
  const user = userClasses.get(type)
  if (!user) return undefined
  const { declaration } = user.definition
  const references = [...(declaration.superclass ? [declaration.superclass] : []), ...declaration.interfaces]
  const written = references.map((reference) => typeWritten(reference, user))
  const supertypeOf = (of: GroovyClass): InstanceType =>
    written.filter((each) => each.kind === 'instance').find((each) => each.of === of) ?? {
      kind: 'instance',
      of,
      typeArguments: [],
    }
  const fields = fieldDeclarationsOf(user.definition)
  const methods = declaration.members.filter((member) => member.kind === 'method')
  return {
    typeParameters: declaration.typeParameters.map(({ name }) => name.text),
    supertypes: [...(type.superclass ? [type.superclass] : []), ...type.interfaces].map(supertypeOf),
    members: [
      ...methods.map((method) => methodOf(method, user)),
      ...fields.flatMap((field) => membersForField(field, user, methods)),
      ...generatedMembersOf(user),
    ],
    isOpen:
      user.hasSyntaxErrors ||
      references.some(({ name }) => !user.unit.names.find(name.text, type)) ||
      declaration.annotations.some(({ name }) => !ADD_NO_MEMBERS.has(simpleNameOf(name.text))) ||
      annotationOf(declaration, 'Immutable')?.flag('copyWith') === true ||
      [...fields, ...methods].some((member) => annotationOf(member, 'Delegate') ?? annotationOf(member, 'Builder')),
  }
}

function methodOf(method: MethodDeclaration, user: UserClass): Member {
  const { file } = user.unit
  const { name, returnType, form, modifiers, documentation } = method
  const owner = user.definition.type
  const parameters = method.parameters.map((parameter): MemberParameter => {
    const isOptional = parameter.defaultValue !== undefined
    const declared = typeOfParameter(parameter, user)
    const delegate = declared.kind === 'closure' ? delegateClassOf(parameter, method, user) : undefined
    const type = delegate ? { ...declared, delegate: guessed(instanceOf(delegate)) } : declared
    return { name: parameter.name.text, type, isOptional }
  })
  const result = form === 'method' ? `${returnType ? file.textOf(returnType) : 'def'} ` : ''
  return {
    form: form === 'method' ? 'method' : 'constructor',
    name: form === 'method' ? name.text : CONSTRUCTOR,
    owner,
    isStatic: form !== 'method' || modifiers.includes('static'),
    parameters,
    type: form === 'method' ? resultOf(method, user) : instanceOf(owner),
    signature: `${result}${name.text}(${method.parameters.map((parameter) => file.textOf(parameter)).join(', ')})`,
    documentation,
    place: file.at(name),
  }
}

function resultOf({ returnType, body }: MethodDeclaration, user: UserClass): Type {
  if (returnType) return typeWritten(returnType, user)
  const last = body?.statements.at(-1)
  if (last?.kind === 'return') return guessFrom(last.value, user)
  return last?.kind === 'expression' ? guessFrom(last.expression, user) : UNKNOWN
}

/** For a `def` member, whose value may be any other by the time that it is read. */
function guessFrom(value: Expression | undefined, user: UserClass): Type {
  if (value?.kind === 'string' || value?.kind === 'interpolated') return guessed(STRING)
  return value?.kind === 'new' ? guessed(typeWritten(value.type, user)) : UNKNOWN
}

function membersForField(field: FieldDeclaration, user: UserClass, methods: readonly MethodDeclaration[]): Member[] {
  const { file } = user.unit
  const owner = user.definition.type
  const name = field.name.text
  const type = typeWritten(field.type, user)
  const getter = methods.find((each) => each.name.text === accessorName('get', name) && each.parameters.length === 0)
  const isRetyped = getter && (getter.returnType?.name.text ?? '') !== field.type?.name.text
  const typeOfField = field.type ? type : guessFrom(field.value, user)
  const property: Member = {
    form: 'property',
    name,
    owner,
    isStatic: field.modifiers.includes('static') || owner.form === 'interface',
    parameters: [],
    // Inside the class the name means the field, and outside it the getter.
    type: isRetyped ? UNKNOWN : typeOfField,
    signature: `${field.type ? file.textOf(field.type) : 'def'} ${name}`,
    documentation: field.documentation,
    place: file.at(field.name),
  }
  if (!isProperty(field)) return [property]
  const accessor = (accessorsName: string): Member => ({
    ...property,
    form: 'method',
    name: accessorsName,
    isAccessor: true,
  })
  return [
    property,
    accessor(accessorName('get', name)),
    { ...accessor(accessorName('set', name)), type: UNKNOWN, parameters: [{ name, type, isOptional: false }] },
    ...(/^boolean$/i.test(field.type?.name.text ?? '') ? [accessor(accessorName('is', name))] : []),
    ...(owner.form === 'record' ? [accessor(name)] : []),
  ]
}

/** What every enum and every record has. */
function generatedMembersOf({ unit, definition: { type: owner, declaration } }: UserClass): Member[] {
  const self = instanceOf(owner)
  const member = (form: Member['form'], name: string, isStatic: boolean, type: Type): Member => {
    const signature = form === 'method' ? `${name}()` : `${owner.simpleName} ${name}`
    return { form, name, owner, isStatic, parameters: [], type, signature, documentation: undefined }
  }
  if (owner.form === 'record') {
    return ['toList', 'toMap', 'size', 'copyWith', 'components'].map((name) => member('method', name, false, UNKNOWN))
  }
  if (owner.form !== 'enum') return []
  return [
    ...declaration.enumConstants.map(({ name }) => ({
      ...member('property', name.text, true, self),
      place: unit.file.at(name),
    })),
    ...['MIN_VALUE', 'MAX_VALUE'].map((name) => member('property', name, true, self)),
    ...['next', 'previous'].map((name) => member('method', name, false, self)),
    member('method', 'values', true, instanceOf(arrayClassOf(owner))),
    member('method', 'valueOf', true, self),
  ]
}
