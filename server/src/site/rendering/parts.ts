import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method, property } from '../../groovy/runtime/declare'
import type { Thrown } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { didYouMean } from '../../source/suggestions'
import { LazyMap } from '../page-copies'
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

/** How Groovy and JavaScript each complain of `null.render()`. */
const RENDER_OF_NULL = /render\(\) on null object|of (?:null|undefined) \(reading 'render'\)/

/** The `parts` of one template. An unknown name gives null, since templates test for parts that are optional. */
export class PartsMap extends LazyMap<TemplateSource> {
  private missingName: string | undefined

  constructor(
    private readonly parts: ReadonlyMap<string, TemplateSource>,
    page: PageRender,
  ) {
    super(parts, (part) => new EmbeddablePart(part, page))
  }

  override get(name: Value): Value | undefined {
    const part = super.get(name)
    if (part === undefined && typeof name === 'string') this.missingName = name
    return part
  }

  /** Names the part that is missing, where that is why the template failed. */
  explain(thrown: Thrown): Thrown {
    const name = this.missingName
    if (name === undefined || !RENDER_OF_NULL.test(thrown.message ?? '')) return thrown
    const isExplainedByInnerPart = thrown.report?.().code === 'unknown-part'
    if (isExplainedByInnerPart) return thrown
    thrown.report = () => {
      const hint = didYouMean(name, this.parts.keys())
      return { code: 'unknown-part', message: `There is no part '${name}'.${hint}` }
    }
    return thrown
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
