import { describeType } from '../../groovy/types/describe'
import { shapeOf } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import { userClassOf } from '../../groovy/types/user-declarations'
import type { Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import { templateNameOf } from '../index/text-index'
import { OWN_FRONT_MATTER } from '../model/front-matter-keys'
import { frontMatterKeyOf } from '../model/front-matter-types'
import type { Site } from '../model/site'
import { usualTargetOf } from '../model/targets'
import { describeDocument, describeKey, describeMember, merged, type Description } from './descriptions'
import { definitionsOf, holds, occurrenceAt, type Occurrence } from './occurrences'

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
  } else if (document.role === 'text' && occurrence?.kind === 'binding') {
    const readers = new Set(definitionsOf(site, occurrence, document).map(({ file }) => site.shown(file.path)))
    const signature = `binding.${document.file.textOf(occurrence.place.span)}`
    description = { signature, remark: readers.size > 0 ? `Read by ${[...readers].join(', ')}.` : undefined }
  } else if (occurrence?.kind === 'frontMatter' && occurrence.isDefinition) {
    description = describeFrontMatterKey(site, document, occurrence.id)
  } else if (occurrence?.kind === 'build') {
    description = describeBuild(site, occurrence)
  } else if (document.role !== 'text') {
    description = reference && describeReference(reference)
    if (occurrence?.isDefinition) description ??= describeGivenKey(site, document, occurrence)
  }
  const span = occurrence?.place.span ?? reference?.span
  return description && span && { ...description, span }
}

/** In a text, or in a `defaults` block. */
function describeFrontMatterKey({ index, targets }: Site, document: Document, name: string): Description {
  const isText = document.role === 'text'
  const key = frontMatterKeyOf(isText ? index.texts.using(templateNameOf(document)) : index.texts.all, name)
  const target = isText && name === 'permalink' ? usualTargetOf(document, targets.arePretty) : undefined
  return {
    ...(key ? describeKey(key) : { signature: `String ${name}` }),
    documentation: OWN_FRONT_MATTER.get(name) ?? key?.documentation,
    remark: target && `This text's page is ${target}.`,
  }
}

function describeBuild(site: Site, { place }: Occurrence): Description {
  const name = place.file.textOf(place.span)
  const facts = site.facts.find((build) => build.name === name)
  return { signature: `build '${name}'`, remark: facts && `Writes to ${site.shown(facts.outputDir)}/.` }
}

/** A key that a call passes to a part, a layout or a page, or that an entry of the sitemap sets. */
function describeGivenKey(site: Site, document: CodeDocument, occurrence: Occurrence): Description | undefined {
  const { file, span } = occurrence.place
  const setter = document.nodesAt(span.start).find((node) => node.kind === 'entry' || node.kind === 'call')
  const value = setter?.kind === 'call' ? setter.args[0] : setter?.value
  if (!value || value.kind === 'entry' || value.kind === 'spread') return undefined
  const readers = new Set(definitionsOf(site, occurrence, document).map((place) => site.shown(place.file.path)))
  return {
    signature: `${describeType(site.typed(document).typeOf(value))} ${file.textOf(span)}`,
    remark: readers.size > 0 ? `Read by ${[...readers].join(', ')}.` : undefined,
  }
}

function describeReference({ name, type, use, receiver, resolution }: Reference): Description | undefined {
  const typed = { signature: `${describeType(type)} ${name}` }
  const typedIfKnown = type.kind === 'unknown' ? undefined : typed
  switch (resolution.kind) {
    case 'local':
      return use === 'call' ? { signature: `${describeType(resolution.local.type)} ${name}` } : typed
    case 'variable':
    case 'key':
      return resolution.key ? describeKey(resolution.key) : typedIfKnown
    case 'member': {
      const [member] = resolution.members
      const samples = use === 'call' ? undefined : shapeOf(receiver)?.key(name)?.samples
      const overloadCount = member.form === 'method' ? resolution.members.length : 1
      return { ...describeMember(member, overloadCount), samples: samples && merged(samples) }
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
      return typedIfKnown
  }
}
