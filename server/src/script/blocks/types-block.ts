import { declare, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { arrayOf } from '../../groovy/runtime/iteration'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { blaming } from '../../site/running/calls'
import type { SourceType } from '../../site/sources/source'
import { SOURCE_KINDS, type SourceKind } from '../../site/sources/source-kinds'
import type { Block } from '../declared-settings'

const TypesContainerClass = defineClass(
  'com.jessebrault.ssg.buildscript.TypesContainer',
  'The formats that the sources of a build can have.',
)
const TypesDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.TypesDelegate',
  'What stands inside `types { }`.',
)

export class Types implements GroovyObject {
  readonly lists: Map<SourceKind, Value[]>

  constructor(
    readonly groovyClass: GroovyClass,
    typesOf: (kind: SourceKind) => Iterable<SourceType>,
  ) {
    this.lists = new Map(SOURCE_KINDS.map((kind) => [kind, [...new Set(typesOf(kind))]]))
  }

  of(kind: SourceKind): SourceType[] {
    return kind.checkedTypes(this.lists.get(kind) ?? [])
  }
}

export function configureTypes(blocks: readonly Block[]): Types {
  let types = new Types(TypesContainerClass, (kind) => kind.builtInTypes())
  for (const block of blocks) {
    const delegate = new Types(TypesDelegateClass, (kind) => (block.replaces ? [] : types.of(kind)))
    block.run(delegate, types)
    types = blaming(block.place, () => new Types(TypesContainerClass, (kind) => delegate.of(kind)))
  }
  return types
}

function signatureFor({ typeClass, noun }: SourceKind): string {
  return `Collection<${typeClass.simpleName}> ${noun}Types`
}

declare(TypesContainerClass, () =>
  SOURCE_KINDS.map((kind) =>
    property(signatureFor(kind), `The formats of ${kind.noun}s.`, (self: Types) => self.of(kind)),
  ),
)

declare(TypesDelegateClass, () =>
  SOURCE_KINDS.map((kind) =>
    property(
      signatureFor(kind),
      `The formats of ${kind.noun}s. Add to it with \`<<\`.`,
      (self: Types) => self.lists.get(kind),
      (self: Types, types: Value) => {
        self.lists.set(kind, [...arrayOf(types)])
      },
    ),
  ),
)
