import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { noteUnknown } from '../running/misses'
import { LazyMap } from '../running/page-copies'
import type { TemplateSource } from '../sources/source'
import type { PageRender } from './page-render'

const EmbeddablePartClass = defineClass('com.jessebrault.ssg.dsl.EmbeddablePart', 'A part, ready to be rendered.')

class EmbeddablePart implements GroovyObject {
  readonly groovyClass: GroovyClass = EmbeddablePartClass

  constructor(
    readonly part: TemplateSource,
    readonly page: PageRender,
  ) {}
}

export class PartsMap extends LazyMap<TemplateSource> {
  constructor(parts: ReadonlyMap<string, TemplateSource>, page: PageRender) {
    super(parts, (part) => new EmbeddablePart(part, page))
  }

  override get(name: Value): Value | undefined {
    const part = super.get(name)
    if (part === undefined && typeof name === 'string') noteUnknown('part', name, () => this.keys())
    return part
  }
}

declare(EmbeddablePartClass, () => [
  method(
    'String render(Map<String, Object> binding = [:])',
    'The output of the part, which sees the map as `binding`.',
    ({ part, page }: EmbeddablePart, binding = new GroovyMap()) => page.renderPart(part, binding),
  ),
  property('String path', 'Its path below its folder.', ({ part }: EmbeddablePart) => part.path),
  method('String toString()', 'Its kind and path.', ({ part }: EmbeddablePart) => `Part(${part.path})`),
])
