/** The problems that only a real run shows. It runs the user's code, writes nothing, and renders only stale pages. */
import type { BuildFacts } from '../build/facts'
import { LiveProject } from '../build/live-project'
import type { BuildPlan, PlannedPage } from '../build/project'
import { UNLIMITED, type Steps } from '../build/steps'
import { problemOfStop } from '../build/stopped'
import type { Input } from '../site/inputs/input'
import { ProblemList } from '../site/problem-list'
import type { ProjectOptions } from '../site/running/project-options'
import { pathBelow } from '../source/paths'
import { hasErrors, type Problem } from '../source/problem'
import { readerFor, type DocumentLinks } from './html/written-links'
import { BuiltSite } from './links/built-site'
import { LinkCheck, onePerPlace, type DeadLink, type OutsideLink } from './links/dead-links'
import { notesOf, reportsOf, type PageReports, type RenderedPage } from './site-view/reports'

const LIMITED_BATCH = 100

export interface Survey {
  /** `undefined` while the script is broken. */
  readonly facts: readonly BuildFacts[] | undefined
  /** Of the script and the plans. */
  readonly problems: readonly Problem[]
}

interface Rendered extends RenderedPage {
  readonly reads: string | undefined
  readonly stamp: string | undefined
  readonly links: DocumentLinks | undefined
  readonly used: readonly string[] | undefined
}

export interface Progress {
  /** All that is known so far. */
  problems(): Problem[]
  readonly done: number
  readonly total: number
}

export class SiteCheck {
  /** Complete once `run` has ended. */
  outsideLinks: OutsideLink[] = []
  /** None stands for all that the script declares. */
  buildNames: readonly string[] = []
  readonly live: LiveProject
  /** By build and target. */
  private readonly rendered = new Map<string, Rendered>()
  private readonly inputLists = new Map<string, string>()

  /** @param onRunning told the file whose code is about to run */
  constructor(
    private readonly options: ProjectOptions,
    private readonly onRunning: (path: string) => void = () => {},
    private readonly steps: Steps = UNLIMITED,
  ) {
    this.live = new LiveProject(options)
  }

  survey(): Survey {
    const plans = this.steps.runScript(() => this.plans())
    const problems = new ProblemList()
    problems.addAll([...this.live.project().problems, ...plans.flatMap((plan) => plan.problems)])
    const facts = plans.flatMap((plan) => plan.facts?.() ?? [])
    return {
      facts: plans.length > 0 && facts.length === plans.length ? facts : undefined,
      problems: problems.toArray(),
    }
  }

  /**
   * Yields between pages, so that the caller can stop where the sources have changed.
   * @param openPaths their pages come first
   */
  *run(openPaths: readonly string[] = []): Generator<Progress, Problem[]> {
    const { root, fileSystem } = this.options
    const sites = this.plans()
      .filter(({ canWrite }) => canWrite)
      .map((plan) => new BuiltSite(plan, { root, fileSystem, onRunning: this.onRunning }))
    const pages = sites.flatMap((site) =>
      site.plan.pages.map((page) => ({ site, page, key: `${site.plan.name}\0${page.targetPath}` })),
    )
    const keys = new Set(pages.map(({ key }) => key))
    for (const key of this.rendered.keys()) if (!keys.has(key)) this.rendered.delete(key)
    this.inputLists.clear()
    const problems = new ProblemList()
    const progress = { problems: () => problems.toArray(), done: 0, total: pages.length }
    const isOpen = ({ page, key }: (typeof pages)[number]): boolean =>
      openPaths.some(
        (path) =>
          path === page.sourceFile || path === page.templateFile || this.rendered.get(key)?.reads?.includes(path),
      )
    const first = pages.filter(isOpen)
    const ofOpenTexts = first.filter(({ page }) => openPaths.includes(page.sourceFile ?? ''))
    for (const batch of this.batchesOf([...new Set([...ofOpenTexts, ...first, ...pages])])) {
      this.steps.forEach(
        batch,
        ({ site, page, key }) => {
          const rendered = this.render(site, page, key)
          site.noteLinks(page, rendered.links)
          site.noteUsed(page, rendered.used)
          problems.addForPage(page, rendered.problems)
        },
        ({ site, page }, problemAt) => {
          site.noteLinks(page, undefined)
          site.noteUsed(page)
          problems.addForPage(page, [page.abandon(problemAt)])
        },
      )
      progress.done += batch.length
      yield progress
    }
    this.outsideLinks = []
    const deadLinks: DeadLink[] = []
    for (const site of sites) {
      const ofTasks = this.runTasks(site)
      problems.addAll(ofTasks)
      // Where pages are missing from the plan, links to them would only repeat the error.
      if (!site.plan.isComplete || ofTasks.some(({ code }) => code === 'time-limit')) continue
      const links = new LinkCheck(
        site,
        this.steps.runScript(() => this.targetsAround(site.plan)),
      )
      for (const batch of this.batchesOf([...site.planned.values()])) {
        this.steps.forEach(
          batch,
          (file) => deadLinks.push(...links.deadLinksIn(file)),
          (file, problemAt) => 'page' in file && problems.addForPage(file.page, [file.page.abandon(problemAt)]),
        )
        yield progress
      }
      this.outsideLinks = this.outsideLinks.concat(links.outside)
    }
    return [...problems.toArray(), ...onePerPlace(deadLinks)]
  }

  /** Of the pages that have been rendered. */
  reports(): PageReports {
    return reportsOf(this.rendered.values())
  }

  /** Each start of a time limit costs a thread, so steps that have one share it. */
  private *batchesOf<Item>(items: readonly Item[]): Iterable<Item[]> {
    const size = this.steps === UNLIMITED ? 1 : LIMITED_BATCH
    for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
  }

  private runTasks(site: BuiltSite): readonly Problem[] {
    try {
      return this.steps.runScript(site.runTasks)
    } catch (error) {
      return [problemOfStop(error)]
    }
  }

  private render(site: BuiltSite, page: PlannedPage, key: string): Rendered {
    const known = this.rendered.get(key)
    if (known?.reads !== undefined && page.stampFor(known.reads) === known.stamp) return known
    this.onRunning(page.templateFile ?? page.place.file.path)
    const inputs = new Set<Input>()
    const { html, problems, reads, used } = page.render(site.output, inputs)
    const links = html === undefined ? undefined : readerFor(page.targetPath)?.(html)
    const stamp = reads === undefined ? undefined : page.stampFor(reads)
    const subject = { build: site.plan.name, target: page.targetPath, template: page.templateFile }
    const rendered = { ...subject, notes: notesOf(html, inputs, this.inputLists), reads, stamp, problems, links, used }
    this.rendered.set(key, rendered)
    return rendered
  }

  /** Builds that share a folder are versions of one site, and none is published with another's files. */
  private targetsAround({ outputDir }: BuildPlan): Set<string> {
    const isNested = (other: BuildPlan): boolean =>
      Boolean(pathBelow(outputDir, other.outputDir) || pathBelow(other.outputDir, outputDir))
    const others = this.live
      .project()
      .declaredBuildNames.map((name) => this.live.plan(name))
      .filter(isNested)
    return new Set(
      others.flatMap((other) =>
        [...other.pages, ...other.assets].map(({ targetPath }) => `${other.outputDir}/${targetPath}`),
      ),
    )
  }

  private plans(): BuildPlan[] {
    const { problems, declaredBuildNames } = this.live.project()
    const names = this.buildNames.length > 0 ? this.buildNames : declaredBuildNames
    return hasErrors(problems) ? [] : names.map((name) => this.live.plan(name))
  }
}
