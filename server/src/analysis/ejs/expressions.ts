import type * as js from 'acorn'
import type * as tree from '../../groovy/syntax/tree'
import { childrenOf, MISSING_NAME, spanOf, unknownOf, wordOf } from './nodes'
import type { Translation } from './translation'

const SHARED_OPERATORS = ['+', '&&', '<', '<=', '>', '>=', '==', '!=', '===', '!==', 'in'] as const
const OPERATORS: Readonly<Record<string, tree.BinaryOperator | undefined>> = {
  ...Object.fromEntries(SHARED_OPERATORS.map((operator) => [operator, operator])),
  '||': '?:',
  '??': '?:',
  instanceof: '==',
}

export function translateExpression(translation: Translation, node: js.AnyNode): tree.Expression {
  const span = spanOf(node)
  const translate = (child: js.AnyNode): tree.Expression => translateExpression(translation, child)
  switch (node.type) {
    case 'Identifier':
      return node.name === MISSING_NAME
        ? { kind: 'missing', ...span }
        : { kind: 'identifier', ...span, name: node.name }
    case 'Literal':
      if (typeof node.value === 'string') return { kind: 'string', ...span, value: node.value }
      if (typeof node.value === 'number') return { kind: 'number', ...span, type: 'Double', digits: String(node.value) }
      return typeof node.value === 'boolean' || node.raw === 'null'
        ? { kind: 'constant', ...span, value: node.value as boolean | null }
        : unknownOf(span, [])
    case 'TemplateLiteral':
      return {
        kind: 'interpolated',
        ...span,
        parts: childrenOf(node).flatMap((part): tree.InterpolatedString['parts'] => {
          if (part.type !== 'TemplateElement') {
            return [{ kind: 'interpolation', ...spanOf(part), statements: translation.statements([part]) }]
          }
          return part.value.cooked ? [{ kind: 'string', ...spanOf(part), value: part.value.cooked }] : []
        }),
      }
    case 'ArrayExpression':
      return { kind: 'list', ...span, items: translateItems(translation, node.elements) }
    case 'ObjectExpression':
      return { kind: 'map', ...span, entries: node.properties.map((entry) => translateEntry(translation, entry)) }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      if (node.id) translation.namesIn(node.id)
      return translation.closure(node)
    case 'ChainExpression':
      return translate(node.expression)
    case 'MemberExpression': {
      const target = translate(node.object)
      if (node.computed) {
        return { kind: 'index', ...span, target, isSafe: node.optional, index: translate(node.property) }
      }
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
      return translateCall(translation, node)
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const [left, right] = [translate(node.left), translate(node.right)]
      return { kind: 'binary', ...span, operator: OPERATORS[node.operator] ?? '-', operatorSpan: span, left, right }
    }
    case 'UnaryExpression': {
      if (node.operator === 'typeof' && node.argument.type === 'Identifier') {
        translation.ownNames.add(node.argument.name)
      }
      const test: tree.Expression = { kind: 'unary', ...span, operator: '!', operand: translate(node.argument) }
      return node.operator === '!' ? test : unknownOf(span, [test])
    }
    case 'ConditionalExpression':
      return {
        kind: 'conditional',
        ...span,
        condition: translate(node.test),
        then: translate(node.consequent),
        otherwise: translate(node.alternate),
      }
    case 'AssignmentExpression': {
      if (node.left.type.endsWith('Pattern')) translation.namesIn(node.left)
      const operator = node.operator === '=' ? undefined : '-'
      return {
        kind: 'assignment',
        ...span,
        operator,
        operatorSpan: span,
        target: translate(node.left),
        value: translate(node.right),
      }
    }
    default:
      return unknownOf(span, /^Class|Pattern$/.test(node.type) ? [] : childrenOf(node).map(translate))
  }
}

function translateCall(translation: Translation, node: js.CallExpression): tree.Expression {
  const callee = translateExpression(translation, node.callee)
  const call = {
    kind: 'call',
    ...spanOf(node),
    navigation: 'plain',
    args: translateItems(translation, node.arguments),
  } as const
  if (callee.kind === 'identifier') return { ...call, name: wordOf(node.callee) }
  if (callee.kind === 'property' && !node.optional) {
    return { ...call, target: callee.target, navigation: callee.navigation, name: callee.name }
  }
  const navigation = node.optional ? 'safe' : 'plain'
  return {
    ...call,
    navigation,
    target: callee,
    name: { kind: 'string', start: callee.end, end: callee.end, value: 'call' },
  }
}

function translateItems(
  translation: Translation,
  nodes: readonly (js.AnyNode | null)[],
): (tree.Expression | tree.Spread)[] {
  return nodes.flatMap((node): (tree.Expression | tree.Spread)[] => {
    if (node?.type === 'SpreadElement') {
      return [{ kind: 'spread', ...spanOf(node), value: translateExpression(translation, node.argument) }]
    }
    return node ? [translateExpression(translation, node)] : []
  })
}

function translateEntry(translation: Translation, node: js.Property | js.SpreadElement): tree.MapEntry {
  if (node.type === 'SpreadElement') {
    return { kind: 'entry', ...spanOf(node), value: translateExpression(translation, node.argument) }
  }
  if (node.shorthand) translation.shorthands.add(node.start)
  const key =
    !node.computed && node.key.type === 'Identifier' ? wordOf(node.key) : translateExpression(translation, node.key)
  return { kind: 'entry', ...spanOf(node), key, value: translateExpression(translation, node.value) }
}
