import type { Value } from '../../groovy/runtime/value'
import { lazy } from '../../source/lazy'
import { nameOfModel } from './models'
import { byPath, type TemplateSource } from './source'
import type { Text } from './text'

/** The texts, parts and models that the pages of one factory see. They all share these lists, and never change them. */
export class VisibleSources {
  readonly texts: readonly Text[]
  readonly parts: ReadonlyMap<string, TemplateSource>
  readonly textsByPath = lazy(() => firstByKey(this.texts, (text) => text.path))
  readonly modelsByName = lazy(() => firstByKey(this.models, nameOfModel))

  /** Of two parts with one path, the later counts. */
  constructor(
    texts: readonly Text[],
    parts: readonly TemplateSource[],
    readonly models: readonly Value[],
  ) {
    this.texts = texts.toSorted(byPath)
    this.parts = new Map(parts.toSorted(byPath).map((part) => [part.path, part]))
  }
}

function firstByKey<T>(items: readonly T[], keyOf: (item: T) => string): ReadonlyMap<string, T> {
  return new Map(items.toReversed().map((item) => [keyOf(item), item]))
}
