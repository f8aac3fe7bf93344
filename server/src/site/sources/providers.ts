import { GroovyFile } from '../../groovy/library/io/file'
import type { Closure } from '../../groovy/runtime/closure'
import { abstractMethod, declare, method, staticMethod, staticProperty } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { arrayOf } from '../../groovy/runtime/iteration'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { resolvePath } from '../../source/paths'
import { blaming, callPlace, currentSiteHost } from '../running/calls'
import { expectCollection } from '../running/expectations'

const CollectionProviderClass = defineClass(
  'com.jessebrault.ssg.provider.CollectionProvider<T>',
  'Gives sources or specs when a build needs them.',
  { form: 'interface' },
)

const ProviderClass = defineClass(
  'com.jessebrault.ssg.provider.SupplierBasedCollectionProvider<T>',
  'The provider that `CollectionProviders` makes.',
  { implements: [[CollectionProviderClass, '<T>']] },
)

export class Provider implements GroovyObject {
  readonly groovyClass: GroovyClass = ProviderClass

  constructor(readonly supply: () => readonly Value[]) {}
}

export function emptyProvider(): Provider {
  return new Provider(() => [])
}

/** @param provider built in, or of a user's class */
export function itemsOf(provider: Value): readonly Value[] {
  if (provider instanceof Provider) return provider.supply()
  return expectCollection(invoke(provider, 'provide', []), 'provide() must give')
}

/** @param folder a File or a string */
export function pathOfFolder(folder: Value): string {
  return resolvePath(currentSiteHost().root, folder instanceof GroovyFile ? folder.absolutePath : stringOf(folder))
}

/** Lists a folder, and lets the build know that its output must stay clear of it. */
export function listSourceFolder(folder: string): readonly string[] {
  const { reader, activity } = currentSiteHost()
  activity.sourceFolders?.add(folder)
  return reader.list(folder)
}

function fromSupplier(supplier: Closure): Provider {
  const place = callPlace()
  return new Provider(() => blaming(place, () => expectCollection(supplier.call(), 'This supplier must give')))
}

function fromDirectory(folder: GroovyFile | string, read: Closure): Provider {
  const written = typeof folder === 'string' ? folder : folder.path
  const place = callPlace()
  const readFile = (path: string): Value => {
    const file = new GroovyFile(`${written}/${path}`)
    return blaming(place, () => (read.parameterCount === 1 ? read.call(file) : read.call(file, path)))
  }
  return new Provider(() =>
    listSourceFolder(pathOfFolder(folder))
      .map(readFile)
      .filter((item) => item !== null),
  )
}

declare(CollectionProviderClass, () => [
  abstractMethod('Collection<T> provide()', 'What it gives, now.'),
  method(
    'CollectionProvider<T> plus(CollectionProvider<T> other)',
    'A provider of what both give.',
    (self: Value, other: Value) => new Provider(() => [...itemsOf(self), ...itemsOf(other)]),
  ),
])

declare(ProviderClass, () => [
  method('List<T> provide()', 'What it gives, now.', (self: Provider) => [...self.supply()]),
])

declare(defineClass('com.jessebrault.ssg.provider.CollectionProviders', 'Makes providers.'), () => [
  staticProperty('CollectionProvider<T> empty', 'A provider of nothing.', emptyProvider),
  staticMethod('CollectionProvider<T> empty()', 'A provider of nothing.', emptyProvider),
  staticMethod(
    'CollectionProvider<T> fromCollection(Collection<T> items)',
    'A provider of these items.',
    (items: Value) => new Provider(() => arrayOf(items)),
  ),
  staticMethod(
    'CollectionProvider<T> fromSupplier({-> Collection<T>} supplier)',
    'A provider that calls the closure when its items are needed.',
    fromSupplier,
  ),
  ...['File', 'String'].map((folderType) =>
    staticMethod(
      `CollectionProvider<T> fromDirectory(${folderType} folder, {File, String -> T} read)`,
      'A provider of what the closure makes of each file below a folder and its relative path. Null is left out.',
      fromDirectory,
    ),
  ),
])
