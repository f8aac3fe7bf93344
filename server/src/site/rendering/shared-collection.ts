import { CollectionClass, ListClass } from '../../groovy/runtime/core-classes'
import { declare, method } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import type { Implementation, Method } from '../../groovy/runtime/members'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'

export const SharedCollectionClass = defineClass(
  'com.jessebrault.ssg.dsl.SharedCollection<T>',
  'Reads like a list. Sorting it gives a copy, and a change to it lasts for one page.',
  { isAbstract: true, implements: [[CollectionClass, '<T>']] },
)
SharedCollectionClass.borrowsFrom = ListClass

/** One page's view of a list that all pages share. The list is copied only if the page changes it. */
export abstract class SharedCollection implements GroovyObject, Iterable<Value> {
  private copy: Value[] | undefined

  constructor(
    readonly groovyClass: GroovyClass,
    private readonly shared: readonly Value[],
  ) {}

  /** Tells the page's record that it depends on this list. */
  protected abstract noteRead(): void

  get items(): readonly Value[] {
    this.noteRead()
    return this.copy ?? this.shared
  }

  /** While this is false, indexes of the shared list hold. */
  get isChanged(): boolean {
    this.noteRead()
    return this.copy !== undefined
  }

  changeableItems(): Value[] {
    return (this.copy ??= [...this.items])
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.items[Symbol.iterator]()
  }
}

const CHANGING_METHODS =
  'add addAll clear leftShift pop push putAt remove removeAll removeAt removeElement removeIf removeLast retainAll set shuffle unique'

/** The list's own method, run on the page's copy. */
function onOwnCopy({ name, parameters, signature, documentation }: Method): Method {
  const implementation = (self: SharedCollection, ...args: (Value | undefined)[]): Value => {
    const items = self.changeableItems()
    const result = invoke(
      items,
      name,
      args.filter((value) => value !== undefined),
    )
    return result === items ? self : result
  }
  return {
    name,
    parameters,
    signature,
    documentation,
    owner: SharedCollectionClass,
    isStatic: false,
    implementation: implementation as Implementation,
  }
}

SharedCollectionClass.addMethods(() =>
  CHANGING_METHODS.split(' ')
    .flatMap((name) =>
      ListClass.ancestors.flatMap((ancestor) => (ancestor.isInterface && ancestor.methods.get(name)) || []),
    )
    .map(onOwnCopy),
)

declare(SharedCollectionClass, () => [
  method('int size()', 'The number of elements.', (self: SharedCollection) => self.items.length),
  method(
    'T getAt(int index)',
    'The element at an index, from the end if negative.',
    (self: SharedCollection, index: number) => self.items.at(index) ?? null,
  ),
])
