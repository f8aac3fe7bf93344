/** The named arguments that a call takes. */
import type { Call, NewExpression, Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import { constructorsOf, membersOf } from '../../groovy/types/members-of'
import type { Type } from '../../groovy/types/type'
import type { CodeDocument } from '../index/code-document'
import { keysReadBy } from '../model/keys-read'
import { keysPassedBy } from '../model/script-keys'
import type { Site } from '../model/site'
import type { Completion } from './completion-item'
import { describeMember, type Description } from './descriptions'

type Options = Readonly<Record<string, string>>
type NamedArgument = readonly [name: string, description: Description]

const BUILD_OPTIONS: Options = {
  name: 'The name of the build.',
  extending: 'The build, or builds, that it inherits from.',
}
const SCRIPT_OPTIONS: ReadonlyMap<string, Options> = new Map([
  ['build', BUILD_OPTIONS],
  ['abstractBuild', BUILD_OPTIONS],
  ['from', { into: 'The folder of the output to copy to.' }],
])
const INCLUDE_OPTIONS: Options = {
  template: 'A template, rendered with the same model.',
  escaped: 'A file whose text is written escaped.',
  unescaped: 'A file whose text is written as it is.',
}

/**
 * The call whose named argument, or whose map's key, may be what is being typed.
 * @param nodes those at the cursor, innermost first
 */
export function callTakingKeys(nodes: readonly Node[]): Call | NewExpression | undefined {
  for (const [index, outer] of nodes.slice(1).entries()) {
    if (outer.kind === 'call' || outer.kind === 'new') {
      return (outer.args as readonly Node[]).includes(nodes[index]) ? outer : undefined
    }
    const isOnTheWay =
      outer.kind === 'entry' ? outer.start === nodes[0].start : outer.kind === 'map' || outer.kind === 'list'
    if (!isOnTheWay) return undefined
  }
  return undefined
}

export function argumentCompletions(
  site: Site,
  document: CodeDocument,
  call: Call | NewExpression,
  hasColon: boolean,
): Completion[] {
  const given = keysPassedBy(call, document).map(({ name }) => name)
  const all =
    call.kind === 'new'
      ? propertiesOf(site.typed(document).typeOf(call))
      : [...keysReadThrough(site, document, call), ...optionsOf(call, document)]
  return [...new Map(all)]
    .filter(([name]) => !given.includes(name))
    .map(([label, description]) => ({
      label,
      kind: 'key',
      rank: -1,
      text: hasColon ? label : `${label}: `,
      description,
    }))
}

function propertiesOf(type: Type): NamedArgument[] {
  if (type.kind !== 'instance' || type.of.isBuiltIn || constructorsOf(type.of).length > 0) return []
  return membersOf(type)
    .filter(({ form, owner, isStatic }) => form === 'property' && !owner.isBuiltIn && !isStatic)
    .map((member) => [member.name, describeMember(member)])
}

function keysReadThrough(site: Site, document: CodeDocument, call: Call): NamedArgument[] {
  const pages = document
    .fileReferences()
    .all.filter(({ kind, node }) => kind === 'page' && node === call)
    .map((reference) => ({ callee: site.files.resolve(reference, document) ?? '', form: 'layout' as const }))
  return [...site.callsIn(document).filter(({ node }) => node === call), ...pages].flatMap(({ callee, form }) => {
    const reader = site.index.code.get(callee)
    if (!reader) return []
    const { references } = keysReadBy(site, reader, form)
    return references.map(({ name }): NamedArgument => [name, { signature: name, remark: `Read by ${reader.name}.` }])
  })
}

function optionsOf(call: Call, { isBuildScript, language }: CodeDocument): NamedArgument[] {
  const name = call.target ? '' : (nameOfCall(call) ?? '')
  let options = isBuildScript ? SCRIPT_OPTIONS.get(name) : undefined
  if (language === 'markup' && name === 'include') options = INCLUDE_OPTIONS
  return Object.entries(options ?? {}).map(([key, documentation]) => [key, { signature: key, documentation }])
}
