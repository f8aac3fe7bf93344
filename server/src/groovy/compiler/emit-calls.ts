import { ObjectClass, Primitive } from '../runtime/core-classes'
import { GroovyClass } from '../runtime/groovy-class'
import type { Argument, Call, ClassDeclaration, NewArray, NewExpression } from '../syntax/tree'
import { emitAnonymousClass } from './emit-classes'
import { emitExpression, emitItem, emitMap, navigate } from './emit-expressions'
import { classNamedBy, memberSite } from './emit-names'
import type { Emitter } from './emitter'

/** Named arguments become one map, which goes first. */
export function emitArguments(emitter: Emitter, args: readonly Argument[]): string {
  const entries = args.filter((argument) => argument.kind === 'entry')
  const named = entries.length > 0 ? [emitMap(emitter, entries)] : []
  const positional = args.flatMap((argument) => (argument.kind === 'entry' ? [] : [emitItem(emitter, argument)]))
  return `[${[...named, ...positional].join(', ')}]`
}

/** `this(…)` or `super(…)` */
export function isConstructorCall({ target, name }: Call): boolean {
  return (target?.kind === 'this' || target?.kind === 'super') && name.start === name.end
}

export function emitCall(emitter: Emitter, node: Call): string {
  const { target, name, navigation } = node
  const args = (): string => emitArguments(emitter, node.args)
  if (!target) return emitImplicitCall(emitter, node, args())
  if (isConstructorCall(node)) {
    emitter.unit.report(node, 'misplaced-statement', `${target.kind}(…) must be the first statement of a constructor.`)
  }
  const { definition, isStatic } = emitter.frame
  if (target.kind === 'super') {
    const site = memberSite(emitter, name)
    if (isStatic) return `${site}.call(${emitter.constant(definition.type.superclass)}, ${args()})`
    return `${site}.callSuper(${emitter.self}, ${emitter.constant(definition.type)}, ${args()})`
  }
  const namesSuper = target.kind === 'property' && target.name.kind === 'string' && target.name.value === 'super'
  const chosen = namesSuper ? classNamedBy(emitter, target.target) : undefined
  if (chosen) return `${memberSite(emitter, name)}.callAs(${emitter.self}, ${emitter.constant(chosen)}, ${args()})`
  return navigate(emitter, emitExpression(emitter, target), navigation === 'safe', (receiver) => {
    // `(f)(x)` has no name to point at.
    const site = name.start === name.end ? emitter.site(node, 'call') : memberSite(emitter, name)
    if (navigation === 'spread') return `${site}.callEach(${receiver}, ${args()})`
    return emitDispatch(emitter, node, site, `${receiver}, ${args()}`)
  })
}

/** Only `(Object) value` and `(Type) null` are taken to choose an overload, so other casts keep the fast path. */
function emitDispatch(emitter: Emitter, { args }: Call, site: string, operands: string): string {
  const casts = args.map((argument) => {
    if (argument.kind !== 'cast') return undefined
    const type = emitter.resolve(argument.type)
    const isOfNull = argument.value.kind === 'constant' && argument.value.value === null
    return isOfNull || type === ObjectClass ? type : undefined
  })
  const keepsPlaces = args.every(({ kind }) => kind !== 'entry' && kind !== 'spread')
  if (!keepsPlaces || casts.every((type) => !type)) return `${site}.call(${operands})`
  return `${site}.callWithCasts(${emitter.constant(casts)}, ${operands})`
}

function emitImplicitCall(emitter: Emitter, node: Call, args: string): string {
  const { name } = node
  const receiver = emitter.implicitReceiver
  if (name.kind !== 'string') return `${memberSite(emitter, name, true)}.call(${receiver}, ${args})`
  const local = emitter.findLocal(name.value)
  if (local) return `${emitter.site(name, 'call')}.call(${local.code}, ${args})`
  const { importedMembers, staticallyImported } = emitter.unit.names
  const { members } = emitter.frame.definition.declaration
  if (!members.some((member) => member.kind === 'method' && member.name.text === name.value)) {
    const imported = importedMembers.get(name.value)
    if (imported) return `${emitter.site(name, imported.name)}.call(${emitter.constant(imported.type)}, ${args})`
    if (staticallyImported.length > 0) {
      return `${memberSite(emitter, name, true)}.callImported(${emitter.constant(staticallyImported)}, ${receiver}, ${args})`
    }
  }
  return emitDispatch(emitter, node, memberSite(emitter, name, true), `${receiver}, ${args}`)
}

export function emitNew(emitter: Emitter, node: NewExpression): string {
  const type = emitter.resolve(node.type)
  const site = emitter.site(node.type)
  const args = emitArguments(emitter, node.args)
  if (node.body) return emitNewAnonymous(emitter, site, type, node.body, args, `enclosing: ${emitter.implicitReceiver}`)
  if (type.isAbstract) {
    emitter.unit.report(
      node.type,
      'invalid-class',
      `'${type.simpleName}' is abstract, so it has no instances of its own.`,
    )
  }
  if (type.form === 'enum') {
    emitter.unit.report(
      node.type,
      'invalid-class',
      `'${type.simpleName}' is an enum, so its constants are its only instances.`,
    )
  }
  if (type.isInner) return `rt.instantiateInner(${site}, ${emitter.constant(type)}, ${args}, ${emitter.self})`
  return `rt.instantiate(${site}, ${emitter.constant(type)}, ${args})`
}

/** @param extras the code of the properties that the object gets beside its bodies */
export function emitNewAnonymous(
  emitter: Emitter,
  site: string,
  parent: GroovyClass,
  declaration: ClassDeclaration,
  args: string,
  extras: string,
): string {
  const outer = emitter.frame.definition.type
  const type = new GroovyClass(emitter.freshName(`${outer.name}$`), 'class')
  type.outer = outer
  const bodies = emitAnonymousClass(emitter, type, parent, declaration)
  return `rt.instantiate(${site}, ${emitter.constant(type)}, ${args}, { ${extras}, bodies: ${bodies} })`
}

export function emitNewArray(emitter: Emitter, node: NewArray): string {
  const type = emitter.resolve(node.type)
  if (node.items) return emitter.cast(emitExpression(emitter, node.items), type, node)
  const sizes = node.sizes.map((size) => emitter.cast(emitExpression(emitter, size), Primitive.int, size))
  return `rt.newArray(${emitter.site(node)}, ${emitter.constant(type)}, [${sizes.join(', ')}])`
}
