/** Where code asks whether a value is there, and so knows that it may not be. */
import type { Expression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { originsIn, shapeOf, type Origin } from '../../groovy/types/type'
import type { TypedProgram } from '../../groovy/types/typed-program'

export interface Tests {
  readonly nodes: ReadonlySet<Node>
  /** The variables among them. */
  readonly names: ReadonlySet<string>
  /** The keys that their values were read from. */
  readonly origins: readonly Origin[]
}

const TAKES_TEST =
  /^(?:find|findAll|findResults?|any|every|count|grep|split|filter|some|findIndexOf|takeWhile|dropWhile)$/
/** They are at home with a key that is absent, or with a receiver that is null or empty. */
const EXPECTS_ABSENCE = /^(?:find|findList|getBoolean|containsKey|getOrDefault)$/
const TAKES_NULL =
  /^(?:each|eachWithIndex|collect|findAll|any|isEmpty|isBlank|empty|blank|asBoolean|toBoolean|equals|equalsIgnoreCase|contains|includes|size|length|trim|startsWith|endsWith|matches|toLowerCase|toUpperCase)$/
/** They ask a question of their receiver, or of their first argument, wherever they stand. */
const ASKS_RECEIVER = /^(?:isEmpty|isBlank|isInteger|isNumber|toBoolean|asBoolean)$/
const ASKS_ARGUMENT = /^(?:ofNullable|requireNonNullElse|isNull|nonNull|parseBoolean)$/
/** Without a closure they drop what is empty. */
const DROPS_EMPTY = /^(?:find|findAll|grep)$/
const COMPARISONS = ['&&', '||', '==', '!=', '===', '!==', 'in', '!in', '==~', '=~']

/** It is empty where the key is absent, and so adds nothing to another list. */
function isListOfKey(node: Node): boolean {
  return node.kind === 'call' && nameOfCall(node) === 'getList'
}

/** Of `'key' in map`. */
function keysAskedBy(node: Node, typed: TypedProgram): Origin[] {
  if (node.kind !== 'binary' || (node.operator !== 'in' && node.operator !== '!in')) return []
  const [key, shape] = [stringIn(node.left), shapeOf(typed.typeOf(node.right))]
  return key !== undefined && shape ? originsIn(shape, key) : []
}

function testedBy(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'if':
    case 'while':
    case 'for':
    case 'conditional':
    case 'assert':
      return [node.condition]
    case 'forIn':
      return [node.iterable]
    case 'switch':
    case 'switchExpression':
      return [node.subject]
    case 'unary':
      return node.operator === '!' ? [node.operand] : []
    case 'cast':
      return /^boolean$/i.test(node.type.name.text) ? [node.value] : []
    case 'instanceof':
      return [node.value]
    case 'assignment':
      return node.operator === '?:' ? [node.target] : []
    case 'spread':
      return isListOfKey(node.value) ? [node.value] : []
    case 'binary':
      if (node.operator === '+') return [node.left, node.right].filter(isListOfKey)
      if (node.operator === '?:') return [node.left]
      return COMPARISONS.includes(node.operator) ? [node.left, node.right] : []
    case 'index':
      return node.isSafe ? [node.target] : []
    case 'property':
      return node.navigation === 'plain' ? [] : [node.target]
    case 'call': {
      const name = nameOfCall(node) ?? ''
      const block = node.args.at(-1)
      const last = TAKES_TEST.test(name) && block?.kind === 'closure' ? block.statements.at(-1) : undefined
      const isLoop = /^(?:each|eachWithIndex|collect)$/.test(name)
      return [
        last?.kind === 'expression' ? last.expression : undefined,
        node.navigation !== 'plain' || isLoop || ASKS_RECEIVER.test(name) ? node.target : undefined,
        ASKS_ARGUMENT.test(name) ? node.args[0] : undefined,
        ...(DROPS_EMPTY.test(name) && node.target?.kind === 'list' ? node.target.items : []),
        EXPECTS_ABSENCE.test(name) ? node : undefined,
      ]
    }
    default:
      return []
  }
}

export function testsIn(typed: TypedProgram): Tests {
  const nodes = new Set<Node>()
  function add(node: Node | undefined): void {
    if (!node || nodes.has(node)) return
    nodes.add(node)
    if (node.kind === 'parenthesized') add(node.expression)
    if (node.kind === 'binary' && node.operator === '?:') add(node.right)
    if (node.kind === 'binary' && /^[<>]=?$/.test(node.operator) && node.left.kind === 'call') add(node.left)
    if (
      (node.kind === 'call' || node.kind === 'property') &&
      node.name.kind === 'string' &&
      TAKES_NULL.test(node.name.value)
    ) {
      add(node.target)
    }
  }
  const asked: Origin[] = []
  walk(typed.program, (node) => {
    testedBy(node).forEach(add)
    asked.push(...keysAskedBy(node, typed))
  })
  const all = [...nodes]
  return {
    nodes,
    names: new Set(all.flatMap((node) => (node.kind === 'identifier' ? [node.name] : []))),
    origins: [...asked, ...all.flatMap((node) => typed.typeOf(node as Expression).origins ?? [])],
  }
}
