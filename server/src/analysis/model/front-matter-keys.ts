/** The keys of front matter that ssg gives a meaning, and those that a template reads. */
import { shapeOf } from '../../groovy/types/type'
import type { Reference } from '../../groovy/types/typed-program'
import { TextClass } from '../../site/sources/text'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

export const OWN_FRONT_MATTER: ReadonlyMap<string, string> = new Map([
  ['template', 'The file of `templates/` that makes a page of this text.'],
  [
    'permalink',
    'The path of the page in the output, or `false` for none. One that ends in `/` gets `index.html`. It may have `:path`, `:slug`, `:year`, `:month` and `:day`.',
  ],
  ['draft', 'With `true`, the text is left out of builds, but not out of the preview.'],
  ['aliases', 'Old addresses of the page. With `urls { redirects = true }`, each gets a page that leads here.'],
])

/** They have a meaning only where a template asks the text for the member of their name, or a permalink does. */
export const MEMBER_KEYS: ReadonlyMap<string, string> = new Map([
  ['title', 'What `text.title` gives, in place of the first heading.'],
  ['slug', "What `text.slug` and `:slug` give, in place of the file's name."],
  ['date', 'What `text.date` gives, as in `2024-05-01` or `2024-05-01T18:30+02:00`.'],
])

/** Whether it is `text.title`, `text.slug` or `text.date`. */
export function readsKeyAsMember({ name, resolution }: Reference): boolean {
  return MEMBER_KEYS.has(name) && resolution.kind === 'member' && resolution.members[0].owner === TextClass
}

/**
 * The keys that a template, and the parts and layouts that it leads to, read of their own text, each with the method
 * that reads it, if one does.
 */
export function frontMatterReadBy(site: Site, template: CodeDocument): Map<string, string | undefined> {
  const owner = site.index.texts.using(template.name).id
  const keys = new Map<string, string | undefined>()
  for (const document of site.reachedFrom(template)) {
    for (const reference of site.typed(document).references) {
      const { name, node, resolution, receiver } = reference
      const ofMember = readsKeyAsMember(reference) ? shapeOf(shapeOf(receiver)?.key('frontMatter')?.type) : undefined
      const shape = resolution.kind === 'key' ? resolution.shape : ofMember
      if (!shape?.subjects.some((subject) => subject.owner === owner)) continue
      const reader = node.kind === 'call' && node.name.kind === 'string' ? node.name.value : undefined
      keys.set(name, keys.get(name) ?? reader)
    }
  }
  return keys
}
