import type { Completion } from '../../analysis/features/completion-item'
import { htmlPackage } from './html'

function documented(
  label: string,
  description: string | { value: string } | undefined,
): Pick<Completion, 'label' | 'description'> {
  return {
    label,
    description: { signature: label, documentation: typeof description === 'object' ? description.value : description },
  }
}

/** For markup templates and `tagBuilder`: HTML's tags, or the attributes of one. */
export function markupCompletions(tag: string | undefined, hasColon: boolean): Completion[] {
  const data = htmlPackage().getDefaultHTMLDataProvider()
  if (tag === undefined) {
    return data
      .provideTags()
      .map(({ name, description }) => ({ ...documented(name, description), kind: 'method', rank: 2 }))
  }
  const attributes = new Map(data.provideAttributes(tag).map(({ name, description }) => [name, description]))
  return Array.from(attributes, ([name, description]) => {
    const key = name.includes('-') ? `'${name}'` : name
    return {
      ...documented(name, description),
      kind: 'key',
      rank: /^(?:on|aria-)/.test(name) ? 7 : 1,
      text: hasColon ? key : `${key}: `,
    }
  })
}
