import { describeType } from '../../groovy/types/describe'
import { shapeOf } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import { userClassOf } from '../../groovy/types/user-declarations'
import type { Span } from '../../source/source-file'
import type { Document } from '../index/project-index'
import { templateNameOf } from '../index/text-index'
import type { Site } from '../site'
import { frontMatterKeyOf } from '../typing/front-matter-types'
import { describeDocument, describeKey, describeMember, type Description } from './descriptions'
import { OWN_FRONT_MATTER } from './front-matter-completion'
import { holds, occurrenceAt } from './occurrences'

export interface Hover extends Description {
  readonly span: Span
}

export function hoverAt(site: Site, document: Document, offset: number): Hover | undefined {
  const occurrence = occurrenceAt(site, document, offset)
  const reference =
    document.role === 'text'
      ? undefined
      : site.typed(document).references.find(({ span, name }) => name !== '' && holds(span, offset))
  let description: Description | undefined
  if (occurrence?.kind === 'file') {
    const target = site.index.documentAt(occurrence.id)
    description = target ? describeDocument(site, target) : { signature: site.shown(occurrence.id) }
  } else if (occurrence?.kind === 'global') {
    const key = shapeOf(site.variables.globals())?.key(occurrence.id)
    description = key && describeKey({ ...key, documentation: 'A global.' })
  } else if (document.role === 'text' && occurrence) {
    const key = frontMatterKeyOf(site.index.texts.using(templateNameOf(document)), occurrence.id)
    description = key && describeKey({ ...key, documentation: OWN_FRONT_MATTER.get(key.name) ?? key.documentation })
  } else if (reference) description = describeReference(reference)
  const span = occurrence?.place.span ?? reference?.span
  return description && span && { ...description, span }
}

function describeReference({ name, type, use, receiver, resolution }: Reference): Description | undefined {
  const typed = { signature: `${describeType(type)} ${name}` }
  switch (resolution.kind) {
    case 'local':
      return use === 'call' ? { signature: `${describeType(resolution.local.type)} ${name}` } : typed
    case 'variable':
    case 'key':
      return resolution.key ? describeKey(resolution.key) : type.kind === 'unknown' ? undefined : typed
    case 'member': {
      const [member] = resolution.members
      const samples = use === 'call' ? undefined : shapeOf(receiver)?.key(name)?.samples
      return { ...describeMember(member, member.form === 'method' ? resolution.members.length : 1), samples }
    }
    case 'class': {
      const { form, name: qualified, documentation } = resolution.of
      return {
        signature: `${form} ${qualified}`,
        documentation,
        remark: userClassOf(resolution.of)?.definition.declaration.documentation,
      }
    }
    default:
      return type.kind === 'unknown' ? undefined : typed
  }
}
