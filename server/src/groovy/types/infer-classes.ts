import type { Span } from '../../source/source-file'
import type { ClassDeclaration, ClassMember, Modified, Name, Node, Parameter } from '../syntax/tree'
import { declarationsOf } from './declarations'
import { Flow } from './flow'
import { inferArguments } from './infer-arguments'
import { inferExpression } from './infer-expressions'
import { inferStatements } from './infer-statements'
import type { Inference } from './inference'
import { substitute } from './supertypes'
import { UNKNOWN, type Type } from './type'
import { typeOfParameter, type UserClass } from './user-declarations'

export function inferClass(inference: Inference, user: UserClass): void {
  const { declaration, statements, type } = user.definition
  const inClass = (span: Span, isStatic: boolean, action: () => void): void => {
    inference.flow = new Flow()
    inference.within(span, { user, isStatic }, action)
  }
  if (!statements) inClass(declaration, false, () => inferHeader(inference, declaration))
  for (const member of [...declaration.recordComponents, ...declaration.enumConstants, ...declaration.members]) {
    if (member.kind === 'class') continue
    if (member.kind !== 'initializer') noteDeclaration(inference, user, member, member.name)
    if (member.kind === 'enumConstant' || member.kind === 'parameter') continue
    const isStatic = member.kind === 'initializer' ? member.isStatic : member.modifiers.includes('static')
    inClass(member, isStatic, () => inferMember(inference, member))
  }
  if (statements) return
  const { name } = declaration
  const resolution = { kind: 'class', of: type } as const
  inference.references.push({
    name: name.text,
    span: name,
    node: declaration,
    use: 'declaration',
    resolution,
    type: { kind: 'static', of: type },
  })
}

function inferHeader(inference: Inference, declaration: ClassDeclaration): void {
  const { superclass, interfaces, recordComponents, enumConstants } = declaration
  noteAnnotations(inference, declaration)
  for (const reference of [superclass, ...interfaces, ...recordComponents.map(({ type }) => type)]) {
    inference.resolveType(reference)
  }
  for (const { args, body } of enumConstants) {
    inferArguments(inference, args)
    if (body) inferAnonymousClass(inference, body)
  }
}

function noteDeclaration(inference: Inference, user: UserClass, node: Node, name: Name): void {
  const member = declarationsOf(user.definition.type).members.find(({ place }) => place?.span.start === name.start)
  if (!member) return
  const resolution =
    member.form === 'constructor'
      ? ({ kind: 'class', of: member.owner } as const)
      : ({ kind: 'member', members: [member] } as const)
  const use = member.form === 'constructor' ? 'read' : 'declaration'
  inference.references.push({
    name: name.text,
    span: name,
    node,
    use,
    resolution,
    type: substitute(member.type, new Map()),
  })
}

function noteAnnotations(inference: Inference, { annotations }: Modified): void {
  for (const annotation of annotations) inference.noteClass(annotation, annotation.name)
}

function inferMember(inference: Inference, member: ClassMember): void {
  if (member.kind === 'initializer') inferStatements(inference, member.body.statements)
  if (member.kind !== 'field' && member.kind !== 'method') return
  noteAnnotations(inference, member)
  if (member.kind === 'field') {
    inference.resolveType(member.type)
    if (member.value) inferExpression(inference, member.value)
    return
  }
  inference.resolveType(member.returnType)
  const given = inference.given.get(member) ?? []
  member.parameters.forEach((parameter, index) => declareParameter(inference, parameter, given[index] ?? UNKNOWN))
  inferStatements(inference, member.body?.statements ?? [])
}

export function declareParameter(inference: Inference, parameter: Parameter, given: Type): void {
  inference.resolveType(parameter.type)
  if (parameter.defaultValue) inferExpression(inference, parameter.defaultValue)
  const declared = substitute(typeOfParameter(parameter, inference.scope.user), new Map())
  const isAsGiven = !parameter.isRest && !parameter.defaultValue
  inference.declare(parameter, parameter.name, 'parameter', declared, isAsGiven ? given : UNKNOWN)
}

/** Its members are not known, so it is read as a closure with an unknown delegate. */
export function inferAnonymousClass(inference: Inference, declaration: ClassDeclaration): void {
  const { flow, results } = inference
  const problemCount = inference.unit.problems.length
  inference.markAssignedByClosure(declaration)
  inference.results = []
  for (const member of declaration.members) {
    inference.flow = flow
    inference.forgetAssignedIn({ start: declaration.start, end: Infinity })
    inference.within(member, { closure: { delegate: UNKNOWN, isOpen: true } }, () => inferMember(inference, member))
  }
  // Its type variables and the classes that it inherits would all seem unknown.
  inference.unit.problems.length = problemCount
  Object.assign(inference, { flow, results })
}
