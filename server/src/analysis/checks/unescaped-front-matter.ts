import { StringClass } from '../../groovy/runtime/core-classes'
import type { Expression } from '../../groovy/syntax/tree'
import { briefly } from '../../groovy/types/literals'
import { asInstanceOf } from '../../groovy/types/type'
import type { Edit } from '../edits'
import { firstOf } from '../index/text-index'
import type { Check, CodeContext } from './check'
import { writtenValuesIn } from './written-values'

export const unescapedFrontMatter: Check = {
  code: 'unescaped-front-matter',
  severity: 'warning',
  run(context) {
    const { site, typed, report } = context
    for (const { value, quote } of writtenValuesIn(context)) {
      const type = typed.typeOf(value)
      if (type.kind !== 'unknown' && !asInstanceOf(type, StringClass)) continue
      for (const { kind, owner = '', key } of type.origins ?? []) {
        const use = kind === 'frontMatter' ? site.index.texts.groupWithId(owner).keys.get(key) : undefined
        const [text] = [...firstOf(use?.hazards.markup ?? [], 1), ...firstOf((quote && use?.hazards[quote]) ?? [], 1)]
        const entry = text && use?.entries.get(text)
        if (!entry) continue
        const message = `'${key}' is written unescaped, and in '${site.shown(text.file.path)}' it is: ${briefly(entry.text ?? '')}`
        const notes = [{ message: 'the value is at', place: text.file.at(entry.valueSpan) }]
        report(value, message, { notes, fixes: [{ title: 'Wrap in escape()', edits: [escaping(value, context)] }] })
        break
      }
    }
  },
}

function escaping(value: Expression, { document: { file, language } }: CodeContext): Edit {
  const wrapped = `escape(${file.textOf(value)})`
  const isAfterDollar = language !== 'ejs' && file.text[value.start - 1] === '$'
  return { place: file.at(value), text: isAfterDollar ? `{ ${wrapped} }` : wrapped }
}
