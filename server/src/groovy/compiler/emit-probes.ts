/** What a template's code gets so that the preview can show its values. Without probes, each function adds nothing. */
import { isAbsolutePath } from '../../source/paths'
import type { SourceFile, Span } from '../../source/source-file'
import { currentHost } from '../runtime/host'
import { branchProbe, valueProbe } from '../runtime/probes'
import type { Expression, Node, Program } from '../syntax/tree'
import { childrenOf, walk } from '../syntax/walk'
import type { Emitter } from './emitter'
import type { Unit } from './unit'

/** The nodes whose values are shown; `undefined` for a file without probes. */
export function probedNodesOf({ file, program, options }: Unit): ReadonlySet<Node> | undefined {
  const isTemplate = options.role === 'template' || options.dialect !== undefined
  if (!currentHost().hasProbes || !isTemplate || !isAbsolutePath(file.path)) return undefined
  return nodesToShow(file, program, options.dialect !== undefined)
}

function nodesToShow(file: SourceFile, program: Program, isMarkup: boolean): Set<Node> {
  const shown = new Set<Node>()
  const show = (nodes: readonly Node[]): void => nodes.forEach((node) => shown.add(node))
  walk(program, (node) => {
    if (node.kind === 'write') show(node.value.parts.filter(({ kind }) => kind === 'interpolation'))
    if (node.kind === 'variable' && !(node.value && isEvident(node.value))) show([node])
    // The parameters of a closure on one line would crowd it.
    if ((node.kind === 'closure' || node.kind === 'method') && file.lineAround(node.start).end < node.end)
      show(node.parameters ?? [])
    if (node.kind === 'expression') show(valuesUsedBy(node.expression, isMarkup).filter((each) => !isEvident(each)))
  })
  return shown
}

/** What a statement stores or prints. */
function valuesUsedBy(node: Expression, isMarkup: boolean): Node[] {
  // In markup, an assignment to a variable of the model gives what that was before.
  if (node.kind === 'assignment') return [!node.operator && (isMarkup || isEvident(node.value)) ? node.value : node]
  if (node.kind === 'binary' && node.operator === '<<') return [...valuesUsedBy(node.left, false), node.right]
  if (node.kind !== 'call' || node.target || !isMarkup) return []
  const values = node.args.map((argument) =>
    argument.kind === 'entry' || argument.kind === 'spread' ? argument.value : argument,
  )
  return values.filter((value) => value.kind !== 'call' || value.target || value.args.at(-1)?.kind !== 'closure')
}

/** Whether the code says all that there is to see. */
function isEvident(node: Node): boolean {
  if (node.kind === 'list' || node.kind === 'map' || node.kind === 'entry') return childrenOf(node).every(isEvident)
  return node.kind === 'string' || node.kind === 'number' || node.kind === 'constant' || node.kind === 'closure'
}

export function withValueProbe(emitter: Emitter, node: Node, code: string): string {
  if (!emitter.probedNodes?.has(node)) return code
  return `rt.noteValue(${emitter.constant(valueProbe(emitter.unit.file, node))}, ${code})`
}

/** A statement that notes what a variable or a parameter has just been given. */
export function variableProbe(emitter: Emitter, node: Node, local: string): string {
  return emitter.probedNodes?.has(node) ? `${withValueProbe(emitter, node, local)};` : ''
}

/** The first statement of a branch. Its braces are no part of it. */
export function branchStart(emitter: Emitter, { start, end }: Span): string {
  if (!emitter.probedNodes) return ''
  const { file } = emitter.unit
  const inset = Number(file.text[start] === '{' && file.text[end - 1] === '}')
  return `rt.noteBranch(${emitter.constant(branchProbe(file, { start: start + inset, end: end - inset }))});`
}

/** For an operand that is not always computed. */
export function withBranchProbe(emitter: Emitter, span: Span, code: string): string {
  if (!emitter.probedNodes) return code
  return `(rt.noteBranch(${emitter.constant(branchProbe(emitter.unit.file, span))}), ${code})`
}

/** The first statement of every function, also in classes and scripts. */
export function functionStart(): string {
  return currentHost().hasProbes ? 'rt.refuseIfSealed();' : ''
}
