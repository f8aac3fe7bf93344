import { ObjectClass } from '../runtime/core-classes'
import type * as tree from '../syntax/tree'
import { emitCondition, emitExpression } from './emit-expressions'
import { variableProbe } from './emit-probes'
import { emitBlock, emitStatement, emitStatements } from './emit-statements'
import type { Emitter } from './emitter'

type Loop = tree.WhileStatement | tree.ForStatement | tree.ForInStatement

/**
 * The variables of a loop are declared before it, since in Groovy all rounds share them, also in closures.
 *
 * @param label the code that labels the loop itself, or `''`
 */
export function emitLoop(emitter: Emitter, node: Loop, label: string): string {
  return emitter.inScope(() => {
    switch (node.kind) {
      case 'while': {
        const condition = emitCondition(emitter, node.condition)
        const body = emitBody(emitter, node)
        return label + (node.bodyFirst ? `do ${body} while (${condition});` : `while (${condition}) ${body}`)
      }
      case 'for': {
        const setup = emitStatements(emitter, node.setup, false)
        const condition = node.condition ? emitCondition(emitter, node.condition) : ''
        const updates = node.updates.map((update) => emitExpression(emitter, update)).join(', ')
        return `{\n${setup}\n${label}for (; ${condition}; ${updates}) ${emitBody(emitter, node)}\n}`
      }
      case 'forIn': {
        const elements = `rt.loopOver(${emitter.site(node.iterable)}, ${emitExpression(emitter, node.iterable)})`
        const { code, type } = emitter.declareLocal(node.variable.name, emitter.resolve(node.variable.type))
        const conversion = type === ObjectClass ? '' : `${code} = ${emitter.cast(code, type, node.variable)};`
        const start = conversion + variableProbe(emitter, node.variable, code)
        return `{\nlet ${code};\n${label}for (${code} of ${elements}) {\n${start}${emitBody(emitter, node)}\n}\n}`
      }
    }
  })
}

function emitBody(emitter: Emitter, node: Loop): string {
  emitter.frame.jumpTargets.push({ kind: 'loop' })
  const code = emitBlock(emitter, node.body)
  emitter.frame.jumpTargets.pop()
  const watch = node.kind === 'forIn' ? 'countRound' : 'lookIfDue'
  return `{\nrt.${watch}(${emitter.site(node)});\n${code}\n}`
}

export function emitLabelled(emitter: Emitter, { label, body }: tree.LabelledStatement, isLast: boolean): string {
  const isLoop = body.kind === 'while' || body.kind === 'for' || body.kind === 'forIn'
  // A label that nothing can jump to is only a remark, and must not put a declaration into a scope of its own.
  if (!isLoop && !['block', 'if', 'switch', 'try'].includes(body.kind)) return emitStatement(emitter, body, isLast)
  const code = emitter.freshName('l')
  emitter.frame.jumpTargets.push({ kind: 'label', name: label.text, code, isLoop })
  const labelled = isLoop ? emitLoop(emitter, body, `${code}: `) : `${code}: ${emitBlock(emitter, body, isLast)}`
  emitter.frame.jumpTargets.pop()
  return labelled
}

export function emitJump(emitter: Emitter, node: tree.JumpStatement): string {
  const { kind, label } = node
  const target = emitter.frame.jumpTargets.findLast((candidate) =>
    candidate.kind === 'label'
      ? candidate.name === label?.text && (kind === 'break' || candidate.isLoop)
      : !label && (kind === 'break' || candidate.kind === 'loop'),
  )
  if (target) return target.kind === 'label' ? `${kind} ${target.code};` : `${kind};`
  const advice = emitter.frame.isClosure ? " A closure is left with 'return'." : ''
  const message = label
    ? `There is no loop labelled '${label.text}' here.`
    : `'${kind}' needs a loop around it.${advice}`
  emitter.unit.report(node, 'misplaced-statement', message)
  return ''
}
