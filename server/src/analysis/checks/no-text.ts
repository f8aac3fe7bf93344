import type { Node } from '../../groovy/syntax/tree'
import type { CodeDocument } from '../index/code-document'
import type { Check, CodeContext } from './check'

export const noText: Check = {
  code: 'no-text',
  severity: 'error',
  run(context) {
    const { site, document, typed, report } = context
    if (!document.isTemplate || site.testsIn(document).names.has('text') || !isAlwaysNull(context)) return
    for (const { name, node, span, resolution } of typed.references) {
      const isSites =
        name === 'text' &&
        resolution.kind === 'variable' &&
        resolution.key.places.length === 0 &&
        resolution.key.documentation
      if (!isSites || !document.isDereferenced(node)) continue
      // A part that is written for texts and for pages chooses by what it is given.
      if (document.role === 'part' && isConditional(node, document)) continue
      report(
        span,
        "'text' is null here, because no page that uses this file is made from a text. Find one with texts['name.md'].",
      )
    }
  },
}

function isConditional(node: Node, document: CodeDocument): boolean {
  return document.nodesAt(node.start).some((outer) => {
    if (outer.kind === 'if' || outer.kind === 'conditional') return node.start >= outer.condition.end
    const isShortCircuit = outer.kind === 'binary' && ['?:', '&&', '||'].includes(outer.operator)
    return outer.kind === 'case' || (isShortCircuit && node.start >= outer.left.end)
  })
}

function isAlwaysNull({ site, document, typed }: CodeContext): boolean {
  const isAssigned = typed.references.some(({ name, use }) => name === 'text' && use === 'write')
  if (!typed.environment.variables.isComplete || isAssigned) return false
  if (document.role === 'page') return site.files.rootsOf(document).every(({ role }) => role === 'page')
  // A caller may pass on to a part only where it has a text, so its own pages do not tell.
  const renders = site.facts.flatMap(({ renderers }) => renderers.get(document.file.path) ?? [])
  if (document.role === 'template') {
    return (
      renders.length > 0 &&
      renders.every(({ textCount }) => textCount === 0) &&
      site.index.texts.using(document.name).texts.size === 0
    )
  }
  const roots = site.files.rootsOf(document)
  const { calls, isComplete } = site.callersOf(document)
  const isGuarded = calls.some(({ caller }) => site.testsIn(caller).names.has('text'))
  return isComplete && !isGuarded && roots.length > 0 && roots.every(({ role }) => role === 'page')
}
