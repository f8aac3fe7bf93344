import { declare, method } from '../../groovy/runtime/declare'
import { hasExtensions } from '../../groovy/runtime/host'
import { MemoryOutput } from '../../output/memory-output'
import type { Output } from '../../output/output'
import { resolvePath } from '../../source/paths'
import { hasErrors, type Problem } from '../../source/problem'
import type { Reads } from '../inputs/reads'
import { withPageNote } from '../problem-list'
import { currentSiteHost } from '../running/calls'
import type { SiteHost } from '../running/site-host'
import { TemplateSource } from '../sources/source'
import { AbstractHtmlTaskClass, type HtmlTask } from '../tasks/html-tasks'
import { Diagnostic } from '../tasks/results'
import { PageRender } from './page-render'

export function renderPage(host: SiteHost, task: HtmlTask, output: Output | undefined, reads?: Reads): RenderResult {
  const { build, text, spec } = task
  const { template } = spec
  const problems: Problem[] = text?.frontMatterIn(build).problems.filter(({ severity }) => severity === 'error') ?? []
  const used = new Set<string>()
  let html: string | undefined
  if (!(template instanceof TemplateSource)) problems.push(template)
  else if (problems.length === 0) {
    const activity = { problems, build, reads, used, output: output ?? new MemoryOutput(build.outputDir) }
    html = host.perform(activity, template.file.at(), () => {
      text?.noteIncludes()
      try {
        return new PageRender(task).render(template, spec.variables)
      } finally {
        if (hasExtensions()) host.noteUnrepeatable()
      }
    })
  }
  return {
    html: hasErrors(problems) ? undefined : html,
    problems: problems.map((problem) => withPageNote(problem, { targetPath: task.targetPath, place: spec.place })),
    reads: problems.length === 0 ? reads?.list : undefined,
    used: [...used],
  }
}

export interface RenderResult {
  /** `undefined` when the page failed. */
  readonly html?: string
  /** The last note of each names the page. */
  readonly problems: readonly Problem[]
  /** What the page read; `undefined` when it has to be rendered in every run. */
  readonly reads?: string
  /** The absolute paths of the files beside texts that it links to, and of the texts without a page that it shows. */
  readonly used?: readonly string[]
}

/** For a user's task that wraps a built-in one. The build itself renders these through their planned pages. */
function execute(task: HtmlTask): Diagnostic[] {
  const host = currentSiteHost()
  const { html, problems, used = [] } = renderPage(host, task, host.activity.output)
  for (const path of used) host.activity.used?.add(path)
  if (html !== undefined) host.writeFile(resolvePath(task.build.outputDir, task.targetPath), Buffer.from(html))
  return problems.map((problem) => new Diagnostic(problem))
}

declare(AbstractHtmlTaskClass, () => [
  method('List<Diagnostic> execute(Collection<Task> allTasks)', 'Renders and writes the page.', execute),
])
