/** The code of an EJS file, for a service that knows all of JavaScript and nothing of the site. */
import type { Expression } from '../../groovy/syntax/tree'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

const STAND_INS: Readonly<Record<string, string | undefined>> = {
  String: "('')",
  Array: '([])',
  Number: '(0)',
  Boolean: '(true)',
}

export interface PlainJavaScript {
  readonly code: string
  /** Where the offset that was asked about lies in it. */
  readonly offset: number
}

/** In the chain of members at the offset, the last value that the site knows is written as a literal of its type. */
export function plainJavaScriptAt(site: Site, document: CodeDocument, offset: number): PlainJavaScript {
  const code = document.parsed.javaScript ?? ''
  const typed = site.typed(document)
  const access = document.nodesAt(offset).find((node) => (targetOf(node as Expression)?.end ?? offset) < offset)
  for (let value = access && targetOf(access as Expression); value; value = targetOf(value)) {
    const standIn = STAND_INS[typed.environment.language?.viewOf(typed.typeOf(value))?.simpleName ?? '']
    if (standIn === undefined) continue
    const start = code.slice(0, value.start) + standIn
    return { code: start + code.slice(value.end), offset: offset + start.length - value.end }
  }
  return { code, offset }
}

function targetOf(node: Expression): Expression | undefined {
  const target = node.kind === 'property' || node.kind === 'call' || node.kind === 'index' ? node.target : undefined
  return target?.kind === 'missing' ? undefined : target
}
