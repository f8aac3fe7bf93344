import { GroovyMap } from '../../groovy/runtime/collections'
import { raiseProblem, StackOverflowError } from '../../groovy/runtime/exceptions'
import { asThrown } from '../../groovy/runtime/failure'
import type { Value } from '../../groovy/runtime/value'
import { limitOn } from '../../source/limits'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { explainDate } from '../running/dates-of-texts'
import { explainNull, type Miss } from '../running/misses'
import { LazyMap, pageCopyOf } from '../running/page-copies'
import type { TemplateSource } from '../sources/source'
import type { Text } from '../sources/text'
import type { HtmlTask } from '../tasks/html-tasks'
import { adviseOnName } from './name-advice'
import { PartsMap } from './parts'
import { templateVariables } from './variables'

type Variables = ReadonlyMap<Value, (task: HtmlTask) => Value>

const variablesByBuild = new WeakMap<Build, Variables>()

/** What makes the value of each name that all pages of the build see. */
function variablesOf(build: Build): Variables {
  const known = variablesByBuild.get(build)
  if (known) return known
  const variables = new Map<Value, (task: HtmlTask) => Value>()
  for (const { name, valueFor } of templateVariables()) if (valueFor) variables.set(name, valueFor)
  for (const [name, value] of build.sitemap) variables.set(name, () => pageCopyOf(value))
  variablesByBuild.set(build, variables)
  return variables
}

/** One rendering of one page: its template, and all the parts that it calls. */
export class PageRender {
  /** Those of the templates that are running. */
  private readonly misses: Miss[] = []
  private readonly pageVariables: GroovyMap
  private readonly openParts: TemplateSource[] = []
  private text: Text | null

  constructor(private readonly task: HtmlTask) {
    this.text = task.text
    this.pageVariables = new LazyMap(variablesOf(task.build), (valueFor) => valueFor(task))
  }

  get targetPath(): string {
    return this.task.targetPath
  }

  get parts(): ReadonlyMap<string, TemplateSource> {
    return this.task.sources.parts
  }

  render(template: TemplateSource, model: GroovyMap | undefined): string {
    Object.assign(currentSiteHost().activity, { misses: this.misses, page: this })
    return this.run(template, model && (pageCopyOf(model) as GroovyMap))
  }

  /** @param text the one that calls the part. It is `text` there, also in a page that only embeds it. */
  renderPart(part: TemplateSource, binding: GroovyMap, text = this.text): string {
    const outerText = this.text
    if (this.openParts.length >= limitOn('limits.partNesting')) this.raiseEndlessNesting(part)
    this.openParts.push(part)
    this.text = text
    try {
      return this.run(part, new GroovyMap().set('binding', binding))
    } finally {
      this.openParts.pop()
      this.text = outerText
    }
  }

  private run(template: TemplateSource, model: GroovyMap | undefined): string {
    const parts = new PartsMap(this.parts, this)
    const variables = new LazyMap(this.pageVariables, (value) => value).set('parts', parts)
    if (this.text !== this.task.text) variables.set('text', this.text)
    const earlierMisses = this.misses.length
    try {
      return template.rendererIn(this.task.build.templateContext)(variables, model)
    } catch (error) {
      const thrown = asThrown(error)
      explainNull(thrown, this.misses, this.task.build, this.text)
      explainDate(thrown, this.misses, currentSiteHost().activity.frontMatter)
      const binding = model?.get('binding')
      adviseOnName(thrown, this.task, binding instanceof GroovyMap ? binding : undefined)
      throw thrown
    } finally {
      this.misses.length = earlierMisses
    }
  }

  private raiseEndlessNesting(part: TemplateSource): never {
    const start = this.openParts.lastIndexOf(part)
    const between = this.openParts.slice(start + 1).map(({ path }) => `'${path}'`)
    const route = between.length > 0 ? ` through ${between.join(', ')}` : ''
    const cause = start < 0 ? 'is called too deep' : `calls itself${route} without end`
    const message = `The part '${part.path}' ${cause}: parts nest at most ${limitOn('limits.partNesting')} levels.`
    return raiseProblem(StackOverflowError, 'recursive-part', message)
  }
}
