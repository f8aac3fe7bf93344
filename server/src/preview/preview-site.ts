import { classify } from '../analysis/index/roles'
import { LiveProject } from '../build/live-project'
import type { BuildPlan } from '../build/project'
import type { ProjectOptions } from '../site/running/project-options'
import { ReadError } from '../source/file-system'
import { pathBelow } from '../source/paths'
import { errorAt, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { addressOfPage, Answering } from './answering'
import {
  failure,
  stateOf,
  type Answer,
  type PageValues,
  type Question,
  type ResourceState,
  type Viewpoint,
} from './answers'
import { Following } from './follow'
import type { SiteOverview } from './protocol'
import { ServedFiles } from './served-files'
import { showProblems } from './shown-problems'
import { SiteUrls } from './site-urls'

/** The half of the preview that runs users' code. It takes and gives plain data, so that it can live in a worker. */
export class PreviewSite {
  private readonly live: LiveProject
  private files: ServedFiles | undefined
  /** Serves the style sheets and images of the last good page while the script is broken. */
  private lastWorking: ServedFiles | undefined

  /** @param onRunning told each template as it runs, for whoever has to name an endless loop */
  constructor(
    readonly options: ProjectOptions,
    private readonly onRunning: (path: string) => void = () => {},
  ) {
    this.live = new LiveProject(options)
  }

  changed(paths: readonly string[]): void {
    this.live.changed(paths)
    this.files = undefined
  }

  answer(question: Question): Answer {
    try {
      const files = this.filesOf(question.build)
      const answer = new Answering(files, this.options, question).answer()
      if (files.plan.canWrite || !this.lastWorking) return answer
      const earlier = new Answering(this.lastWorking, this.options, question).answer()
      return 'stamp' in earlier ? earlier : answer
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      const problem = errorAt(new SourceFile(error.path, '').at(), 'unreadable', error.message)
      return failure(showProblems([problem], this.options.root))
    }
  }

  statesOf({ build, prefix }: Viewpoint, addresses: readonly string[]): ResourceState[] {
    return addresses.map((address) => stateOf(this.answer({ build, prefix, address })))
  }

  /** @param current the address of what is shown now, which is kept where that will do */
  addressFor(build: string, path: string, current: string | undefined): string {
    if (this.isOverlooked(build, path)) this.changed([path])
    return new Following(this.filesOf(build), this.options, current).addressFor(path)
  }

  /** They are those of the very render that the page is served from. @param path of a template, absolute */
  valuesIn(build: string, address: string, path: string): PageValues {
    const files = this.filesOf(build)
    const page = files.pageAt(address)
    if (!page) return { values: undefined, isUnfinished: !files.plan.canWrite }
    const { html, values, problems } = files.render(page)
    const isUnfinished = problems.some(({ code }) => code === 'syntax-error')
    return { values: values.of(path, html !== undefined), isUnfinished }
  }

  overview(build: string): SiteOverview {
    const { plan } = this.filesOf(build)
    const urls = new SiteUrls(plan.siteSpec.baseUrl, '/')
    const pages = plan.pages.map((page) => ({
      address: addressOfPage(urls, page.targetPath),
      targetPath: page.targetPath,
      source: pathBelow(this.options.root, page.sourceFile ?? '') ?? page.sourcePath,
    }))
    return { build: plan.name, builds: this.live.project().buildNames, pages }
  }

  /** Of the script and the plan. */
  problemsOf(build: string): readonly Problem[] {
    return this.filesOf(build).plan.problems
  }

  /** An editor shows a new or renamed file before its watcher has told of it. */
  private isOverlooked(build: string, path: string): boolean {
    const role = classify(pathBelow(this.options.root, path) ?? '')?.role
    if (role !== 'text' && role !== 'page') return false
    const { pages, texts } = this.planOf(build)
    return ![...pages, ...texts()].some(({ sourceFile }) => sourceFile === path)
  }

  private filesOf(build: string): ServedFiles {
    const plan = this.planOf(build)
    const otherPlans = (): BuildPlan[] => {
      const names = this.live.project().buildNames.filter((name) => name !== plan.name)
      return names.map((name) => this.planOf(name))
    }
    if (this.files?.plan !== plan) this.files = new ServedFiles(plan, this.options, this.onRunning, otherPlans)
    if (plan.canWrite) this.lastWorking = this.files
    return this.files
  }

  private planOf(build: string): BuildPlan {
    return this.live.plan(build, { includeDrafts: true })
  }
}
