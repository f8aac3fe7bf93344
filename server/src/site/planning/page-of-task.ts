import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { Reads } from '../incremental/reads'
import type { Stamps } from '../incremental/stamps'
import type { Output } from '../output/output'
import { withPageNote } from '../problem-list'
import type { PlannedPage, RenderResult, TracedRender, TraceOptions } from '../project'
import { givenStringsOf } from '../rendering/given-strings'
import { renderPage } from '../rendering/render-page'
import { traceRender } from '../rendering/traced-render'
import { Source, TemplateSource } from '../sources/source'
import type { ProblemAt } from '../steps'
import type { HtmlTask } from '../tasks/html-tasks'
import type { Workspace } from '../workspace'
import type { TargetClaims } from './target-claims'

export class PageOfTask implements PlannedPage {
  readonly sourceFile: string | undefined
  readonly sourcePath: string
  readonly targetPath: string
  readonly templateFile: string | undefined
  readonly place: Place

  constructor(
    private readonly workspace: Workspace,
    private readonly task: HtmlTask,
    private readonly claims: TargetClaims,
    private readonly stamps: Stamps,
  ) {
    const { subject, template, place } = task.spec
    this.sourceFile = subject instanceof Source ? subject.sourceFile : undefined
    this.sourcePath = task.sourcePath
    this.targetPath = task.targetPath
    this.templateFile = template instanceof TemplateSource ? template.sourceFile : undefined
    this.place = place
  }

  render(output?: Output): RenderResult {
    const conflict = this.claims.conflictOver(this.targetPath)
    if (conflict) return { problems: [withPageNote(conflict, this)] }
    return renderPage(this.workspace, this.task, output, new Reads(this.task.text, (probe) => this.stamps.look(probe)))
  }

  trace(options?: TraceOptions): TracedRender {
    return traceRender(() => this.render(options?.output), options, givenStringsOf(this.workspace, this.task.build))
  }

  stampFor(reads: string): string {
    return this.claims.conflictOver(this.targetPath) ? '' : this.stamps.ofPage(this.task, reads)
  }

  abandon(problemAt: ProblemAt): Problem {
    return withPageNote(this.workspace.abandonPage(this.place, problemAt), this)
  }
}
