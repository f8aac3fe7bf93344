import { lazy } from '../../source/lazy'
import { resolvePath } from '../../source/paths'
import { hasErrors, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { MemoryOutput } from '../output/memory-output'
import { ProblemList } from '../problem-list'
import type { BuildPlan, PlannedPage, PlannedTask, PlanOptions } from '../project'
import { planText } from '../rendering/traced-render'
import type { ScriptResult } from '../script/run-script'
import { DEFAULT_SITEMAP, type Block, type BlockName, type Settings } from '../script/settings'
import { readSitemap } from '../sitemap/read-sitemap'
import { readDataFolder } from '../sources/data-files'
import { HtmlTask } from '../tasks/html-tasks'
import type { Value } from '../../groovy/runtime/value'
import type { Workspace } from '../workspace'
import { configureAsciiDoc } from './asciidoc-block'
import { listAssets } from './assets-block'
import { configureFactories } from './factories-block'
import { configureGlobals } from './globals-block'
import { configureMarkdown } from './markdown-block'
import { configureMarkup, markupFolders } from './markup-block'
import { PageOfTask } from './page-of-task'
import { checkOutputDir, defaultOutputDir, resolveOutputDir } from './output-dir'
import { listPages, pagesTakenBy } from './pages-block'
import { RunningBuild } from './running-build'
import { configureSiteSpec } from './site-spec-block'
import { configureSources, type SourceProviders } from './sources-block'
import { TargetClaims } from './target-claims'
import { configureTypes } from './types-block'
import { planEarlyFiles, planUserTask } from './user-tasks'
import { factsOf } from '../facts/collect-facts'
import { Stamps } from '../incremental/stamps'
import type { VisibleSources } from '../rendering/visible-sources'
import { ConverterPool } from '../parallel/converter-pool'

type Work = Pick<BuildPlan, 'pages' | 'assets' | 'tasks' | 'texts' | 'facts' | 'convertAhead'>

export function planBuild(workspace: Workspace, script: ScriptResult, name: string, options: PlanOptions): BuildPlan {
  const newBuild = (buildName: string, includesDrafts = false): RunningBuild =>
    new RunningBuild(buildName, resolvePath(workspace.root, defaultOutputDir(buildName)), includesDrafts)
  if (hasErrors(script.problems)) return planOf(newBuild(name), script.problems)
  const declared = script.builds.findRunnable(name, workspace.scriptPlace)
  if ('message' in declared) return planOf(newBuild(name), [declared])

  const settings = script.builds.settingsOf(declared)
  const drafts = settings.findLast((layer) => layer.drafts !== undefined)?.drafts
  const build = newBuild(declared.name, options.includeDrafts || drafts)
  const place = declared.declarations[0]?.place ?? workspace.scriptPlace
  const problems: Problem[] = []
  const work = workspace.perform({ problems, build }, place, () =>
    new Planner(workspace, build, settings, place).plan(),
  )
  return planOf(build, problems, work)
}

/** @param work `undefined` when the build cannot be run */
function planOf({ name, outputDir, siteSpec }: RunningBuild, problems: readonly Problem[], work?: Work): BuildPlan {
  const distinct = new ProblemList()
  distinct.addAll(problems)
  return {
    name,
    outputDir,
    siteSpec: { siteTitle: siteSpec.siteTitle, baseUrl: siteSpec.baseUrl },
    problems: distinct.toArray(),
    canWrite: work !== undefined,
    isComplete: !hasErrors(problems),
    ...(work ?? { pages: [], assets: [], tasks: [], texts: () => [] }),
  }
}

/** A failure in the settings or the sources ends the planning, since every page could be wrong. Others do not. */
class Planner {
  private readonly userTasks: PlannedTask[] = []
  private readonly stamps = new Map<VisibleSources, Stamps>()
  private readonly sitemapPages: Block[] = []

  constructor(
    private readonly workspace: Workspace,
    private readonly build: RunningBuild,
    private readonly settings: readonly Settings[],
    private readonly place: Place,
  ) {}

  plan(): Work | undefined {
    const { workspace, build } = this
    const siteSpec = workspace.attempt(this.place, () => configureSiteSpec(this.blocks('siteSpec')))
    const globals = workspace.attempt(this.place, () => configureGlobals(this.blocks('globals')))
    const types = workspace.attempt(this.place, () => configureTypes(this.blocks('types')))
    const markup = workspace.attempt(this.place, () => configureMarkup(this.blocks('markup')))
    const markdown = workspace.attempt(this.place, () => configureMarkdown(this.blocks('markdown')))
    const asciidoc = workspace.attempt(this.place, () => configureAsciiDoc(this.blocks('asciidoc')))
    if (!siteSpec || !globals || !types || !markup || !markdown || !asciidoc) return undefined
    build.siteSpec = siteSpec
    build.globals = globals
    build.markdown = markdown
    build.asciidoc = asciidoc
    const { engine, fileSystem, root } = workspace
    build.templateContext = { engine, fileSystem, markup, partsFolder: resolvePath(root, 'parts') }

    const outputDir = this.settings.findLast((layer) => layer.outputDir)?.outputDir
    if (outputDir) build.outputDir = resolveOutputDir(outputDir, build)
    const earlyFiles = new MemoryOutput(build.outputDir)
    workspace.activity.output = earlyFiles

    const sources = configureSources(this.blocks('sources'), types, build)
    if (!this.readSources(sources) || !this.readSitemap()) return undefined
    for (const folder of markupFolders(sources)) build.sourceFolders.add(folder)
    build.tasks = this.listTasks(sources)
    build.hasUsersTasks = this.userTasks.length > 0
    const { pages, assets } = this.claimTargets()

    const unfit = checkOutputDir(build, outputDir?.place ?? this.place)
    if (unfit) workspace.report(unfit)
    const allTexts = sources.texts()
    const texts = lazy(() => allTexts.map((text) => planText(workspace, build, text)))
    return unfit
      ? undefined
      : {
          pages,
          assets,
          texts,
          convertAhead: (stale, jobs) => this.convertAhead(stale, jobs),
          facts: () => factsOf(workspace, build, sources, assets),
          tasks: [...planEarlyFiles(earlyFiles, this.place), ...this.userTasks],
        }
  }

  private convertAhead(pages: readonly PlannedPage[], jobs: number | undefined): () => void {
    const { workspace, build } = this
    const paths = new Set(
      pages.flatMap(({ sourceFile, templateFile }) => (sourceFile && sourceFile !== templateFile ? sourceFile : [])),
    )
    build.converters = ConverterPool.start(workspace, build, [...paths], jobs)
    return () => {
      build.converters?.stop()
      build.converters = undefined
    }
  }

  private blocks(name: BlockName): Block[] {
    return this.settings.flatMap(({ blocks }) => blocks.filter((block) => block.name === name))
  }

  /** Whether every provider gave its sources. */
  private readSources({ texts, pages, templates, parts, models }: SourceProviders): boolean {
    const { workspace } = this
    const lists = [texts, pages, templates, parts, models].map((provide) =>
      workspace.attempt<Value[]>(this.place, provide),
    )
    if (lists.includes(undefined)) return false
    for (const text of texts()) for (const problem of text.problems) workspace.report(problem)
    this.build.data = readDataFolder(workspace)
    return true
  }

  /** Whether the sitemap is sound, or there is none. */
  private readSitemap(): boolean {
    const { workspace, build } = this
    const { problems } = workspace.activity
    const known = problems.length
    const setting = this.settings.findLast((layer) => layer.sitemap)?.sitemap
    const sitemap = workspace.attempt(this.place, () => readSitemap(setting, build.templateContext.markup))
    if (sitemap) build.sitemap = sitemap.variables
    if (sitemap) build.sitemapPath = resolvePath(workspace.root, setting?.path ?? DEFAULT_SITEMAP)
    this.sitemapPages.push(...(sitemap?.pagesBlocks ?? []))
    return !hasErrors(problems.slice(known))
  }

  private listTasks(sources: SourceProviders): Value[] {
    const { workspace, build } = this
    const made = configureFactories(this.blocks('taskFactories'), sources).flatMap(
      (factory) =>
        workspace.attempt(factory.place, () => {
          const tasks = factory.tasksFor(build)
          for (const task of tasks) this.enlist(task, factory.place)
          return tasks
        }) ?? [],
    )
    // These blocks run last, so that they can ask a text for its `targetPath`.
    const blocks = [...this.blocks('pages'), ...this.sitemapPages]
    const listed = listPages(blocks, sources, build)
    const listedSources = pagesTakenBy(blocks, listed, sources)
    return [...made.filter((task) => !(task instanceof HtmlTask && listedSources.has(task.spec.subject))), ...listed]
  }

  private enlist(task: Value, place: Place): void {
    const { targetsOfTexts } = this.build
    if (!(task instanceof HtmlTask)) this.userTasks.push(planUserTask(task, place, this.build))
    else if (task.text && !targetsOfTexts.has(task.text)) targetsOfTexts.set(task.text, task.targetPath)
  }

  private claimTargets(): Pick<Work, 'pages' | 'assets'> {
    const { workspace, build } = this
    const claims = new TargetClaims()
    const pages = build.tasks
      .filter((task) => task instanceof HtmlTask)
      .map((task) => new PageOfTask(workspace, task, claims, this.stampsFor(task.sources)))
      .filter(({ targetPath, place, sourceFile, sourcePath }) =>
        claims.add({ targetPath, place, origin: workspace.shown(sourceFile ?? sourcePath) }),
      )
    const assets = listAssets(this.blocks('assets'), build)
      .filter(({ targetPath, place, sourceFile }) =>
        claims.add({ targetPath, place, origin: workspace.shown(sourceFile) }),
      )
      .filter(({ targetPath }) => !claims.conflictOver(targetPath))
    for (const { targetPath } of [...pages, ...assets]) build.targets.add(targetPath)
    return { pages, assets }
  }

  private stampsFor(sources: VisibleSources): Stamps {
    let stamps = this.stamps.get(sources)
    if (!stamps) this.stamps.set(sources, (stamps = new Stamps(this.workspace, this.build, sources)))
    return stamps
  }
}
