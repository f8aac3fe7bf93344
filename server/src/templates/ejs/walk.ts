import type { AnyNode } from 'acorn'

/** Visits parents before their children, and skips the children when `visit` returns false. */
export function walkJavaScript(node: AnyNode, visit: (node: AnyNode) => unknown): void {
  if (visit(node) === false) return
  for (const child of new Set(Object.values(node).flat())) if (isNode(child)) walkJavaScript(child, visit)
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value
}
