/** Makes the HTML of a text for the page that is being rendered. */
import { lazy } from '../../source/lazy'
import { errorAt } from '../../source/problem'
import type { TracedText } from '../../templates/tracing/origins'
import { currentTrace } from '../../templates/tracing/trace'
import type { Body } from '../../texts/body'
import { MarkdownBody } from '../../texts/markdown/markdown-body'
import { LinkLookup } from '../links/link-lookup'
import type { CopiedFile } from '../links/linkable-files'
import type { Build, TextsOfBuild } from '../running/build'
import type { SiteHost } from '../running/site-host'
import type { Text } from '../sources/text'
import type { VisibleSources } from '../sources/visible-sources'
import { HtmlTask, TextToHtmlTaskClass } from '../tasks/html-tasks'
import { neighboursIn } from './neighbours'
import { PageRender } from './page-render'
import { spliced } from './spliced-text'
import { TextLinks } from './text-links'
import { TextParts } from './text-parts'

/** Each is asked for when it is first needed. */
interface Sources {
  readonly build: () => Build
  /** Drafts too. */
  readonly texts: () => readonly Text[]
  readonly assets: () => readonly CopiedFile[]
  /** For parts that are rendered outside any page. */
  readonly visible: () => VisibleSources
}

export class TextRenderer implements TextsOfBuild {
  private readonly lookups = [false, true].map(() =>
    lazy(() => {
      const { build, texts, assets } = this.sources
      return new LinkLookup({ host: this.host, tasks: build().tasks, texts: texts(), assets: assets() })
    }),
  )
  private readonly neighbours = lazy(() => neighboursIn(this.sources.build()))

  constructor(
    private readonly host: SiteHost,
    private readonly sources: Sources,
  ) {}

  /** One serves while the build is planned, and another once all its tasks are known. */
  get lookup(): LinkLookup {
    return this.lookups[Number(this.sources.build().tasks.isClosed)]()
  }

  get formOfFiles(): string {
    return this.lookup.form
  }

  render(text: Text): string {
    const { body, file } = text
    const trace = currentTrace()
    const links = this.linksOf(text)
    let html: TracedText = { text: body.html, origins: trace ? originsOf(text, body) : [] }
    const replacements = links.replacementsIn(html.text)
    if (replacements.length > 0) html = spliced(html, { start: 0, end: html.text.length }, replacements)
    if (body instanceof MarkdownBody && body.partCalls.length > 0) {
      const { host } = this
      const { page = this.pageFor(text), reads } = host.activity
      reads?.note('texts')
      const reports = reads?.ownText === text || this.sources.build().tasks.targetOf(text) === undefined
      html = new TextParts(text, body.partCalls, { host, page: page as PageRender, links, reports }).expand(html)
    }
    trace?.rememberFile(file, html)
    return html.text
  }

  targetOfFile(text: Text, name: string): string {
    return this.linksOf(text).targetOf(name)
  }

  neighbourOf(text: Text, side: 'newer' | 'older'): Text | undefined {
    const { reads } = this.host.activity
    reads?.note('texts')
    reads?.note('frontMatter')
    return this.sources.build().tasks.isClosed ? this.neighbours().get(text)?.[side] : undefined
  }

  private linksOf(text: Text): TextLinks {
    return new TextLinks(text, this.lookup, this.sources.build(), this.host.activity)
  }

  private pageFor(text: Text): PageRender {
    const build = this.sources.build()
    const place = text.file.at()
    const template = errorAt(place, 'unknown-template', 'This text is rendered outside a page.')
    const spec = { subject: text, template, targetPath: build.tasks.targetOf(text) ?? 'index.html', place }
    return new PageRender(new HtmlTask(TextToHtmlTaskClass, spec, this.sources.visible(), build))
  }
}

function originsOf(text: Text, body: Body): TracedText['origins'] {
  const { file, bodyStart } = text
  return body.landmarks().map(({ htmlOffset, sourceOffset, file: named }) => {
    const start = named ? sourceOffset : bodyStart + sourceOffset
    return { start: htmlOffset, place: (named ?? file).at({ start, end: start + 1 }) }
  })
}
