/** From JavaScript's tree to Groovy's. What Groovy lacks becomes a list of its parts, whose value is unknown. */
import type * as js from 'acorn'
import type * as tree from '../../groovy/syntax/tree'
import type { Span } from '../../source/source-file'

/** What the forgiving parser puts where a name is missing. */
const MISSING_NAME = '✖'
const OPERATORS: Readonly<Record<string, tree.BinaryOperator | undefined>> = {
  ...Object.fromEntries(
    ['+', '&&', '<', '<=', '>', '>=', '==', '!=', '===', '!==', 'in'].map((same) => [
      same,
      same as tree.BinaryOperator,
    ]),
  ),
  '||': '?:',
  '??': '?:',
  instanceof: '==',
}

function spanOf({ start, end }: Span): Span {
  return { start, end }
}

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
      case 'ClassDeclaration':
        return this.declaration(
          span,
          node.id
            ? this.variables(node.id, node.type === 'ClassDeclaration' ? undefined : this.closure(node, node.id.end))
            : [],
        )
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
        const [setup, updates] =
          node.type === 'ForStatement' ? [[node.init], node.update ? [this.expression(node.update)] : []] : [[], []]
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

  private namesIn(pattern: js.AnyNode): tree.Name[] {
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

  private closure(node: js.Function, start = node.start): tree.Expression {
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
    const span = spanOf(node)
    switch (node.type) {
      case 'Identifier':
        return node.name === MISSING_NAME
          ? { kind: 'missing', ...span }
          : { kind: 'identifier', ...span, name: node.name }
      case 'Literal':
        if (typeof node.value === 'string') return { kind: 'string', ...span, value: node.value }
        if (typeof node.value === 'number')
          return { kind: 'number', ...span, type: 'Double', digits: String(node.value) }
        return typeof node.value === 'boolean' || node.raw === 'null'
          ? { kind: 'constant', ...span, value: node.value as boolean | null }
          : unknownOf(span, [])
      case 'TemplateLiteral':
        return {
          kind: 'interpolated',
          ...span,
          parts: node.expressions.map((part) => ({
            kind: 'interpolation',
            ...spanOf(part),
            statements: this.statements([part]),
          })),
        }
      case 'ArrayExpression':
        return { kind: 'list', ...span, items: this.items(node.elements) }
      case 'ObjectExpression':
        return { kind: 'map', ...span, entries: node.properties.map((entry) => this.entry(entry)) }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        if (node.id) this.namesIn(node.id)
        return this.closure(node)
      case 'ChainExpression':
        return this.expression(node.expression)
      case 'MemberExpression': {
        const target = this.expression(node.object)
        if (node.computed)
          return { kind: 'index', ...span, target, isSafe: node.optional, index: this.expression(node.property) }
        return {
          kind: 'property',
          ...span,
          target,
          navigation: node.optional ? 'safe' : 'plain',
          isField: false,
          name: wordOf(node.property),
        }
      }
      case 'CallExpression':
        return this.call(node)
      case 'BinaryExpression':
      case 'LogicalExpression': {
        const [left, right] = [this.expression(node.left), this.expression(node.right)]
        return { kind: 'binary', ...span, operator: OPERATORS[node.operator] ?? '-', operatorSpan: span, left, right }
      }
      case 'UnaryExpression': {
        if (node.operator === 'typeof' && node.argument.type === 'Identifier') this.ownNames.add(node.argument.name)
        const test: tree.Expression = { kind: 'unary', ...span, operator: '!', operand: this.expression(node.argument) }
        return node.operator === '!' ? test : unknownOf(span, [test])
      }
      case 'ConditionalExpression':
        return {
          kind: 'conditional',
          ...span,
          condition: this.expression(node.test),
          then: this.expression(node.consequent),
          otherwise: this.expression(node.alternate),
        }
      case 'AssignmentExpression': {
        if (node.left.type.endsWith('Pattern')) this.namesIn(node.left)
        const operator = node.operator === '=' ? undefined : '-'
        return {
          kind: 'assignment',
          ...span,
          operator,
          operatorSpan: span,
          target: this.expression(node.left),
          value: this.expression(node.right),
        }
      }
      default:
        return unknownOf(
          span,
          /^Class|Pattern$/.test(node.type) ? [] : childrenOf(node).map((child) => this.expression(child)),
        )
    }
  }

  private call(node: js.CallExpression): tree.Expression {
    const callee = this.expression(node.callee)
    const call = { kind: 'call', ...spanOf(node), navigation: 'plain', args: this.items(node.arguments) } as const
    if (callee.kind === 'identifier') return { ...call, name: wordOf(node.callee) }
    if (callee.kind === 'property' && !node.optional)
      return { ...call, target: callee.target, navigation: callee.navigation, name: callee.name }
    const navigation = node.optional ? 'safe' : 'plain'
    return {
      ...call,
      navigation,
      target: callee,
      name: { kind: 'string', start: callee.end, end: callee.end, value: 'call' },
    }
  }

  private items(nodes: readonly (js.AnyNode | null)[]): (tree.Expression | tree.Spread)[] {
    return nodes.flatMap((node): (tree.Expression | tree.Spread)[] => {
      if (node?.type === 'SpreadElement')
        return [{ kind: 'spread', ...spanOf(node), value: this.expression(node.argument) }]
      return node ? [this.expression(node)] : []
    })
  }

  private entry(node: js.Property | js.SpreadElement): tree.MapEntry {
    if (node.type === 'SpreadElement') return { kind: 'entry', ...spanOf(node), value: this.expression(node.argument) }
    if (node.shorthand) this.shorthands.add(node.start)
    const key = !node.computed && node.key.type === 'Identifier' ? wordOf(node.key) : this.expression(node.key)
    return { kind: 'entry', ...spanOf(node), key, value: this.expression(node.value) }
  }
}

function namelessAt({ start }: Span): tree.Name {
  return { text: '', start, end: start }
}

function isPath(node: tree.Expression): boolean {
  return node.kind === 'identifier' || (node.kind === 'property' && isPath(node.target))
}

function wordOf(node: js.AnyNode): tree.StringLiteral {
  const isWord = node.type === 'Identifier' && node.name !== MISSING_NAME
  return { kind: 'string', start: node.start, end: isWord ? node.end : node.start, value: isWord ? node.name : '' }
}

/** An expression of no known type, in which the parts are still looked at. */
function unknownOf(span: Span, parts: tree.Expression[]): tree.Expression {
  const target: tree.Expression = { kind: 'missing', start: span.start, end: span.start }
  return {
    kind: 'call',
    ...spanOf(span),
    target,
    navigation: 'plain',
    name: { ...target, kind: 'string', value: 'call' },
    args: parts,
  }
}

function childrenOf(node: js.AnyNode): js.AnyNode[] {
  const isNode = (value: unknown): value is js.AnyNode => typeof value === 'object' && value !== null && 'type' in value
  return [...new Set(Object.values(node).flat().filter(isNode))].sort((a, b) => a.start - b.start)
}
