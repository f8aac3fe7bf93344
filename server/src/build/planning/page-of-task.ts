import type { Output } from '../../output/output'
import type { Input } from '../../site/inputs/input'
import { Reads } from '../../site/inputs/reads'
import { withPageNote } from '../../site/problem-list'
import { renderPage, type RenderResult } from '../../site/rendering/render-page'
import { traceRender, type TracedRender, type TraceOptions } from '../../site/rendering/traced-render'
import type { ProblemAt, SiteHost } from '../../site/running/site-host'
import { Source, TemplateSource } from '../../site/sources/source'
import type { HtmlTask } from '../../site/tasks/html-tasks'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import type { Stamps } from '../cache/stamps'
import type { PlannedPage } from '../project'
import { givenStringsOf } from './given-strings'
import type { TargetClaims } from './target-claims'

export class PageOfTask implements PlannedPage {
  readonly sourceFile: string | undefined
  readonly sourcePath: string
  readonly targetPath: string
  readonly templateFile: string | undefined
  readonly place: Place

  constructor(
    private readonly host: SiteHost,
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

  convertAhead(): void {
    this.task.text?.convertAhead(this.task.build)
  }

  render(output?: Output, inputs?: Set<Input>): RenderResult {
    const conflict = this.claims.conflictOver(this.targetPath)
    if (conflict) return { problems: [withPageNote(conflict, this)] }
    return renderPage(this.host, this.task, output, new Reads(this.task.text, this.stamps.lookAtDisk, inputs))
  }

  trace(options?: TraceOptions): TracedRender {
    return traceRender(() => this.render(options?.output), options, givenStringsOf(this.host, this.task.build))
  }

  stampFor(reads: string): string {
    return this.claims.conflictOver(this.targetPath) ? '' : this.stamps.ofPage(this.task, reads)
  }

  abandon(problemAt: ProblemAt): Problem {
    return withPageNote(this.host.abandonPage(this.place, problemAt), this)
  }
}
