import type { Node, TypeParameter } from './tree'

/** Visits parents before their children, and skips the children when `visit` returns false. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  // No recursion, since a long chain such as `a + b + …` is as deep as it is long.
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue
    for (const child of childrenOf(node).reverse()) pending.push(child)
  }
}

/** In source order. The type in `int a, b` is a child of both variables. */
export function childrenOf(node: Node): Node[] {
  return slotsOf(node).filter((child) => child !== undefined)
}

function slotsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'program':
      return [...node.imports, ...node.classes, ...node.methods, ...node.statements].sort((a, b) => a.start - b.start)
    case 'type':
      return node.typeArguments
    case 'annotation':
      return node.members.map((member) => member.value)
    case 'class':
      return [
        ...node.annotations,
        ...boundsOf(node.typeParameters),
        ...node.recordComponents,
        node.superclass,
        ...node.interfaces,
        ...node.enumConstants,
        ...node.members,
      ]
    case 'enumConstant':
      return [...node.args, node.body]
    case 'field':
      return [...node.annotations, node.type, node.value]
    case 'method':
      return [...node.annotations, ...boundsOf(node.typeParameters), node.returnType, ...node.parameters, node.body]
    case 'parameter':
      return [...node.annotations, node.type, node.defaultValue]
    case 'initializer':
    case 'labelled':
      return [node.body]
    case 'block':
    case 'interpolation':
      return node.statements
    case 'expression':
    case 'parenthesized':
      return [node.expression]
    case 'variable':
      return [node.type, node.value]
    case 'declaration':
      return [...node.annotations, ...node.variables]
    case 'tupleDeclaration':
      return [...node.variables, node.value]
    case 'if':
    case 'conditional':
      return [node.condition, node.then, node.otherwise]
    case 'while':
      return node.bodyFirst ? [node.body, node.condition] : [node.condition, node.body]
    case 'for':
      return [...node.setup, node.condition, ...node.updates, node.body]
    case 'forIn':
      return [node.variable, node.iterable, node.body]
    case 'switch':
    case 'switchExpression':
      return [node.subject, ...node.cases]
    case 'case':
      return [...node.tests, ...node.statements]
    case 'try':
      return [...node.resources, node.body, ...node.catches, node.finalizer]
    case 'catch':
      return [...node.types, node.body]
    case 'return':
    case 'yield':
    case 'throw':
    case 'write':
    case 'spread':
      return [node.value]
    case 'assert':
      return [node.condition, node.message]
    case 'interpolated':
      return node.parts
    case 'entry':
      return [node.key, node.value]
    case 'list':
      return node.items
    case 'map':
      return node.entries
    case 'range':
      return [node.from, node.to]
    case 'closure':
      return [...(node.parameters ?? []), ...node.statements]
    case 'typeValue':
      return [node.type]
    case 'property':
    case 'methodPointer':
      return [node.target, node.name]
    case 'index':
      return [node.target, node.index]
    case 'call':
      return [node.target, node.name, ...node.args]
    case 'new':
      // In `outer.new Inner()`, the first argument is written before the type.
      return [node.type, ...node.args, ...(node.body ? [node.body] : [])].sort((a, b) => a.start - b.start)
    case 'newArray':
      return [node.type, ...node.sizes, node.items]
    case 'unary':
      return [node.operand]
    case 'update':
      return [node.target]
    case 'binary':
      return [node.left, node.right]
    case 'instanceof':
      return [node.value, node.type]
    case 'cast':
      return node.form === 'as' ? [node.value, node.type] : [node.type, node.value]
    case 'assignment':
      return [node.target, node.value]
    case 'tupleAssignment':
      return [...node.targets, node.value]
    case 'import':
    case 'break':
    case 'continue':
    case 'constant':
    case 'number':
    case 'string':
    case 'identifier':
    case 'this':
    case 'super':
    case 'missing':
      return []
  }
}

function boundsOf(typeParameters: readonly TypeParameter[]): (Node | undefined)[] {
  return typeParameters.map((parameter) => parameter.bound)
}
