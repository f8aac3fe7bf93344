import type { Subject } from '../../groovy/types/type'
import type { CodeContext } from './check'

/** Whether the file, or any that it passes values on to, asks if the key is there. */
export function isKeyTested({ site, document }: CodeContext, { kind, owner }: Subject, key: string): boolean {
  const reached = new Set([document])
  for (const each of reached) {
    const isSame = (origin: Subject): boolean => origin.kind === kind && (kind !== 'binding' || origin.owner === owner)
    if (site.testsIn(each).origins.some((origin) => origin.key === key && isSame(origin))) return true
    for (const { callee } of site.callsIn(each)) reached.add(site.index.code.get(callee) ?? each)
  }
  return false
}
