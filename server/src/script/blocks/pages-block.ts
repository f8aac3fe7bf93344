import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { TextCollection } from '../../site/rendering/site-collections'
import type { Build } from '../../site/running/build'
import { callPlace, currentSiteHost } from '../../site/running/calls'
import { pageCopyOf } from '../../site/running/page-copies'
import type { SiteHost } from '../../site/running/site-host'
import type { TemplateSource } from '../../site/sources/source'
import type { VisibleSources } from '../../site/sources/visible-sources'
import { HtmlTask, PageToHtmlTaskClass } from '../../site/tasks/html-tasks'
import { listedPageTarget } from '../../site/tasks/target-paths'
import { withoutExtension } from '../../source/paths'
import { errorAt } from '../../source/problem'
import { didYouMean } from '../../source/suggestions'
import type { Block } from '../declared-settings'
import { namesInLoops } from './looped-pages'
import type { SourceProviders } from './sources-block'

const PagesDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.PagesDelegate',
  'What stands inside `pages { }`.',
)

interface PagesDelegate extends GroovyObject {
  readonly build: Build
  readonly sources: VisibleSources
  readonly pages: readonly TemplateSource[]
  readonly tasks: HtmlTask[]
}

/** A block that fails is reported, and the others still run. */
export function listPages(
  host: SiteHost,
  blocks: readonly Block[],
  providers: SourceProviders,
  build: Build,
): HtmlTask[] {
  if (blocks.length === 0) return []
  const sources = providers.visible()
  const delegate: PagesDelegate = {
    groovyClass: PagesDelegateClass,
    build,
    sources,
    pages: providers.pages(),
    tasks: [],
  }
  for (const block of blocks) {
    if (block.replaces) delegate.tasks.length = 0
    host.attempt(block.place, () => block.run(delegate))
  }
  return delegate.tasks
}

/** The pages that belong to the blocks, and so are not rendered on their own. */
export function pagesTakenBy(
  blocks: readonly Block[],
  listed: readonly HtmlTask[],
  providers: SourceProviders,
): Set<Value> {
  const inForce = blocks.slice(
    Math.max(
      0,
      blocks.findLastIndex(({ replaces }) => replaces),
    ),
  )
  const looped = inForce
    .flatMap(({ place }) => namesInLoops(place))
    .flatMap((name) => pagesNamed(name, providers.pages()))
  return new Set([...listed.map(({ spec }) => spec.subject), ...looped])
}

function pagesNamed(name: string, pages: readonly TemplateSource[]): TemplateSource[] {
  const exact = pages.findLast(({ path }) => path === name)
  return exact ? [exact] : pages.filter(({ path }) => withoutExtension(path) === name)
}

function addPage(
  { build, sources, pages, tasks }: PagesDelegate,
  name: string,
  target: string,
  model?: GroovyMap,
): void {
  const place = callPlace()
  const [page, other] = pagesNamed(name, pages)
  if (!page || other) {
    const message = page
      ? `The page '${name}' could be '${page.path}' or '${other.path}'. Add its extension.`
      : `There is no page '${name}'.${didYouMean(
          name,
          pages.map(({ path }) => (name.includes('.') ? path : withoutExtension(path))),
        )}`
    return currentSiteHost().report(errorAt(place, 'unknown-page', message))
  }
  // The copy keeps a loop that reuses one map from giving all its pages the last values.
  const spec = {
    subject: page,
    template: page,
    targetPath: listedPageTarget(target, build.urls.has('pretty')),
    place,
    variables: new GroovyMap(model),
  }
  tasks.push(new HtmlTask(PageToHtmlTaskClass, spec, sources, build))
}

const ADDS_PAGE =
  "Renders a source of `pages/` to a target, with the model's keys as variables. Extensions are optional."

declare(PagesDelegateClass, () => [
  method('void page(String source, String target, Map<String, Object> model = [:])', ADDS_PAGE, addPage),
  method(
    'void page(Map<String, Object> model, String source, String target)',
    ADDS_PAGE,
    (self: PagesDelegate, model: GroovyMap, source: string, target: string) => addPage(self, source, target, model),
  ),
  property(
    'EmbeddableTextsCollection texts',
    'All texts, sorted by path.',
    ({ sources }: PagesDelegate) => new TextCollection(sources),
  ),
  property('Map<String, Object> data', 'The files of `data/`.', ({ build }: PagesDelegate) => pageCopyOf(build.data)),
  property('Map<String, Object> globals', 'The globals of the build.', ({ build }: PagesDelegate) =>
    pageCopyOf(build.globals),
  ),
  property('SiteSpec siteSpec', 'The title and the address of the site.', ({ build }: PagesDelegate) => build.siteSpec),
])
