import { GroovyMap } from '../../groovy/runtime/collections'
import { isInstance } from '../../groovy/runtime/core-classes'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import type { Value } from '../../groovy/runtime/value'
import type { TemplateContext } from '../../templates/template'
import { NO_ATTRIBUTES } from '../../texts/asciidoc/settings'
import { PLAIN_MARKDOWN } from '../../texts/markdown-options'
import { SiteSpec } from '../site-spec'
import type { Text } from '../sources/text'
import type { ConverterPool } from '../parallel/converter-pool'

/** What the pages and tasks of one build share. Planning fills it in, and after that it does not change. */
export class RunningBuild {
  siteSpec = new SiteSpec()
  globals = new GroovyMap()
  data = new GroovyMap()
  markdown = PLAIN_MARKDOWN
  asciidoc = NO_ATTRIBUTES
  /** The variables that the sitemap gives. */
  sitemap = new GroovyMap()
  /** Absolute; `undefined` without a sitemap. */
  sitemapPath: string | undefined
  /** Present once the settings are read, and so before any page is. */
  templateContext!: TemplateContext
  /** Absolute, as `outputDir` is. */
  readonly sourceFolders = new Set<string>()
  readonly targetsOfTexts = new Map<Text, string>()
  /** Of pages and assets. */
  readonly targets = new Set<string>()
  /** Present while threads convert its texts. */
  converters: ConverterPool | undefined
  hasUsersTasks = false
  private allTasks: readonly Value[] = []
  private readonly tasksByType = new Map<GroovyClass, readonly Value[]>()

  constructor(
    readonly name: string,
    public outputDir: string,
    private readonly includesDrafts: boolean,
  ) {}

  get tasks(): readonly Value[] {
    return this.allTasks
  }

  set tasks(tasks: readonly Value[]) {
    this.allTasks = tasks
    this.tasksByType.clear()
  }

  includes(text: Text): boolean {
    return this.includesDrafts || !text.isDraft
  }

  tasksOfType(type: GroovyClass): readonly Value[] {
    const tasks = this.tasksByType.get(type) ?? this.allTasks.filter((task) => isInstance(task, type))
    this.tasksByType.set(type, tasks)
    return tasks
  }
}
