import { membersOf } from '../../groovy/types/members-of'
import { nearNames } from '../../source/suggestions'
import { BaseTemplateClass } from '../../templates/markup/base-template'
import { isSiteVariable } from '../model/variables'
import type { Check, CodeContext } from './check'

/** Those of HTML that are long enough to be doubted. */
const LONG_TAGS = new Set(
  `address article blockquote caption colgroup datalist details fieldset figcaption noscript optgroup picture progress
  section summary template textarea`.split(/\s+/),
)

interface Callable {
  readonly name: string
  readonly isUsers: boolean
}

/** In a markup template any unknown call writes a tag, so only one that is nearly something else can be doubted. */
export const misspeltCall: Check = {
  code: 'unknown-name',
  severity: 'warning',
  run(context) {
    const { document, typed, report } = context
    if (document.language !== 'markup') return
    const tags = typed.references.filter(
      ({ use, receiver, resolution }) => use === 'call' && !receiver && resolution.kind === 'unknown',
    )
    const callables = tags.length > 0 ? callablesIn(context) : []
    const nearByName = new Map<string, string[]>()
    for (const { name, node, span } of tags) {
      const near =
        nearByName.get(name) ??
        nearNames(
          name,
          callables.filter((each) => mayBeMeant(each, name)).map((each) => each.name),
        )
      nearByName.set(name, near)
      const isOptional = context.site.testsIn(document).names.has(name)
      if (near.length > 0 && node.kind === 'call' && !isOptional) report(span, `This writes a <${name}> tag.`, { near })
    }
  },
}

function callablesIn({ typed }: CodeContext): Callable[] {
  const { owners, variables } = typed.scopeAt(0)
  const methods = owners
    .flatMap((owner) => membersOf(owner))
    .filter(({ form, owner }) => form === 'method' && owner.isSubtypeOf(BaseTemplateClass))
  const closures = (variables?.names() ?? []).filter((name) => variables?.key(name)?.type.kind === 'closure')
  return [
    ...methods.map(({ name, owner }) => ({ name, isUsers: !owner.isBuiltIn })),
    ...closures.map((name) => ({ name, isUsers: !isSiteVariable(name) })),
  ]
}

/** Real tags lie close to plain words: `field` to `yield`, `comments` to `comment`, `button` to a user's `buttons`. */
function mayBeMeant({ name, isUsers }: Callable, written: string): boolean {
  const lettersOf = (word: string): string => [...word].sort().join('')
  if (written.startsWith('$') || written.includes(':') || LONG_TAGS.has(written)) return false
  if (/\p{Lu}/u.test(written) || name.toLowerCase() === written) return /\p{Lu}/u.test(name)
  const isOtherForm = name.startsWith(written) || written.startsWith(name)
  const isSwapped = written.length >= 5 && lettersOf(name) === lettersOf(written)
  return isSwapped || (isUsers && written.length >= 7 && !isOtherForm)
}
