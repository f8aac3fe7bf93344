/** What the code of an EJS template gets so that the preview can show its values, and the branches that have not run. */
import type { AnyNode, Identifier } from 'acorn'
import { branchProbe, valueProbe, type Probe } from '../../groovy/runtime/probes'
import type { SourceFile, Span } from '../../source/source-file'
import type { Insertion, MappedCode } from './mapped-code'

const CLOSER = /[-_]?%>/y

export class Probing {
  readonly probes: Probe[] = []

  constructor(
    private readonly file: SourceFile,
    private readonly code: MappedCode,
  ) {}

  /** Those of a node go around those of its children, so ask for the parent first. */
  insertionsFor(node: AnyNode): Insertion[] {
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
        return node.body.flatMap((statement) => this.afterDeclaration(statement))
      case 'SwitchStatement':
        return node.cases.flatMap(({ consequent }, index) => [
          ...this.inCase(consequent, node.cases[index + 1]?.start ?? node.end - 1),
          ...consequent.flatMap((statement) => this.afterDeclaration(statement)),
        ])
      case 'CallExpression':
        return this.inWrite(node)
      case 'ExpressionStatement': {
        const { expression } = node
        const isShown =
          expression.type === 'AssignmentExpression' && (expression.operator !== '=' || !isEvident(expression.right))
        return isShown ? around(expression, `__value(${this.value(this.spanOf(expression))}, `, ')') : []
      }
      case 'IfStatement':
        return [node.consequent, node.alternate].flatMap((body) =>
          body && body.type !== 'IfStatement' ? this.inBody(body) : [],
        )
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.inBody(node.body, node.left.type === 'VariableDeclaration' ? [node.left.declarations[0].id] : [])
      case 'ForStatement':
      case 'WhileStatement':
      case 'CatchClause':
        return this.inBody(node.body)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration': {
        if (node.body.type !== 'BlockStatement') return this.inOperand(node.body)
        // A statement before 'use strict' would switch that off.
        if (node.body.body.some((first) => 'directive' in first)) return []
        const { start, end } = this.spanOf(node)
        return this.inBody(node.body, this.file.lineAround(start).end < end ? node.params : [])
      }
      case 'ConditionalExpression':
        return [...this.inOperand(node.consequent), ...this.inOperand(node.alternate)]
      case 'LogicalExpression':
        // As an operand of its own, which gives `undefined`, it can be taken out of the messages of V8.
        return node.operator === '&&'
          ? []
          : [{ offset: node.right.start, text: ` __branch(${this.branch(this.spanOf(node.right))}) ${node.operator} ` }]
      default:
        return []
    }
  }

  private inWrite(call: AnyNode & { type: 'CallExpression' }): Insertion[] {
    const write = this.code.writes.get(call.start)
    if (!write || write.isText) return []
    const [written] = call.arguments
    const isEscaped = written?.type === 'CallExpression' && !this.code.isCopied(written.start)
    const value = isEscaped ? written.arguments.at(0) : written
    if (!value || value.type === 'SpreadElement') return []
    CLOSER.lastIndex = write.end
    const end = write.end + (CLOSER.exec(this.file.text)?.[0].length ?? 0)
    return around(value, `__value(${this.value({ start: write.start, end })}, `, ')')
  }

  /** The variables are read afterwards, since a call around the value would show in the messages of V8. */
  private afterDeclaration(node: AnyNode): Insertion[] {
    if (node.type !== 'VariableDeclaration') return []
    const notes = node.declarations.flatMap((declarator) => {
      const { id, init } = declarator
      if (!init || isEvident(init)) return []
      return id.type === 'Identifier' ? this.noteOf(id, declarator) : this.notesOf([id])
    })
    return notes.length > 0 ? [{ offset: node.end, isClosing: true, text: `;${notes.join('')}` }] : []
  }

  /** @param patterns what is declared for each run of the body */
  private inBody(body: AnyNode, patterns: readonly AnyNode[] = []): Insertion[] {
    const { start, end } = this.spanOf(body)
    // The body may declare one of the names anew, and then it cannot be read here.
    const hidden = new Set(
      (body.type === 'BlockStatement' ? body.body : []).flatMap(declaredBy).map(({ name }) => name),
    )
    const notes = patterns.flatMap(namesIn).flatMap((name) => (hidden.has(name.name) ? [] : this.noteOf(name)))
    const inset = Number(body.type === 'BlockStatement')
    const text = `__branch(${this.branch({ start: start + inset, end: end - inset })});${notes.join('')}`
    return inset ? [{ offset: body.start + 1, text }] : around(body, `{ ${text}`, ' }')
  }

  /** @param end where the next case starts, since text has no place of its own in the code */
  private inCase([first]: readonly AnyNode[], end: number): Insertion[] {
    return first
      ? [{ offset: first.start, text: ` __branch(${this.branch(this.spanOf({ start: first.start, end }))});` }]
      : []
  }

  private inOperand(node: AnyNode): Insertion[] {
    return around(node, `(__branch(${this.branch(this.spanOf(node))}), `, ')')
  }

  private notesOf(patterns: readonly AnyNode[]): string[] {
    return patterns.flatMap(namesIn).map((name) => this.noteOf(name))
  }

  private noteOf(variable: Identifier, shownAfter: AnyNode = variable): string {
    return `__value(${this.value(this.spanOf(shownAfter))}, ${variable.name});`
  }

  private value(span: Span): number {
    return this.probes.push(valueProbe(this.file, span)) - 1
  }

  private branch(span: Span): number {
    return this.probes.push(branchProbe(this.file, span)) - 1
  }

  private spanOf({ start, end }: Span): Span {
    return { start: this.code.sourceOffsetOf(start), end: this.code.sourceOffsetOf(end) }
  }
}

function around({ start, end }: Span, opening: string, closing: string): Insertion[] {
  return [
    { offset: start, text: ` ${opening}` },
    { offset: end, isClosing: true, text: closing },
  ]
}

function declaredBy(statement: AnyNode): Identifier[] {
  if (statement.type === 'VariableDeclaration') return statement.declarations.flatMap(({ id }) => namesIn(id))
  return statement.type === 'ClassDeclaration' || statement.type === 'FunctionDeclaration' ? namesIn(statement.id) : []
}

function namesIn(pattern: AnyNode | null): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => namesIn(each.type === 'Property' ? each.value : each))
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    default:
      return []
  }
}

/** Whether the code says all that there is to see. */
function isEvident(node: AnyNode | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(isEvident)
  if (node?.type === 'ObjectExpression')
    return node.properties.every((each) => 'value' in each && isEvident(each.value))
  return /^(?:Literal|(?:Arrow)?FunctionExpression|ClassExpression)$/.test(node?.type ?? 'Literal')
}
