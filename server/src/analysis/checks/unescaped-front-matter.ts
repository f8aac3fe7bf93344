import type { Expression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { briefly, nameOfCall } from '../../groovy/types/literals'
import { asInstanceOf, STRING, type InstanceType } from '../../groovy/types/type'
import { firstOf, type Hazard } from '../index/text-index'
import type { Check, CodeContext, Edit } from './check'

interface Written {
  readonly value: Expression
  /** The quote of the attribute that it stands in, if that is not escaped for it. */
  readonly quote?: Hazard
}

export const unescapedFrontMatter: Check = {
  code: 'unescaped-front-matter',
  severity: 'warning',
  run(context) {
    const { site, typed, report } = context
    for (const { value, quote } of writtenValuesIn(context)) {
      const type = typed.typeOf(value)
      const origins =
        type.kind === 'unknown' || asInstanceOf(type, (STRING as InstanceType).of) ? (type.origins ?? []) : []
      for (const { kind, owner = '', key } of origins) {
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

function writtenValuesIn({ site, document, typed }: CodeContext): Written[] {
  const { language, file, parsed } = document
  const written: Written[] = []
  const addToHtml = (node: Node | undefined, tagStart: number): void => {
    if (node?.kind !== 'expression') return
    const before = document.textSpans
      .map(({ start, end }) => file.text.slice(start, Math.max(start, Math.min(end, tagStart))))
      .join('')
    const isInScript = before.lastIndexOf('<script') > before.lastIndexOf('</script')
    if (!isInScript)
      written.push({
        value: node.expression,
        quote: /=\s*(?:(")[^"<>]*|(')[^'<>]*)$/
          .exec(before.slice(before.lastIndexOf('<')))
          ?.slice(1)
          .find(Boolean) as Hazard | undefined,
      })
  }
  const addValue = (value: Node): void => {
    if (value.kind === 'interpolated')
      for (const part of value.parts) addStatement(part.kind === 'interpolation' ? part.statements.at(-1) : undefined)
    else if (value.kind === 'entry') addValue(value.value)
    else if (value.kind !== 'spread') written.push({ value: value as Expression })
  }
  const addStatement = (node: Node | undefined): void => void (node?.kind === 'expression' && addValue(node.expression))
  if (/\.(?:json|txt|js|css|md|csv|ics)\.\w+$/i.test(document.name)) return []
  const tags = new Set<Node>(
    typed.references.flatMap(({ node, use, resolution }) =>
      use === 'call' && resolution.kind === 'unknown' ? [node] : [],
    ),
  )
  const escapesModel = site.facts.some(({ markup }) => markup.autoEscape)
  walk(parsed.program, (node) => {
    if (node.kind === 'write') {
      for (const part of node.value.parts)
        if (part.kind === 'interpolation') addToHtml(part.statements.at(-1), part.start)
    } else if (language === 'ejs') {
      const tag = node.kind === 'expression' && parsed.unescapedSpans?.find(({ start }) => start === node.start + 1)
      if (tag) addToHtml(node, tag.start)
    } else if (node.kind === 'binary' && node.operator === '<<' && /^out\b/.test(file.textOf(node.left)))
      addValue(node.right)
    else if (
      language === 'markup' &&
      node.kind === 'call' &&
      !node.target &&
      (tags.has(node) || nameOfCall(node) === 'yieldUnescaped')
    )
      node.args.forEach(addValue)
  })
  return written.filter(({ value }) => !(escapesModel && language === 'markup' && value.kind === 'identifier'))
}
