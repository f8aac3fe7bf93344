/** The members of a value, and the names that can stand alone. */
import { simpleNameOf } from '../../groovy/compiler/class-names'
import { CollectionClass, MapClass } from '../../groovy/runtime/core-classes'
import { describeType } from '../../groovy/types/describe'
import type { Member } from '../../groovy/types/member'
import { membersOf } from '../../groovy/types/members-of'
import { elementOf } from '../../groovy/types/supertypes'
import { asInstanceOf, shapeOf, type Shape, type Type } from '../../groovy/types/type'
import type { TypedProgram } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import { importing } from '../model/imports'
import type { Completion } from './completion-item'
import { describeKey, describeMember } from './descriptions'

const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u
/** What every object or script has, and seldom what is looked for. */
const COMMONPLACE = /^(?:java\.lang\.Object|groovy\.lang\.(?:Script|GroovyObject))$/
const GROOVY_KEYWORDS =
  'def if else for while switch case return try catch throw new import class assert true false null in instanceof as'
const JAVASCRIPT_KEYWORDS =
  'const let if else for of while switch case return function new typeof true false null undefined'

export function keyCompletions(shape: Shape | undefined, rank: number, kind: Completion['kind'] = 'key'): Completion[] {
  return (shape?.names() ?? []).flatMap((name) => {
    const key = shape?.key(name)
    return key ? [{ label: name, kind, rank, description: describeKey(key) }] : []
  })
}

/** @param isStatement whether a property is more likely to be set than read, as in the blocks of the script */
function completionsOfMembers(
  members: readonly Member[],
  rank: number,
  isGroovy: boolean,
  isStatement = false,
): Completion[] {
  const groups = new Map<string, Member[]>()
  for (const member of members.filter(({ isAccessor, name }) => !isAccessor && IDENTIFIER.test(name))) {
    const key = `${member.form} ${member.name}`
    groups.set(key, [...(groups.get(key) ?? []), member])
  }
  return Array.from(groups.values(), (overloads): Completion => {
    const [member] = overloads
    const { name, form, owner } = member
    const item = {
      label: name,
      rank: rank + (COMMONPLACE.test(owner.name) ? 3 : 0),
      description: describeMember(member, form === 'method' ? overloads.length : 1),
    }
    if (form !== 'method') {
      return { ...item, kind: 'property', snippet: isStatement && item.rank === rank ? `${name} = $0` : undefined }
    }
    return { ...item, kind: 'method', snippet: snippetOfCall(overloads, isGroovy) }
  })
}

function snippetOfCall(overloads: readonly Member[], isGroovy: boolean): string {
  const [{ name, parameters: ofFirst }] = overloads
  const required = overloads.map(({ parameters }) => parameters.filter(({ isOptional }) => !isOptional))
  const takesBlock = isGroovy && required.some(([first, second]) => first?.type.kind === 'closure' && !second)
  if (takesBlock) {
    const hasDelegate = ofFirst.some(({ type }) => type.kind === 'closure' && type.delegate)
    return hasDelegate ? `${name} {\n\t$0\n}` : `${name} { $0 }`
  }
  return overloads.every(({ parameters }) => parameters.length === 0) ? `${name}()` : `${name}($0)`
}

export function memberCompletions(receiver: Type, { environment: { language } }: TypedProgram): Completion[] {
  const isMap = asInstanceOf(receiver, MapClass) !== undefined
  // `map.size` is a key, and in JavaScript a map has no methods of Groovy at all.
  const members = membersOf(receiver, language).filter(({ form, owner, isStatic }) => {
    if (isStatic && owner.isBuiltIn && receiver.kind === 'instance') return false
    if (language) return !isMap && !COMMONPLACE.test(owner.name)
    return !isMap || form === 'method' || !owner.isBuiltIn
  })
  const keys = keyCompletions(shapeOf(receiver), 0).filter(
    ({ label }) => !members.some(({ name, form }) => name === label && form === 'property'),
  )
  const ofElements =
    !language && asInstanceOf(receiver, CollectionClass) ? keyCompletions(shapeOf(elementOf(receiver)), 2) : []
  const quoted = (item: Completion): Completion[] => {
    if (IDENTIFIER.test(item.label)) return [item]
    return language ? [] : [{ ...item, text: `'${item.label}'` }]
  }
  return [...[...keys, ...ofElements].flatMap(quoted), ...completionsOfMembers(members, 1, !language)]
}

/** A user's class behind a block may extend a map, whose methods are not what the block is for. */
function wordsOf(delegate: Type): Member[] {
  const isUsers = delegate.kind === 'instance' && !delegate.of.isBuiltIn
  return membersOf(delegate).filter(({ owner }) => !isUsers || !owner.isBuiltIn)
}

export function nameCompletions(
  document: CodeDocument,
  typed: TypedProgram,
  offset: number,
  isStatement: boolean,
): Completion[] {
  const { locals, delegates, owners, variables } = typed.scopeAt(offset)
  const isGroovy = document.language !== 'ejs'
  // Of the script's blocks, only those of the innermost one are valid.
  const isInBlock = document.isBuildScript && delegates.length > 0
  const ofDelegates = (isInBlock ? delegates.slice(0, 1) : delegates).flatMap((delegate) => [
    ...keyCompletions(shapeOf(delegate), 1),
    ...completionsOfMembers(wordsOf(delegate), 1, true, isStatement && isInBlock),
  ])
  const ofOwners = owners
    .flatMap((owner) => membersOf(owner))
    .filter(({ owner }) => !isInBlock || !owner.name.startsWith('com.jessebrault.'))
  const keywords = (isGroovy ? GROOVY_KEYWORDS : JAVASCRIPT_KEYWORDS).split(' ')
  const all: Completion[] = [
    ...locals.map(({ name, type }): Completion => ({
      label: name,
      kind: 'variable',
      // Every block has an `it`, which mostly holds nothing.
      rank: name === 'it' && type.kind === 'unknown' ? 4 : 0,
      description: { signature: `${describeType(type)} ${name}` },
    })),
    ...ofDelegates,
    ...keyCompletions(variables, 1, 'variable'),
    ...(isGroovy
      ? completionsOfMembers(ofOwners, 2, true)
      : [{ label: 'include', kind: 'method', rank: 2, snippet: "include('$0')" } as const]),
    ...(typed.environment.language?.globalNames ?? []).map((label): Completion => ({
      label,
      kind: /^[a-z]/.test(label) ? 'method' : 'class',
      rank: 6,
    })),
    ...keywords.map((label): Completion => ({ label, kind: 'keyword', rank: 4 })),
  ]
  return all.filter(({ label }, index) => label !== '' && all.findIndex((other) => other.label === label) === index)
}

/** @param document gets the import of a class that needs one */
export function classCompletions(
  { classNames, environment, program }: TypedProgram,
  document: CodeDocument,
  form?: string,
): Completion[] {
  const { classes } = environment
  const names = [...classes.knownNames(), ...program.classes.map(({ name }) => name.text)]
  const items = new Map<string, Completion>()
  for (const name of names) {
    const label = simpleNameOf(name)
    const visible = classNames.find(label)
    const type = visible ?? classes.find(name)
    const isWanted = form ? type?.form === form : type?.form !== 'primitive'
    if (!type || !isWanted || items.has(label)) continue
    const description = { signature: `${type.form} ${type.name}`, documentation: type.documentation }
    const edits = visible ? undefined : [importing(document, name)]
    const ofLibrary = visible ? 6 : 7
    items.set(label, { label, kind: 'class', rank: type.isBuiltIn ? ofLibrary : 5, description, edits })
  }
  return [...items.values()]
}
