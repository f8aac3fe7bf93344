/** What a name means: a local variable, a field, a class, an imported member, or else a property found at run time. */
import type { GroovyClass } from '../runtime/groovy-class'
import { accessorName, type Field } from '../runtime/members'
import type { Expression, Identifier, MemberName, PropertyAccess } from '../syntax/tree'
import { annotationOf } from './annotations'
import { emitExpression, navigate } from './emit-expressions'
import type { Emitter } from './emitter'
import { fieldDeclarationsOf } from './link-classes'

export function emitIdentifier(emitter: Emitter, node: Identifier): string {
  const local = emitter.findLocal(node.name)
  if (local) return local.code
  const field = ownField(emitter, node.name)
  if (field) return emitFieldRead(emitter, field)
  const type = classNamedBy(emitter, node)
  if (type) return emitter.constant(type)
  const { importedMembers, staticallyImported } = emitter.unit.names
  const imported = importedMembers.get(node.name)
  if (imported) return `${emitter.site(node, imported.name)}.get(${emitter.constant(imported.type)})`
  const { dialect } = emitter
  if (dialect && !staticallyImported.some((each) => importsProperty(each, node.name))) {
    return `${emitter.constant(dialect)}.readVariable(${emitter.self}, ${JSON.stringify(node.name)})`
  }
  const site = emitter.site(node, node.name, true)
  if (staticallyImported.length === 0) return `${site}.get(${emitter.implicitReceiver})`
  return `${site}.getImported(${emitter.constant(staticallyImported)}, ${emitter.implicitReceiver})`
}

function importsProperty(type: GroovyClass, name: string): boolean {
  return type.fields.has(name) || (type.isBuiltIn && type.methods.has(accessorName('get', name)))
}

export function emitProperty(emitter: Emitter, node: PropertyAccess): string {
  const type = classNamedBy(emitter, node)
  if (type) return emitter.constant(type)
  const unavailable = unavailableClassIn(emitter, node)
  if (unavailable) return unavailable
  const name = node.name.kind === 'string' ? node.name.value : undefined
  const outer = name === 'this' || name === 'super' ? classNamedBy(emitter, node.target) : undefined
  if (outer) return `rt.enclosingInstance(${emitter.self}, ${emitter.constant(outer)})`
  const field = fieldOfThis(emitter, node)
  if (field) return emitFieldRead(emitter, field)
  if (node.target.kind === 'super') {
    return `${memberSite(emitter, node.name)}.getSuper(${emitter.self}, ${emitter.constant(emitter.frame.definition.type)})`
  }
  return navigate(emitter, emitExpression(emitter, node.target), node.navigation === 'safe', (target) => {
    const site = memberSite(emitter, node.name)
    const isSpread = node.navigation === 'spread'
    if (node.isField) return isSpread ? `${site}.getFieldOfEach(${target})` : `rt.getField(${site}, ${target})`
    return `${site}.${isSpread ? 'getEach' : 'get'}(${target})`
  })
}

export function memberSite(emitter: Emitter, name: MemberName, isImplicit = false): string {
  if (name.kind === 'string') return emitter.site(name, name.value, isImplicit)
  return `${emitter.site(name, '', isImplicit)}.named(${emitExpression(emitter, name)})`
}

/** The methods of a class use its fields directly. Its closures do not, since a delegate may come first there. */
export function ownField(emitter: Emitter, name: string): Field | undefined {
  const { definition, isClosure, isStatic } = emitter.frame
  const field = definition.type.fields.get(name)
  if (!field || isClosure || (isStatic && !field.isStatic)) return undefined
  const isLazy = fieldDeclarationsOf(definition).some((each) => each.name.text === name && annotationOf(each, 'Lazy'))
  return isLazy ? undefined : field
}

export function fieldOfThis(emitter: Emitter, { target, name }: PropertyAccess): Field | undefined {
  return target.kind === 'this' && name.kind === 'string' ? ownField(emitter, name.value) : undefined
}

export function emitFieldRead(emitter: Emitter, field: Field): string {
  return field.isStatic ? `rt.readField(null, ${emitter.constant(field)})` : `self.fields[${JSON.stringify(field.key)}]`
}

/** The class that `Name` or `a.b.Name` means, unless a variable hides it. */
export function classNamedBy(emitter: Emitter, node: Expression): GroovyClass | undefined {
  const words = wordsOf(node)
  if (!words || emitter.findLocal(words[0]) || emitter.frame.definition.type.fields.has(words[0])) return undefined
  const { names } = emitter.unit
  const last = words[words.length - 1]
  const couldBeClass = /^\p{Lu}/u.test(last) || (words.length === 1 && names.isNamedHere(last))
  return couldBeClass ? names.find(words.join('.'), emitter.frame.definition.type) : undefined
}

const PLATFORM_CLASS = /^(?:javax?|groovy|org\.(?:apache|codehaus))(?:\.[a-z]\w*)+\.[A-Z]\w*$/

/** `java.sql.Date` is valid Groovy until it runs, and then deserves more than "there is no variable 'java'". */
function unavailableClassIn(emitter: Emitter, node: PropertyAccess): string | undefined {
  const name = wordsOf(node)?.join('.') ?? ''
  if (!PLATFORM_CLASS.test(name) || emitter.findLocal(name.split('.')[0])) return undefined
  return `rt.unavailable(${emitter.site(node)}, ${JSON.stringify(emitter.unit.names.describeUnknown(name))})`
}

function wordsOf(node: Expression): string[] | undefined {
  const words: string[] = []
  let current = node
  while (current.kind === 'property') {
    if (current.name.kind !== 'string' || current.navigation !== 'plain' || current.isField) return undefined
    if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(current.name.value)) return undefined
    words.unshift(current.name.value)
    current = current.target
  }
  return current.kind === 'identifier' ? [current.name, ...words] : undefined
}
