/** From JavaScript's tree to Groovy's. What Groovy lacks becomes a list of its parts, whose value is unknown. */
import type * as js from 'acorn'
import type * as tree from '../../groovy/syntax/tree'
import type { Span } from '../../source/source-file'
import { translateExpression } from './expressions'
import { childrenOf, isPath, namelessAt, spanOf, unknownOf, wordOf } from './nodes'

export class Translation {
  readonly ownNames = new Set<string>()
  readonly shorthands = new Set<number>()

  statements(nodes: readonly (js.AnyNode | null | undefined)[]): tree.Statement[] {
    return nodes.flatMap((node) => (node && node.type !== 'EmptyStatement' ? [this.statement(node)] : []))
  }

  private block(span: Span, nodes: readonly (js.AnyNode | null | undefined)[]): tree.Block {
    return { kind: 'block', ...spanOf(span), statements: this.statements(nodes) }
  }

  private statement(node: js.AnyNode): tree.Statement {
    const span = spanOf(node)
    switch (node.type) {
      case 'ExpressionStatement':
        return { kind: 'expression', ...span, expression: this.expression(node.expression) }
      case 'VariableDeclaration':
        return this.declaration(
          span,
          node.declarations.flatMap(({ id, init }) => this.variables(id, init && this.expression(init))),
        )
      case 'FunctionDeclaration':
        return this.declaration(span, node.id ? this.variables(node.id, this.closure(node, node.id.end)) : [])
      case 'ClassDeclaration':
        return this.declaration(span, node.id ? this.variables(node.id) : [])
      case 'IfStatement': {
        const otherwise = node.alternate ? this.statement(node.alternate) : undefined
        return {
          kind: 'if',
          ...span,
          condition: this.expression(node.test),
          then: this.statement(node.consequent),
          otherwise,
        }
      }
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.loop(node)
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement': {
        const setup = node.type === 'ForStatement' ? [node.init] : []
        const updates = node.type === 'ForStatement' && node.update ? [this.expression(node.update)] : []
        const condition = node.test ? this.expression(node.test) : undefined
        return {
          kind: 'for',
          ...span,
          setup: this.statements(setup),
          condition,
          updates,
          body: this.statement(node.body),
        }
      }
      case 'ReturnStatement':
        return { kind: 'return', ...span, value: node.argument ? this.expression(node.argument) : undefined }
      case 'CatchClause':
        return {
          kind: 'block',
          ...span,
          statements: [
            this.declaration(node.param ?? span, node.param ? this.variables(node.param) : []),
            this.statement(node.body),
          ],
        }
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.block(span, [])
      case 'LabeledStatement':
        return this.statement(node.body)
      default:
        if (/Statement$|^SwitchCase$/.test(node.type)) return this.block(span, childrenOf(node))
        return { kind: 'expression', ...span, expression: this.expression(node) }
    }
  }

  private declaration(span: Span, variables: tree.Variable[]): tree.Statement {
    return { kind: 'declaration', ...spanOf(span), annotations: [], modifiers: [], variables }
  }

  private variables(pattern: js.AnyNode, value?: tree.Expression | null): tree.Variable[] {
    const unpacked = value && this.unpacked(pattern, value)
    if (unpacked) return unpacked
    // The names of any other pattern get no type. The last carries its value, so that the names in that are seen.
    const names = this.namesIn(pattern)
    const given = value && pattern.type !== 'Identifier' ? unknownOf(value, [value]) : (value ?? undefined)
    return names.map((name, index) => {
      const own = index === names.length - 1 ? given : undefined
      return { kind: 'variable', start: name.start, end: own?.end ?? name.end, name, value: own }
    })
  }

  /** `{ a, b: c } = path` as `a = path.a` and `c = path.b`. A value with calls in it would be counted for each name. */
  private unpacked(pattern: js.AnyNode, target: tree.Expression): tree.Variable[] | undefined {
    if (pattern.type !== 'ObjectPattern' || !isPath(target)) return undefined
    const plain = pattern.properties.filter((each) => each.type === 'Property').filter(({ computed }) => !computed)
    if (plain.length === 0 || plain.length < pattern.properties.length) return undefined
    return plain.flatMap(({ key, value, shorthand }) => {
      if (shorthand) this.shorthands.add(key.start)
      const access = { kind: 'property', navigation: 'plain', isField: false, target, name: wordOf(key) } as const
      const read: tree.Expression = {
        ...access,
        start: Math.min(key.start, target.start),
        end: Math.max(key.end, target.end),
      }
      if (value.type !== 'AssignmentPattern') return this.variables(value, read)
      const otherwise = { operator: '?:', operatorSpan: spanOf(value), right: this.expression(value.right) } as const
      return this.variables(value.left, { kind: 'binary', ...spanOf(read), ...otherwise, left: read })
    })
  }

  namesIn(pattern: js.AnyNode): tree.Name[] {
    if (pattern.type === 'Property' && pattern.shorthand) this.shorthands.add(pattern.start)
    if (pattern.type === 'Property') return this.namesIn(pattern.value)
    if (pattern.type === 'AssignmentPattern') return this.namesIn(pattern.left)
    if (pattern.type !== 'Identifier') return childrenOf(pattern).flatMap((child) => this.namesIn(child))
    this.ownNames.add(pattern.name)
    return [{ text: pattern.name, ...spanOf(pattern) }]
  }

  private loop(node: js.ForOfStatement | js.ForInStatement): tree.Statement {
    const pattern = node.left.type === 'VariableDeclaration' ? (node.left.declarations[0]?.id ?? node.left) : node.left
    const iterable = this.expression(node.right)
    const body = this.statement(node.body)
    if (node.type === 'ForInStatement') {
      const setup = [this.declaration(pattern, this.variables(pattern))]
      return { kind: 'for', ...spanOf(node), setup, updates: [iterable], body }
    }
    if (pattern.type === 'Identifier') {
      return { kind: 'forIn', ...spanOf(node), variable: this.variables(pattern)[0], iterable, body }
    }
    const name = namelessAt(pattern)
    const variable: tree.Variable = { kind: 'variable', ...spanOf(name), name }
    const block: tree.Block = { kind: 'block', ...spanOf(node), statements: [this.unpacking(pattern), body] }
    return { kind: 'forIn', ...spanOf(node), variable, iterable, body: block }
  }

  /** A pattern in the place of a loop's variable or of a parameter takes apart a variable that has no name. */
  private unpacking(pattern: js.AnyNode): tree.Statement {
    const value: tree.Expression = { kind: 'identifier', ...spanOf(namelessAt(pattern)), name: '' }
    if (pattern.type === 'ArrayPattern' && pattern.elements.every((element) => element?.type === 'Identifier')) {
      return { kind: 'tupleDeclaration', ...spanOf(pattern), variables: this.variables(pattern), value }
    }
    return this.declaration(pattern, this.variables(pattern, value))
  }

  closure(node: js.Function, start = node.start): tree.Expression {
    const modifiers = { annotations: [], modifiers: [] }
    const parameters = node.params.map((pattern): tree.Parameter => {
      const name = pattern.type === 'Identifier' ? this.namesIn(pattern)[0] : namelessAt(pattern)
      return { kind: 'parameter', ...spanOf(name), ...modifiers, isRest: false, name }
    })
    const body = this.statements(node.body.type === 'BlockStatement' ? node.body.body : [node.body])
    const patterns = node.params.filter(({ type }) => type !== 'Identifier')
    // Several variables without a name could not be told apart.
    const unpacked = patterns.map((pattern) =>
      patterns.length === 1 ? this.unpacking(pattern) : this.declaration(pattern, this.variables(pattern)),
    )
    // A function gives only what it returns.
    const ending = node.body.type === 'BlockStatement' ? [this.block({ start: node.end, end: node.end }, [])] : []
    return { kind: 'closure', start, end: node.end, parameters, statements: [...unpacked, ...body, ...ending] }
  }

  private expression(node: js.AnyNode): tree.Expression {
    return translateExpression(this, node)
  }
}
