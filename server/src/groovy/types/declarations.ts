import type { GroovyClass } from '../runtime/groovy-class'
import { libraryDeclarationsOf } from './library-declarations'
import { propertyBehind, type Declarations, type Member } from './member'
import { userDeclarationsOf } from './user-declarations'

interface IndexedDeclarations extends Declarations {
  named(name: string): readonly Member[]
}

const known = new WeakMap<GroovyClass, IndexedDeclarations>()

/** Call it only when the class and its ancestors are linked. */
export function declarationsOf(type: GroovyClass): IndexedDeclarations {
  let declarations = known.get(type)
  if (!declarations) known.set(type, (declarations = index(userDeclarationsOf(type) ?? libraryDeclarationsOf(type))))
  return declarations
}

function index(declared: Declarations): IndexedDeclarations {
  const byName = new Map<string, Member[]>()
  const add = (member: Member): void => void byName.set(member.name, [...(byName.get(member.name) ?? []), member])
  declared.members.forEach(add)
  const gettersFirst = declared.members.toSorted((a, b) => a.parameters.length - b.parameters.length)
  for (const accessor of gettersFirst) {
    const name = accessor.isAccessor ? undefined : propertyBehind(accessor)
    if (name === undefined || byName.get(name)?.some(({ form }) => form === 'property')) continue
    add({ ...accessor, form: 'property', name, parameters: [], type: accessor.parameters[0]?.type ?? accessor.type })
  }
  return { ...declared, members: [...byName.values()].flat(), named: (name) => byName.get(name) ?? [] }
}
