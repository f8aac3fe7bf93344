import { hasErrors, type Problem } from '../../source/problem'
import { MemoryOutput } from '../output/memory-output'
import type { Output } from '../output/output'
import { withPageNote } from '../problem-list'
import type { RenderResult } from '../project'
import { TemplateSource } from '../sources/source'
import type { HtmlTask } from '../tasks/html-tasks'
import type { Workspace } from '../workspace'
import { PageRender } from './page-render'
import { hasExtensions } from '../../groovy/runtime/host'
import type { Reads } from '../incremental/reads'

export function renderPage(
  workspace: Workspace,
  task: HtmlTask,
  output: Output | undefined,
  reads?: Reads,
): RenderResult {
  const { build, text, spec } = task
  const { template } = spec
  const problems: Problem[] = text?.frontMatterIn(build).problems.filter(({ severity }) => severity === 'error') ?? []
  let html: string | undefined
  if (!(template instanceof TemplateSource)) problems.push(template)
  else if (problems.length === 0) {
    const activity = { problems, build, reads, output: output ?? new MemoryOutput(build.outputDir) }
    html = workspace.perform(activity, template.file.at(), () => {
      text?.noteIncludes()
      const rendered = new PageRender(task).render(template, spec.variables)
      if (hasExtensions()) workspace.noteUnrepeatable()
      return rendered
    })
  }
  return {
    html: hasErrors(problems) ? undefined : html,
    problems: problems.map((problem) => withPageNote(problem, { targetPath: task.targetPath, place: spec.place })),
    reads: problems.length === 0 ? reads?.list : undefined,
  }
}
