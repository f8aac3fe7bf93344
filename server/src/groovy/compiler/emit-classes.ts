/** The members that the source of a class declares. */
import { ObjectClass, Primitive } from '../runtime/core-classes'
import { equipEnum } from '../runtime/enums'
import type { GroovyClass } from '../runtime/groovy-class'
import { initializeInstance, initialValueOf } from '../runtime/instantiation'
import { CONSTRUCTOR, type Implementation } from '../runtime/members'
import type { Value } from '../runtime/value'
import type * as tree from '../syntax/tree'
import { annotationOf } from './annotations'
import { ClassAssembly, type Pending } from './class-assembly'
import { emitFieldWrite } from './emit-assignments'
import { emitArguments, emitNewAnonymous, isConstructorCall } from './emit-calls'
import { emitExpression } from './emit-expressions'
import { emitFunction, resolveParameters } from './emit-functions'
import { branchStart } from './emit-probes'
import { emitBlock, emitStatements } from './emit-statements'
import type { Emitter } from './emitter'
import { addGeneratedMembers } from './generated'
import { inheritConstructors } from './generated/constructors'
import { addNamedVariant, withAnnotations } from './generated/method-annotations'
import { declareFieldsOf, fieldDeclarationsOf, linkClass } from './link-classes'

/** Gives the code of an array of the functions of the class. */
export function emitClass(emitter: Emitter, assembly: ClassAssembly): string {
  const { declaration, statements } = assembly.definition
  for (const member of declaration.members) {
    if (member.kind === 'method' && member.form === 'method') addMethod(emitter, assembly, member)
    if (member.kind === 'method' && member.form === 'constructor') addConstructor(emitter, assembly, member)
  }
  if (statements) addScriptBody(emitter, assembly, statements)
  addInitializers(emitter, assembly)
  addGeneratedMembers(assembly, {
    valueOf: (value, isStatic) =>
      emitBody(emitter, assembly, { isStatic }, () => `return ${emitExpression(emitter, value)};`),
    classNamed: (name) => emitter.unit.names.find(name, assembly.type) ?? ObjectClass,
    compactConstructor: emitCompactConstructor(emitter, assembly),
  })
  return `[${assembly.bodyCodes.join(',\n')}]`
}

/** Its functions see the local variables around it, so each instance carries its own, as `bodies`. */
export function emitAnonymousClass(
  emitter: Emitter,
  type: GroovyClass,
  parent: GroovyClass,
  declaration: tree.ClassDeclaration,
): string {
  const definition = { type, declaration, typeVariables: new Map(emitter.frame.definition.typeVariables) }
  linkClass(emitter.unit, definition)
  if (parent.isInterface) type.interfaces = [parent, ...type.interfaces]
  else type.superclass = parent
  declareFieldsOf(emitter.unit, definition)
  const bodiesOf = (self: Value): Implementation[] => (self as unknown as { bodies: Implementation[] }).bodies
  const assembly = new ClassAssembly(
    definition,
    (index) =>
      (self, ...args) =>
        bodiesOf(self)[index](self, ...args),
  )
  inheritConstructors(assembly)
  return emitClass(emitter, assembly)
}

interface BodyOptions {
  readonly isStatic: boolean
  readonly parameters?: readonly tree.Parameter[]
  readonly resultType?: GroovyClass
  readonly isMethod?: boolean
  readonly first?: string
}

function emitBody(emitter: Emitter, assembly: ClassAssembly, options: BodyOptions, emit: () => string): Pending {
  const { isStatic, isMethod, parameters = [], resultType = ObjectClass, first = 'self' } = options
  const frame = { definition: assembly.definition, isStatic, isMethod, isClosure: false, resultType }
  return assembly.addBody(emitFunction(emitter, frame, first, parameters, emit))
}

function addMethod(emitter: Emitter, assembly: ClassAssembly, node: tree.MethodDeclaration): void {
  const { body, name } = node
  const isStatic = node.modifiers.includes('static')
  const parameters = resolveParameters(emitter, assembly.definition, node.parameters)
  const resultType = emitter.unit.resolve(node.returnType, assembly.definition)
  if (assembly.has(name.text, parameters)) {
    emitter.unit.report(name, 'duplicate-name', `The method '${name.text}' is declared twice with the same parameters.`)
  }
  const emit = (statements: readonly tree.Statement[]): string => {
    const fallback =
      resultType.boxed && resultType !== Primitive.void
        ? `\nreturn ${emitter.constant(initialValueOf(resultType))};`
        : ''
    return emitStatements(emitter, statements, true) + fallback
  }
  const pending =
    body &&
    emitBody(
      emitter,
      assembly,
      { isStatic, isMethod: true, parameters: node.parameters, resultType },
      () => branchStart(emitter, body) + emit(body.statements),
    )
  const implementation = pending && withAnnotations(assembly, node, pending)
  assembly.add({ name: name.text, isStatic, parameters, implementation })
  if (annotationOf(node, 'NamedVariant')) addNamedVariant(assembly, name.text, isStatic, parameters)
}

function addConstructor(emitter: Emitter, assembly: ClassAssembly, node: tree.MethodDeclaration): void {
  const { type, definition } = assembly
  const [first, ...others] = node.body?.statements ?? []
  const call =
    first?.kind === 'expression' && first.expression.kind === 'call' && isConstructorCall(first.expression)
      ? first.expression
      : undefined
  const delegates = call?.target?.kind === 'this'
  // Until the ancestors have made the object, `self` is the class, as in static code.
  const emit = (): string => {
    const args = emitArguments(emitter, call?.args ?? [])
    const ancestor = emitter.constant(delegates ? type : type.superclass)
    const construct = `self = rt.construct(${emitter.site(call ?? node.name)}, construction, ${ancestor}, ${args});`
    const initialize = delegates ? '' : `${emitter.constant(initializeInstance)}(${emitter.constant(type)}, self);`
    const frame = { definition, isStatic: false, isClosure: false, resultType: Primitive.void }
    const body = emitter.inFrame(
      frame,
      () => emitStatements(emitter, call || !first ? others : [first, ...others], false),
      false,
    )
    return `${construct}\n${initialize}\n(() => {\n${body}\n})();\nreturn self;`
  }
  const body = emitBody(
    emitter,
    assembly,
    { isStatic: true, parameters: node.parameters, first: 'self, construction' },
    emit,
  )
  const implementation = (): Implementation => {
    const construct = body()
    return (construction, ...args) => construct(type, construction, ...args)
  }
  assembly.add({
    name: CONSTRUCTOR,
    isStatic: true,
    parameters: resolveParameters(emitter, definition, node.parameters),
    implementation: withAnnotations(assembly, node, implementation),
  })
}

/** A function that takes the components of a record, checks or changes them, and gives them as a list. */
function emitCompactConstructor(emitter: Emitter, assembly: ClassAssembly): Pending | undefined {
  const { members, recordComponents } = assembly.definition.declaration
  const node = members.find((member) => member.kind === 'method' && member.form === 'compactConstructor')
  if (node?.kind !== 'method' || !node.body) return undefined
  const { body } = node
  return emitBody(emitter, assembly, { isStatic: true, parameters: recordComponents }, () => {
    const values = recordComponents.map(({ name }) => emitter.findLocal(name.text)?.code)
    return `${emitBlock(emitter, body)}\nreturn [${values.join(', ')}];`
  })
}

function addScriptBody(emitter: Emitter, assembly: ClassAssembly, statements: readonly tree.Statement[]): void {
  const emit = (): string => {
    if (emitter.unit.options.role !== 'template') return emitStatements(emitter, statements, true)
    // As a local variable, `out` is the page also inside a closure whose delegate takes every name.
    const out = `let ${emitter.declareImplicit('out').code} = self.binding.variables.lookUp('out');\n`
    return out + emitter.inScope(() => emitStatements(emitter, statements, false), true)
  }
  const implementation = emitBody(emitter, assembly, { isStatic: false }, emit)
  assembly.add({ name: 'run', isStatic: false, parameters: [], implementation })
}

function addInitializers(emitter: Emitter, assembly: ClassAssembly): void {
  const { type, definition } = assembly
  const { declaration } = definition
  const members = [
    ...fieldDeclarationsOf(definition),
    ...declaration.members.filter((member) => member.kind === 'initializer'),
  ]
  members.sort((a, b) => a.start - b.start)
  const emitMember = (member: tree.FieldDeclaration | tree.Initializer, isStatic: boolean): string => {
    if (member.kind === 'initializer') return member.isStatic === isStatic ? emitBlock(emitter, member.body) : ''
    const field = type.fields.get(member.name.text)
    if (!member.value || field?.isStatic !== isStatic || annotationOf(member, 'Lazy')) return ''
    return `${emitFieldWrite(emitter, field, member.value, emitExpression(emitter, member.value))};`
  }
  const emitAll = (isStatic: boolean): string => members.map((member) => emitMember(member, isStatic)).join('\n')
  if (members.length === 0 && type.form !== 'enum') return
  const ofInstance = emitBody(emitter, assembly, { isStatic: false }, () => emitAll(false))
  const ofClass = emitBody(
    emitter,
    assembly,
    { isStatic: true },
    () => emitEnumConstants(emitter, assembly) + emitAll(true),
  )
  type.instanceInitializer = (self) => void ofInstance()(self)
  if (declaration.name.text !== '') type.initializer = () => void ofClass()(type)
}

function emitEnumConstants(emitter: Emitter, { type, definition }: ClassAssembly): string {
  if (type.form !== 'enum') return ''
  const constants = emitter.constant(equipEnum(type))
  const lines = definition.declaration.enumConstants.map(({ name, args, body }, ordinal) => {
    const site = emitter.site(name)
    const extras = `enumClass: self, name: ${JSON.stringify(name.text)}, ordinal: ${ordinal}`
    const argumentCode = emitArguments(emitter, args)
    const constant = body
      ? emitNewAnonymous(emitter, site, type, body, argumentCode, extras)
      : `rt.instantiate(${site}, self, ${argumentCode}, { ${extras} })`
    return `${constants}.push(self.staticValues[${JSON.stringify(name.text)}] = ${constant});\n`
  })
  return lines.join('')
}
