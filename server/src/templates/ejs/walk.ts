import type { AnyNode } from 'acorn'

/** Visits parents before their children, and skips the children when `visit` returns false. */
export function walkJavaScript(node: AnyNode, visit: (node: AnyNode) => unknown): void {
  if (visit(node) === false) return
  // In `import { a }`, two members are the same node.
  let previous: unknown
  for (const member of Object.values(node)) {
    if (Array.isArray(member)) {
      for (const child of member) if (isNode(child)) walkJavaScript(child, visit)
    } else if (isNode(member) && member !== previous) walkJavaScript((previous = member), visit)
  }
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value
}
