import { compareDates, type DateTime } from '../../texts/front-matter/dates'
import { dateOf } from '../../texts/front-matter/naming'
import type { Build } from '../running/build'
import { byPath } from '../sources/source'
import type { Text } from '../sources/text'
import { HtmlTask } from '../tasks/html-tasks'

interface Neighbours {
  readonly newer: Text | undefined
  readonly older: Text | undefined
}

interface Dated {
  readonly text: Text
  readonly date: DateTime | undefined
}

/** Among the texts whose pages share a template. One sorting serves all pages, which keeps a large blog linear. */
export function neighboursIn(build: Build): Map<Text, Neighbours> {
  const byTemplate = new Map<unknown, Dated[]>()
  for (const task of build.tasks.all) {
    if (!(task instanceof HtmlTask && task.text) || build.tasks.targetOf(task.text) !== task.targetPath) continue
    const { text, spec } = task
    const dated = { text, date: dateOf(text.path, text.frontMatterIn(build).entries) }
    if (!byTemplate.get(spec.template)?.push(dated)) byTemplate.set(spec.template, [dated])
  }
  return new Map(
    [...byTemplate.values()].flatMap((group) =>
      group
        .sort(newestFirst)
        .map(({ text }, index) => [text, { newer: group[index - 1]?.text, older: group[index + 1]?.text }] as const),
    ),
  )
}

function newestFirst(a: Dated, b: Dated): number {
  const byDate = a.date && b.date ? compareDates(b.date, a.date) : Number(!a.date) - Number(!b.date)
  return byDate || byPath(a.text, b.text)
}
