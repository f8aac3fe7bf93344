import type { GroovyMap } from '../../groovy/runtime/collections'
import { isInstance } from '../../groovy/runtime/core-classes'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import type { Region } from '../../groovy/runtime/host'
import type { Value } from '../../groovy/runtime/value'
import type { MarkupEngine } from '../../templates/markup/markup-engine'
import type { TemplateContext } from '../../templates/template'
import type { Attributes } from '../../texts/asciidoc/settings'
import type { Defaults } from '../../texts/front-matter/defaults'
import type { MarkdownOptions } from '../../texts/markdown/parser/markdown-options'
import type { SiteSpec } from './site-spec'

/** What each option of `urls { }` does. All are off at first. */
export const URL_OPTIONS = {
  pretty: '`a/b.md` and `pages/a/b.gsp` give `a/b/index.html`, and links leave `index.html` off.',
  fromSiteRoot: "A text's `/a.svg` starts at the site, and so gets the path of `baseUrl`.",
  redirects: "Each path in a text's `aliases` gets a page that leads to the text's.",
} as const

/** What the blocks of a build have set. */
export interface Settings {
  readonly name: string
  readonly includesDrafts: boolean
  /** Absolute. */
  readonly outputDir: string
  readonly siteSpec: SiteSpec
  readonly globals: GroovyMap
  readonly defaults: Defaults
  /** Those that are on. */
  readonly urls: ReadonlySet<keyof typeof URL_OPTIONS>
  readonly markdown: MarkdownOptions
  readonly asciidoc: Attributes
  readonly markup: MarkupEngine
  /** As the script and the blocks of these settings have left it. */
  readonly region: Region | undefined
  readonly templateContext: TemplateContext
}

/** What the pages and tasks of one build share. */
export interface Build extends Settings {
  readonly data: GroovyMap
  /** The variables that the sitemap gives. */
  readonly sitemap: GroovyMap
  /** Absolute; `undefined` without a sitemap. */
  readonly sitemapPath: string | undefined
  readonly tasks: TaskList
  readonly texts: TextsOfBuild
}

/** What a text cannot tell by itself, since it follows from the whole build and the page that is being rendered. */
export interface TextsOfBuild {
  render(text: Value): string
  /** The path in the output of a file that the text names. */
  targetOfFile(text: Value, name: string): string
  neighbourOf(text: Value, side: 'newer' | 'older'): Value | undefined
  /** It differs once a link may reach other files. */
  readonly formOfFiles: string
}

/**
 * The one part of a build that grows while it is planned: a task has its build from the start, and the code that makes
 * tasks may ask where the texts of earlier ones go.
 */
export class TaskList {
  /** Whether all tasks are known. */
  isClosed = false
  private tasks: readonly Value[] = []
  private allTargets: ReadonlySet<string> = new Set()
  private readonly targetsOfTexts = new Map<Value, string>()
  private readonly byType = new Map<GroovyClass, readonly Value[]>()

  get all(): readonly Value[] {
    return this.tasks
  }

  /** Of pages and assets. */
  get targets(): ReadonlySet<string> {
    return this.allTargets
  }

  /** `undefined` for a text without a page. */
  targetOf(text: Value): string | undefined {
    return this.targetsOfTexts.get(text)
  }

  ofType(type: GroovyClass): readonly Value[] {
    const tasks = this.byType.get(type) ?? this.tasks.filter((task) => isInstance(task, type))
    this.byType.set(type, tasks)
    return tasks
  }

  /** The first page of a text counts. */
  addPageOf(text: Value, targetPath: string): void {
    if (!this.targetsOfTexts.has(text)) this.targetsOfTexts.set(text, targetPath)
  }

  close(tasks: readonly Value[], targets: Iterable<string>): void {
    this.isClosed = true
    this.tasks = tasks
    this.allTargets = new Set(targets)
    this.byType.clear()
  }
}
