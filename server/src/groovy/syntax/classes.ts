import { parseArguments } from './arguments'
import { isMethodName, parseMethod, parseVariables } from './declarations'
import { parseAnnotations, parsePrefix, skipPrefix, type Prefix } from './modifiers'
import { parseParameters } from './parameters'
import type { Parser } from './parser'
import { parseBlock, parseEachLine } from './statements'
import { isCapitalized, isWord, NONE } from './tokens'
import type { ClassDeclaration, ClassMember, EnumConstant, MethodDeclaration, Name, TypeReference } from './tree'
import { parseTypeParameters, parseTypes, skipType } from './types'

type Form = ClassDeclaration['form']
type ClassBody = Pick<ClassDeclaration, 'enumConstants' | 'members'>

export function isClassStart(parser: Parser, index: number): boolean {
  const { kind, text } = parser.tokenAt(index)
  const next = parser.tokenAt(index + 1)
  if (kind === 'class' || kind === 'interface' || kind === 'enum') return next.kind !== '='
  if (kind === '@') return next.kind === 'interface'
  if ((text !== 'trait' && text !== 'record') || next.kind !== 'name' || next.startsLine) return false
  const following = parser.tokenAt(index + 2)
  if (following.kind === '<') return true
  if (text === 'trait') return ['{', 'extends', 'implements'].includes(following.kind) || following.text === 'permits'
  if (following.kind !== '(') return false
  return following.partner === NONE || ['{', 'implements'].includes(parser.tokenAt(following.partner + 1).kind)
}

export function parseClass(parser: Parser, prefix: Prefix): ClassDeclaration {
  const isAnnotation = parser.accept('@')
  const keyword = parser.next().text as Form
  const form = isAnnotation ? 'annotation' : keyword
  const name = parser.expectName(`the name of the ${form}`)
  const typeParameters = parseTypeParameters(parser)
  const recordComponents = form === 'record' && parser.isAt('(') ? parseParameters(parser) : []
  const supertypes = parseSupertypes(parser, form)
  if (parser.acceptWord('permits')) parseTypes(parser, ',')
  const body = parseClassBody(parser, form, name.text)
  const span = { start: prefix.start, end: parser.end }
  return {
    kind: 'class',
    ...span,
    ...prefix.modified,
    form,
    name,
    typeParameters,
    recordComponents,
    ...supertypes,
    ...body,
  }
}

function parseSupertypes(parser: Parser, form: Form): { superclass?: TypeReference; interfaces: TypeReference[] } {
  const keyword = parser.token
  const extended = parser.accept('extends') ? parseTypes(parser, ',') : []
  if (form === 'interface' && parser.isAt('implements')) {
    parser.report(parser.token, "An interface uses 'extends', not 'implements'.")
  }
  const implemented = parser.accept('implements') ? parseTypes(parser, ',') : []
  if (form === 'interface' || form === 'trait') return { interfaces: [...extended, ...implemented] }
  if (form !== 'class' && extended.length > 0) parser.report(keyword, `This ${form} cannot extend a class.`)
  if (extended.length > 1) parser.report(extended[1], 'A class can extend only one class.')
  return { superclass: extended[0], interfaces: implemented }
}

/** After `new T()`, braces that start with a plain statement are a closure to call the new object with. */
export function isAtAnonymousClass(parser: Parser): boolean {
  if (!parser.isAt('{')) return false
  const first = parser.index + 1
  const { kind, text } = parser.tokenAt(first)
  if (skipPrefix(parser, first) > first || isClassStart(parser, first)) return true
  if (kind !== 'name') return ['primitive', '<', '{', '}', ';', 'end'].includes(kind)
  return isCapitalized(text) || parser.tokenAt(skipType(parser, first)).kind === 'name'
}

export function parseAnonymousClass(parser: Parser): ClassDeclaration {
  const { start } = parser.token
  const body = parseClassBody(parser, 'class', '')
  const name = { text: '', start, end: start }
  const header = { annotations: [], modifiers: [], typeParameters: [], interfaces: [], recordComponents: [] }
  return { kind: 'class', start, end: parser.end, form: 'class', name, ...header, ...body }
}

function parseClassBody(parser: Parser, form: Form, className: string): ClassBody {
  const enumConstants: EnumConstant[] = []
  const members: ClassMember[] = []
  if (!parser.isAt('{')) {
    parser.reportExpected("'{'")
    return { enumConstants, members }
  }
  parser.group(() => {
    while (form === 'enum' && isAtEnumConstant(parser, className)) {
      enumConstants.push(parseEnumConstant(parser))
      if (!parser.accept(',')) break
    }
    parseEachLine(parser, undefined, () => {
      for (const member of parseMembers(parser, form, className)) members.push(member)
    })
  })
  return { enumConstants, members }
}

function isAtEnumConstant(parser: Parser, className: string): boolean {
  const index = skipPrefix(parser, parser.index)
  const name = parser.tokenAt(index)
  const next = parser.tokenAt(index + 1)
  if (name.kind !== 'name' || (index > parser.index && !parser.isAt('@'))) return false
  if (next.kind === '(') return name.text !== className || parser.tokenAt(next.partner + 1).kind !== '{'
  return next.startsLine || [',', ';', '{', '}', 'end'].includes(next.kind)
}

function parseEnumConstant(parser: Parser): EnumConstant {
  const { start } = parser.token
  parseAnnotations(parser)
  const name = parser.expectName()
  const args = parser.continuesWith('(') ? parseArguments(parser) : []
  const body = parser.isAt('{') ? parseAnonymousClass(parser) : undefined
  return { kind: 'enumConstant', start, end: parser.end, name, args, body }
}

function parseMembers(parser: Parser, form: Form, className: string): ClassMember[] {
  const prefix = parsePrefix(parser)
  const { start } = prefix
  if (parser.isAt('{')) {
    const body = parseBlock(parser)
    return [
      { kind: 'initializer', start, end: parser.end, isStatic: prefix.modified.modifiers.includes('static'), body },
    ]
  }
  if (isClassStart(parser, parser.index)) return [parseClass(parser, prefix)]
  if (form === 'record' && parser.token.text === className && parser.peek().kind === '{') {
    return [parseCompactConstructor(parser, prefix, parser.nextName())]
  }
  const typeEnd = skipType(parser, parser.index)
  const hasType = typeEnd !== NONE && !parser.tokenAt(typeEnd).startsLine
  // A return type may stand on a line of its own, but `def label` above a constructor is a field.
  const isAboveConstructor = !hasType && typeEnd === parser.index + 1 && parser.peek().text === className
  const isTypedMethod = typeEnd !== NONE && !isAboveConstructor && isMethodName(parser, typeEnd)
  if (parser.isAt('<') || isMethodName(parser, parser.index) || isTypedMethod) {
    const method = parseMethod(parser, prefix, className)
    checkMethod(parser, method, prefix, form)
    return [method]
  }
  if (prefix.isEmpty && !(hasType && isWord(parser.tokenAt(typeEnd)))) {
    if (parser.isAt('name')) parser.report(parser.token, "A field or a method needs 'def' or a type, and then a name.")
    else parser.reportUnexpected()
    return []
  }
  return parseFields(parser, prefix)
}

function checkMethod(parser: Parser, method: MethodDeclaration, prefix: Prefix, form: Form): void {
  const { name, body, modifiers } = method
  if (form === 'interface' || form === 'annotation') {
    if (body && !modifiers.includes('default') && !modifiers.includes('static')) {
      parser.report(name, "Here only a 'default' method can have a body.")
    }
    return
  }
  if (method.form === 'method' && prefix.isEmpty && !method.returnType) {
    parser.report(name, "A method needs 'def' or a type before its name. A constructor has the name of its class.")
  }
  const isAbstract = modifiers.includes('abstract')
  if (!body && !isAbstract) parser.report(name, "This method needs a body in '{ }', unless it is 'abstract'.")
  if (body && isAbstract) parser.report(name, 'An abstract method cannot have a body.')
}

function parseCompactConstructor(parser: Parser, { start, modified }: Prefix, name: Name): MethodDeclaration {
  const body = parseBlock(parser)
  const form = 'compactConstructor'
  return { kind: 'method', start, end: parser.end, ...modified, form, typeParameters: [], name, parameters: [], body }
}

function parseFields(parser: Parser, prefix: Prefix): ClassMember[] {
  const declaration = parseVariables(parser, prefix)
  if (declaration.kind === 'tupleDeclaration') {
    parser.report(declaration, 'Fields are declared one by one.')
    return []
  }
  const { start } = declaration
  return declaration.variables.map((variable) => ({ ...variable, kind: 'field', start, ...prefix.modified }))
}
