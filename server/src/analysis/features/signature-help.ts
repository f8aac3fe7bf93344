import type { Member } from '../../groovy/types/member'
import type { TypedCall } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import { keysReadBy } from '../model/keys-read'
import type { Site } from '../model/site'
import { describeMember, type Description } from './descriptions'

export interface Signature extends Description {
  /** Each as it stands in `signature`. */
  readonly parameters: readonly string[]
  readonly activeParameter: number
}

/** The likeliest first. */
export function signaturesAt(site: Site, document: CodeDocument, offset: number): Signature[] {
  const { text } = document.file
  const headEndOf = ({ node }: TypedCall): number => (node.kind === 'call' ? node.name.end : node.type.end)
  const isOpenAt = (call: TypedCall): boolean => {
    const { end } = call.node
    const isClosed = text[end - 1] === ')' && text[headEndOf(call)] === '('
    return headEndOf(call) < offset && (offset < end || (!isClosed && /^[ \t,(]*$/.test(text.slice(end, offset))))
  }
  const [call] = site
    .typed(document)
    .calls.filter(isOpenAt)
    .sort((a, b) => headEndOf(b) - headEndOf(a))
  if (!call || call.node.args.some(({ kind, start, end }) => kind === 'closure' && start < offset && offset < end)) {
    return []
  }
  const passed = call.node.args.filter(({ end }) => end < offset && text.slice(end, offset).includes(','))
  const ofParts = site
    .callsIn(document)
    .filter(({ node }) => node === call.node)
    .flatMap(({ callee, form }): Signature[] => {
      const part = site.index.code.get(callee)
      const keys = [...new Set(part ? keysReadBy(site, part, form).references.map(({ name }) => name) : [])]
      const key = /(\w+)\s*:[^:,]*$/.exec(text.slice(headEndOf(call), offset))?.[1] ?? ''
      const parameters = keys.map((name) => `${name}:`)
      const signature = `${call.name}(${parameters.join(', ')})`
      if (keys.length === 0) return []
      const activeParameter = keys.includes(key) ? keys.indexOf(key) : keys.length
      return [{ signature, remark: `The keys that ${part?.name} reads.`, parameters, activeParameter }]
    })
  const positional = passed.filter(({ kind }) => kind !== 'entry').length
  const isAtEntry = call.node.args[passed.length]?.kind === 'entry'
  const index = isAtEntry ? 0 : positional + Number(call.node.args.some(({ kind }) => kind === 'entry'))
  const signatures = call.members.map((member) => signatureOf(member, index))
  const distinct = signatures.filter(
    ({ signature }, at) => signatures.findIndex((other) => other.signature === signature) === at,
  )
  const fits = ({ parameters, activeParameter }: Signature): number => Number(activeParameter < parameters.length)
  return [...ofParts, ...distinct.sort((a, b) => fits(b) - fits(a))]
}

function signatureOf(member: Member, index: number): Signature {
  const { signature } = member
  const parameters: string[] = []
  let depth = 0
  let start = signature.indexOf('(') + 1
  for (const { 0: token, index: at } of signature.matchAll(/'(?:\\.|[^'])*'|->|[(){}<>[\],]/g)) {
    if (at < start) continue
    if (depth === 0 && (token === ',' || token === ')')) {
      if (at > start) parameters.push(signature.slice(start, at).trim())
      start = at + 1
    } else if ('({<['.includes(token)) {
      depth++
    } else if (')}>]'.includes(token)) {
      depth--
    }
  }
  const takesRest = parameters.at(-1)?.includes('...') ?? false
  return {
    ...describeMember(member),
    parameters,
    activeParameter: takesRest ? Math.min(index, parameters.length - 1) : index,
  }
}
