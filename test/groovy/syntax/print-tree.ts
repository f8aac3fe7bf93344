import type { Modified, Node, TypeParameter } from '../../../server/src/groovy/syntax/tree'
import { childrenOf } from '../../../server/src/groovy/syntax/walk'

const NAVIGATION = { plain: '.', safe: '?.', spread: '*.' }
const SUFFIXES = { Integer: '', Long: 'L', BigInteger: 'G', BigDecimal: 'B', Double: 'D', Float: 'F' }

const list = (nodes: readonly Node[], separator = ', ') => nodes.map(print).join(separator)
const lines = (nodes: readonly Node[]) => list(nodes, '; ')
const words = (...all: unknown[]) => all.filter(Boolean).join(' ')
const after = (prefix: string, node?: Node) => (node ? prefix + print(node) : '')
const modifiers = (node: Modified) => words(...node.annotations.map(print), ...node.modifiers)
const member = (name: Node) => (name.kind === 'string' ? name.value : `(${print(name)})`)

function typeParameters(all: readonly TypeParameter[]) {
  const printed = all.map(({ name, bound }) => name.text + after(' extends ', bound))
  return all.length > 0 ? `<${printed.join(', ')}>` : ''
}

/** Groovy again, but with every operation and every call in parentheses, so that the shape of the tree shows. */
export function print(node: Node): string {
  switch (node.kind) {
    case 'program':
      return words(node.packageName && `package ${node.packageName.text};`, lines(childrenOf(node)))
    case 'import':
      return words('import', node.isStatic && 'static', node.name.text, node.isStar && '*', node.alias?.text)
    case 'type':
      return (
        node.name.text + (node.typeArguments[0] ? `<${list(node.typeArguments)}>` : '') + '[]'.repeat(node.dimensions)
      )
    case 'annotation':
      return `@${node.name.text}(${node.members.map(({ name, value }) => `${name} = ${print(value)}`).join(', ')})`
    case 'class':
      return words(
        modifiers(node),
        node.form,
        node.name.text + typeParameters(node.typeParameters),
        node.form === 'record' && `(${list(node.recordComponents)})`,
        after('extends ', node.superclass),
        node.interfaces[0] && `implements ${list(node.interfaces)}`,
        `{${lines([...node.enumConstants, ...node.members])}}`,
      )
    case 'enumConstant':
      return `${node.name.text}(${list(node.args)})${after(' ', node.body)}`
    case 'field':
      return words(modifiers(node), 'field', after('', node.type), node.name.text, after('= ', node.value))
    case 'method':
      return words(
        modifiers(node),
        node.form,
        typeParameters(node.typeParameters),
        after('', node.returnType),
        `${node.name.text}(${list(node.parameters)})`,
        after('', node.body),
      )
    case 'initializer':
      return words(node.isStatic && 'static', 'initializer', print(node.body))
    case 'parameter':
      return words(
        modifiers(node),
        after('', node.type),
        node.isRest && '...',
        node.name.text,
        after('= ', node.defaultValue),
      )
    case 'block':
      return `{${lines(node.statements)}}`
    case 'expression':
    case 'parenthesized':
      return print(node.expression)
    case 'variable':
      return words(after('', node.type), node.name.text, after('= ', node.value))
    case 'declaration':
      return words(modifiers(node), 'def', list(node.variables))
    case 'tupleDeclaration':
      return `def (${list(node.variables)}) = ${print(node.value)}`
    case 'if':
      return `if (${print(node.condition)}) ${print(node.then)}${after(' else ', node.otherwise)}`
    case 'while':
      return `${node.bodyFirst ? 'do-while' : 'while'} (${print(node.condition)}) ${print(node.body)}`
    case 'for':
      return `for (${list(node.setup)}; ${after('', node.condition)}; ${list(node.updates)}) ${print(node.body)}`
    case 'forIn':
      return `for (${print(node.variable)} in ${print(node.iterable)}) ${print(node.body)}`
    case 'switch':
    case 'switchExpression':
      return `${node.kind} (${print(node.subject)}) {${lines(node.cases)}}`
    case 'case':
      return `case ${list(node.tests) || 'default'}${node.isArrow ? ' ->' : ':'} {${lines(node.statements)}}`
    case 'try':
      return words(
        'try',
        node.resources[0] && `(${lines(node.resources)})`,
        list([node.body, ...node.catches], ' '),
        after('finally ', node.finalizer),
      )
    case 'catch':
      return `catch (${words(list(node.types, ' | '), node.name.text)}) ${print(node.body)}`
    case 'return':
    case 'yield':
    case 'throw':
    case 'write':
      return node.kind + after(' ', node.value)
    case 'break':
    case 'continue':
      return words(node.kind, node.label?.text)
    case 'assert':
      return `assert ${print(node.condition)}${after(' : ', node.message)}`
    case 'labelled':
      return `${node.label.text}: ${print(node.body)}`
    case 'constant':
      return String(node.value)
    case 'number':
      return node.digits + SUFFIXES[node.type]
    case 'string':
      return `'${node.value}'`
    case 'interpolated':
      return `"${node.parts.map((part) => (part.kind === 'string' ? part.value : print(part))).join('')}"`
    case 'interpolation':
      return `«${lines(node.statements)}»`
    case 'spread':
      return `*${print(node.value)}`
    case 'entry':
      return `${node.key ? print(node.key) : '*'}: ${print(node.value)}`
    case 'list':
      return `[${list(node.items)}]`
    case 'map':
      return `[${list(node.entries) || ':'}]`
    case 'range':
      return `(${print(node.from)} ${node.excludesFrom ? '<' : ''}..${node.excludesTo ? '<' : ''} ${print(node.to)})`
    case 'closure':
      return `{${words(node.parameters ? list(node.parameters) : 'it', '->', lines(node.statements))}}`
    case 'identifier':
      return node.name
    case 'this':
    case 'super':
      return node.kind
    case 'typeValue':
      return `type ${print(node.type)}`
    case 'property':
      return print(node.target) + NAVIGATION[node.navigation] + (node.isField ? '@' : '') + member(node.name)
    case 'index':
      return `${print(node.target)}${node.isSafe ? '?' : ''}[${print(node.index)}]`
    case 'methodPointer':
      return `${print(node.target)}.&${member(node.name)}`
    case 'call':
      return `${node.target ? print(node.target) + NAVIGATION[node.navigation] : ''}${member(node.name)}(${list(node.args)})`
    case 'new':
      return `new ${print(node.type)}(${list(node.args)})${after(' ', node.body)}`
    case 'newArray':
      return `new ${print(node.type)}(${list(node.sizes)})${after(' ', node.items)}`
    case 'unary':
      return `(${node.operator}${print(node.operand)})`
    case 'update':
      return node.isPrefix ? `(${node.operator}${print(node.target)})` : `(${print(node.target)}${node.operator})`
    case 'binary':
      return `(${print(node.left)} ${node.operator} ${print(node.right)})`
    case 'instanceof':
      return `(${print(node.value)} ${node.isNegated ? '!' : ''}instanceof ${print(node.type)})`
    case 'cast':
      return node.form === 'as'
        ? `(${print(node.value)} as ${print(node.type)})`
        : `((${print(node.type)}) ${print(node.value)})`
    case 'conditional':
      return `(${print(node.condition)} ? ${print(node.then)} : ${print(node.otherwise)})`
    case 'assignment':
      return `(${print(node.target)} ${node.operator ?? ''}= ${print(node.value)})`
    case 'tupleAssignment':
      return `((${list(node.targets)}) = ${print(node.value)})`
    case 'missing':
      return '∅'
  }
}
