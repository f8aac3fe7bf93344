import { GroovyMap } from '../../groovy/runtime/collections'
import type { Value } from '../../groovy/runtime/value'
import { MemoryOutput } from '../../output/memory-output'
import { listAssets, type PlannedAsset } from '../../script/blocks/assets-block'
import { warningsOfFolders } from '../../script/blocks/defaults-block'
import { configureFactories } from '../../script/blocks/factories-block'
import { markupFolders } from '../../script/blocks/markup-block'
import { checkOutputDir, defaultOutputDir } from '../../script/blocks/output-dir'
import { listPages, pagesTakenBy } from '../../script/blocks/pages-block'
import { configureSources, type SourceProviders } from '../../script/blocks/sources-block'
import type { Types } from '../../script/blocks/types-block'
import { blocksNamed, configure, lastSet, type Configuration } from '../../script/configure'
import { DEFAULT_SITEMAP, type Block, type DeclaredSettings } from '../../script/declared-settings'
import type { ScriptResult } from '../../script/run-script'
import { readSitemap } from '../../script/sitemap/read-sitemap'
import { ProblemList } from '../../site/problem-list'
import { TextRenderer } from '../../site/rendering/text-renderer'
import type { SiteActivity } from '../../site/running/activity'
import { TaskList, type Build, type Settings } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import { SiteSpec } from '../../site/running/site-spec'
import { readDataFolder } from '../../site/sources/data-files'
import type { VisibleSources } from '../../site/sources/visible-sources'
import { HtmlTask } from '../../site/tasks/html-tasks'
import { lazy } from '../../source/lazy'
import { resolvePath } from '../../source/paths'
import { hasErrors, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { warningsOfTextEscapes } from '../../templates/gsp/text-escapes'
import { Stamps } from '../cache/stamps'

import type { BuildPlan, PlannedTask, PlanOptions } from '../project'
import { factsOf } from './collect-facts'
import { PageOfTask } from './page-of-task'
import { planRedirects } from './redirects'
import { TargetClaims } from './target-claims'
import { surveyTexts } from './text-survey'
import { planEarlyFiles, planUserTask } from './user-tasks'

type Work = Omit<BuildPlan, keyof Outline | 'problems' | 'canWrite' | 'isComplete'>

const NO_WORK: Work = {
  pages: [],
  assets: [],
  tasks: [],
  texts: () => [],
  used: new Set(),
  draftCount: 0,
  pageless: [],
  linkableFiles: () => ({ at: () => undefined, withTarget: () => undefined }),
}

export function planBuild(host: SiteHost, script: ScriptResult, name: string, options: PlanOptions): BuildPlan {
  const unconfigured = (buildName: string): Outline => ({
    name: buildName,
    outputDir: resolvePath(host.root, defaultOutputDir(buildName)),
    siteSpec: new SiteSpec(),
  })
  if (hasErrors(script.problems)) return planOf(unconfigured(name), script.problems)
  const declared = script.builds.findRunnable(name, host.scriptPlace)
  if ('message' in declared) return planOf(unconfigured(name), [declared])

  const layers = script.builds.settingsOf(declared)
  const place = declared.declarations[0]?.place ?? host.scriptPlace
  const planner = new Planner(host, layers, place)
  host.conversions = undefined
  const configuration = planner.configure(declared.name, options)
  host.conversions = options.conversions
  const work = configuration && planner.plan(configuration)
  return planOf(configuration?.settings ?? unconfigured(declared.name), planner.problems, work)
}

type Outline = Pick<Settings, 'name' | 'outputDir' | 'siteSpec'>

/** @param work `undefined` when the build cannot be run */
function planOf({ name, outputDir, siteSpec }: Outline, problems: readonly Problem[], work?: Work): BuildPlan {
  const distinct = new ProblemList()
  distinct.addAll(problems)
  return {
    name,
    outputDir,
    siteSpec: { siteTitle: siteSpec.siteTitle, baseUrl: siteSpec.baseUrl },
    problems: distinct.toArray(),
    canWrite: work !== undefined,
    // An alias hides no page.
    isComplete: !hasErrors(problems.filter(({ code }) => code !== 'invalid-alias')),
    ...(work ?? NO_WORK),
  }
}

interface Sources {
  readonly build: Build
  readonly providers: SourceProviders
  /** The `pages` blocks of the sitemap. */
  readonly pagesBlocks: readonly Block[]
  readonly assets: () => readonly PlannedAsset[]
  readonly renderer: TextRenderer
}

/** A failure in the settings or the sources ends the planning, since every page could be wrong. Others do not. */
class Planner {
  readonly problems: Problem[] = []
  private readonly sourceFolders = new Set<string>()
  private readonly used = new Set<string>()

  constructor(
    private readonly host: SiteHost,
    private readonly layers: readonly DeclaredSettings[],
    private readonly place: Place,
  ) {}

  configure(name: string, { includeDrafts }: PlanOptions): Configuration | undefined {
    return this.stage({}, () => configure(this.host, this.layers, { name, includeDrafts, place: this.place }))
  }

  plan({ settings, types }: Configuration): Work | undefined {
    const output = new MemoryOutput(settings.outputDir)
    const sources = this.stage({ build: settings, output }, () => this.readSources(settings, types))
    return sources && this.stage({ build: sources.build, output }, () => this.listWork(sources, output))
  }

  private stage<T>(known: Pick<SiteActivity, 'build' | 'output'>, action: () => T): T | undefined {
    const { problems, sourceFolders, used } = this
    return this.host.perform({ ...known, problems, sourceFolders, used }, this.place, action)
  }

  /** `undefined` unless every provider gave its sources and the sitemap is sound. */
  private readSources(settings: Settings, types: Types): Sources | undefined {
    const { host, layers, place, problems } = this
    const providers = configureSources(host.root, blocksNamed('sources', layers), types, settings)
    const { texts, pages, templates, parts, models } = providers
    const lists = [texts, pages, templates, parts, models].map((provide) => host.attempt<Value[]>(place, provide))
    if (lists.includes(undefined)) return undefined
    const found = [
      ...texts().flatMap((text) => text.problems),
      ...warningsOfFolders(blocksNamed('defaults', layers), providers.textsAndDrafts()),
      ...[pages, templates, parts].flatMap((provide) => provide().flatMap(({ file }) => warningsOfTextEscapes(file))),
    ]
    for (const problem of found) host.report(problem)
    const data = readDataFolder(host)

    const known = problems.length
    const setting = lastSet('sitemap', layers)
    const sitemap = host.attempt(place, () => readSitemap(host, setting, settings.markup))
    if (hasErrors(problems.slice(known))) return undefined
    const sitemapPath = sitemap && resolvePath(host.root, setting?.path ?? DEFAULT_SITEMAP)
    const variables = sitemap?.variables ?? new GroovyMap()
    const assets = lazy(() => listAssets(host, blocksNamed('assets', layers), settings.outputDir))
    const { textsAndDrafts, visible } = providers
    const renderer = new TextRenderer(host, { build: () => build, texts: textsAndDrafts, assets, visible })
    const build: Build = { ...settings, data, sitemap: variables, sitemapPath, tasks: new TaskList(), texts: renderer }
    return { build, providers, pagesBlocks: sitemap?.pagesBlocks ?? [], assets, renderer }
  }

  /** @param earlyFiles has what code has written while the build was planned */
  private listWork(sources: Sources, earlyFiles: MemoryOutput): Work | undefined {
    const { host, layers, place, sourceFolders } = this
    const { build, providers, renderer } = sources
    for (const folder of markupFolders(host.root, providers)) sourceFolders.add(folder)
    const { tasks, userTasks } = this.listTasks(sources)
    const { pages, assets } = this.claimTargets(sources, tasks)
    build.tasks.close(
      tasks,
      [...pages, ...assets].map(({ targetPath }) => targetPath),
    )

    const unfit = checkOutputDir(host, build.outputDir, sourceFolders, lastSet('outputDir', layers)?.place ?? place)
    if (unfit) return void host.report(unfit)
    return {
      pages,
      assets,
      used: this.used,
      ...surveyTexts(host, build, providers, renderer.lookup),

      facts: () => factsOf(host, build, providers, assets, sourceFolders),
      tasks: [...planEarlyFiles(earlyFiles, place), ...userTasks],
    }
  }

  private listTasks({ build, providers, pagesBlocks, renderer }: Sources): {
    tasks: Value[]
    userTasks: PlannedTask[]
  } {
    const { host, layers } = this
    const userTasks: PlannedTask[] = []
    const made = configureFactories(host.scriptPlace, blocksNamed('taskFactories', layers), providers).flatMap(
      (factory) =>
        host.attempt(factory.place, () => {
          const tasks = factory.tasksFor(host, build)
          for (const task of tasks) {
            if (!(task instanceof HtmlTask))
              userTasks.push(planUserTask(host, task, factory.place, build, () => renderer.lookup.files()))
            else if (task.text) build.tasks.addPageOf(task.text, task.targetPath)
          }
          return tasks
        }) ?? [],
    )
    // These blocks run last, so that they can ask a text for its `targetPath`.
    const blocks = [...blocksNamed('pages', layers), ...pagesBlocks]
    const listed = listPages(host, blocks, providers, build)
    const isListComplete = lastSet('onlyListedPages', layers)
    const taken = isListComplete ? new Set<Value>(providers.pages()) : pagesTakenBy(blocks, listed, providers)
    const others = made.filter((task) => !(task instanceof HtmlTask && taken.has(task.spec.subject)))
    return { tasks: [...others, ...listed], userTasks }
  }

  private claimTargets(
    { build, providers, assets: listed }: Sources,
    tasks: readonly Value[],
  ): Pick<Work, 'pages' | 'assets'> {
    const { host } = this
    const claims = new TargetClaims((problem) => host.report(problem))
    const stamps = new Map<VisibleSources, Stamps>()
    const stampsFor = (sources: VisibleSources): Stamps => {
      if (!stamps.has(sources)) stamps.set(sources, new Stamps(host, build, sources))
      return stamps.get(sources) as Stamps
    }
    const pages = tasks
      .filter((task) => task instanceof HtmlTask)
      .map((task) => new PageOfTask(host, task, claims, stampsFor(task.sources)))
      .filter(({ targetPath, place, sourceFile, sourcePath }) =>
        claims.add({ targetPath, place, origin: host.shown(sourceFile ?? sourcePath) }),
      )
    const assets = listed()
      .filter(({ targetPath, place, sourceFile }) => claims.add({ targetPath, place, origin: host.shown(sourceFile) }))
      .filter(({ targetPath }) => !claims.conflictOver(targetPath))
    return { pages: [...pages, ...planRedirects(host, build, providers.texts(), claims)], assets }
  }
}
