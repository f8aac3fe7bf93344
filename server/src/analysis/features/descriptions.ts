/** What hovers and completions say of a thing. Users' own text is kept apart from ours, so that it stays text. */
import { describeType } from '../../groovy/types/describe'
import type { Member } from '../../groovy/types/member'
import type { Key, Sample } from '../../groovy/types/type'
import { counted } from '../../source/counted'
import type { Document } from '../index/project-index'
import { keysReadBy } from '../model/keys-read'
import type { Site } from '../model/site'

export interface Description {
  /** As code. */
  readonly signature: string
  /** That of the signature, where it is not Groovy. */
  readonly language?: string
  /** Markdown of ours. */
  readonly documentation?: string
  /** Plain text, which may be the user's. */
  readonly remark?: string
  readonly samples?: readonly Sample[]
}

export function describeKey({ name, type, documentation, samples }: Key): Description {
  return { signature: `${describeType(type)} ${name}`, documentation, samples: merged(samples) }
}

/** A value that several builds share is shown once, with all their names. */
export function merged(samples: readonly Sample[]): Sample[] {
  return [...new Set(samples.map(({ text }) => text))].map((text) => {
    const labels = samples.flatMap((sample) => (sample.text === text ? (sample.label ?? []) : []))
    return { text, label: labels.length > 0 ? labels.join(', ') : undefined }
  })
}

export function describeMember({ signature, documentation, owner }: Member, overloadCount = 1): Description {
  const more = overloadCount > 1 ? `  // +${counted(overloadCount - 1, 'overload')}` : ''
  return { signature: signature + more, ...(owner.isBuiltIn ? { documentation } : { remark: documentation }) }
}

export function describeDocument(site: Site, document: Document): Description {
  const signature = site.shown(document.file.path)
  if (document.role === 'text') {
    return {
      signature,
      samples: Array.from(document.frontMatter.entries.values(), ({ key, list }) => ({
        text: `${key}: ${list.join(', ')}`,
      })),
    }
  }
  const { references } = keysReadBy(site, document, document.role === 'layout' ? 'layout' : 'render')
  const keys = [...new Set(references.map(({ name }) => name))]
  return { signature, remark: `${describeUse(site, document)}.${keys.length > 0 ? ` Reads ${keys.join(', ')}.` : ''}` }
}

export function describeUse(site: Site, document: Exclude<Document, { role: 'text' }>): string {
  const count = site.files.pageCountOf(document)
  if (document.role !== 'template' && site.files.mayBeNamedByCode(document)) {
    return `Used by ${counted(count, 'page')} or more`
  }
  return count === 0 ? 'Used by no page' : `Used by ${counted(count, 'page')}`
}
