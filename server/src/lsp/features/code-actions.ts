import {
  CodeActionKind,
  CodeActionRequest,
  type CodeAction,
  type CodeActionParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { findingsIn } from '../../analysis/checks'
import { withoutRepeats } from '../../analysis/checks/repeats'
import type { Finding, Fix } from '../../analysis/edits'
import { extractPart } from '../../analysis/features/extract-part'
import { fixesOfRun } from '../../analysis/features/run-fixes'
import type { Site } from '../../analysis/model/site'
import type { SourceFile } from '../../source/source-file'
import { today } from '../../source/today'
import { workspaceEditOf } from '../edits'
import { rangeOf, spanOf } from '../positions'
import type { Server } from '../server'

export function codeActions(server: Server): ServerCapabilities {
  function actionsFor(fix: Fix | undefined, more: Partial<CodeAction>): CodeAction[] {
    const edit = fix && workspaceEditOf(server, fix)
    return fix && edit ? [{ title: fix.title, edit, ...more }] : []
  }

  /** Those of a run have no other way here than as what is shown. */
  function foundByRun({ path, text }: SourceFile): Finding[] {
    const problems = server.diagnostics.problemsIn(path)
    // Typing in a body keeps the plan, whose problems then stand in an older version of the text.
    return problems.filter(
      ({ place: { file, span } }) => span.start === 0 || text.startsWith(file.text.slice(0, span.end)),
    )
  }

  function quickFixes(
    site: Site,
    file: SourceFile,
    findings: readonly Finding[],
    { range, context }: CodeActionParams,
  ): CodeAction[] {
    const selection = spanOf(file, range)
    const selected = withoutRepeats([findings, foundByRun(file)]).filter(
      ({ place: { span } }) => span.start <= selection.end && selection.start <= span.end,
    )
    return selected.flatMap((finding) => {
      const { code, place, fixes: own = fixesOfRun(site, finding, today()) } = finding
      const diagnostics = context?.diagnostics?.filter(
        (each) => each.code === code && each.range.start.line === rangeOf(place).start.line,
      )
      return own.flatMap((fix, index) =>
        actionsFor(fix, { kind: CodeActionKind.QuickFix, diagnostics, isPreferred: index === 0 }),
      )
    })
  }

  server.onDocumentRequest(
    CodeActionRequest.type,
    ({ site, document }, params) => {
      const { file } = document
      const extraction = document.role === 'text' ? undefined : extractPart(site, document, spanOf(file, params.range))
      const fixes = quickFixes(site, file, findingsIn(site, document), params)
      return [...fixes, ...actionsFor(extraction, { kind: CodeActionKind.RefactorExtract })]
    },
    ({ site, file }, params) => quickFixes(site, file, [], params),
  )
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorExtract] } }
}
