import { isLevel } from '../../analysis/checks/severities'
import type { SiteItem } from '../../analysis/site-view/items'
import { pagesOf } from '../../analysis/site-view/pages'
import { SiteView, type ShownProblems } from '../../analysis/site-view/site-view'
import { addressOfPage } from '../../preview/answering'
import { SiteUrls } from '../../preview/site-urls'
import type { SiteRow } from '../protocol'
import type { Server } from '../server'
import { perProject } from '../workspace/open-project'

/** In milliseconds, after the last change. */
const PAUSE = 300

export function siteView(server: Server): void {
  const { diagnostics, settings, files } = server
  const problems: ShownProblems = {
    inFile: (path) => diagnostics.problemsIn(path),
    among: (all) =>
      all.flatMap((problem) => {
        const level = settings.get(`severity.${problem.code}`)
        return isLevel(level) ? (level === 'off' ? [] : { ...problem, severity: level }) : problem
      }),
  }

  /** The client is told of a change only once it has asked since the last, so a view that is hidden costs nothing. */
  const viewsOf = perProject((project) => {
    const views = new Map<string, SiteView>()
    let timer: NodeJS.Timeout | undefined
    function outdate(): void {
      if (views.size === 0 && !timer) return
      views.clear()
      clearTimeout(timer)
      timer = setTimeout(() => {
        timer = undefined
        server.notify('ssg/siteChanged', { project: project.uri })
      }, PAUSE)
    }
    const events = [project.onDidChange, project.onDidLearn, project.reports.onDidChange, diagnostics.onDidChange]
    const subscriptions = events.map((event) => event(outdate))
    project.onDidClose(() => {
      clearTimeout(timer)
      for (const subscription of subscriptions) subscription.dispose()
    })
    return views
  })

  // After a restart of the server, the client still has rows of the one before.
  server.projects.onDidOpen(({ uri }) => server.notify('ssg/siteChanged', { project: uri }))
  server.onRequest('ssg/siteRows', ({ project: uri, build, parent }) => {
    const project = server.requireProject(uri)
    const { site } = project.analysis
    const facts = site.facts.find(({ name }) => name === build) ?? site.facts.at(0)
    const views = viewsOf(project)
    const view = views.get(build) ?? new SiteView(site, pagesOf(site, facts, project.reports.take()), problems)
    views.set(build, view)
    const urls = new SiteUrls(facts?.baseUrl ?? '', '/')
    const rowOf = ({ source, target, ...item }: SiteItem): SiteRow => ({
      ...item,
      source: source && { uri: files.uriOf(source.path), line: source.line, column: source.column },
      preview: target === undefined ? undefined : { address: addressOfPage(urls, target), build: facts?.name ?? build },
    })
    return view.childrenOf(parent).map(rowOf)
  })
}
