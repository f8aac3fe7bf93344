import { CodeActionKind, CodeActionRequest, type CodeAction, type ServerCapabilities } from 'vscode-languageserver/node'
import { findingsIn } from '../../analysis/checks'
import type { Fix } from '../../analysis/checks/check'
import { extractPart } from '../../analysis/features/extract-part'
import { workspaceEditOf } from '../edits'
import { rangeOf, spanOf } from '../positions'
import type { Server } from '../server'

export function codeActions(server: Server): ServerCapabilities {
  function actionsFor(fix: Fix | undefined, more: Partial<CodeAction>): CodeAction[] {
    const edit = fix && workspaceEditOf(server, fix)
    return fix && edit ? [{ title: fix.title, edit, ...more }] : []
  }

  server.onDocumentRequest(CodeActionRequest.type, ({ site, document }, { range, context }) => {
    const selection = spanOf(document.file, range)
    const findings = findingsIn(site, document).filter(
      ({ place: { span } }) => span.start <= selection.end && selection.start <= span.end,
    )
    const fixes = findings.flatMap(({ code, place, fixes: own = [] }) => {
      const diagnostics = context?.diagnostics?.filter(
        (each) => each.code === code && each.range.start.line === rangeOf(place).start.line,
      )
      return own.flatMap((fix, index) =>
        actionsFor(fix, { kind: CodeActionKind.QuickFix, diagnostics, isPreferred: index === 0 }),
      )
    })
    const extraction = document.role === 'text' ? undefined : extractPart(site, document, selection)
    return [...fixes, ...actionsFor(extraction, { kind: CodeActionKind.RefactorExtract })]
  })
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorExtract] } }
}
