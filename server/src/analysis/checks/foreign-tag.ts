import { nameOf, parentOf, withoutExtension } from '../../source/paths'
import type { SourceFile, Span } from '../../source/source-file'
import { isMarkdownFile } from '../../texts/extensions'
import { proseWithoutCode } from '../../texts/markdown/part-calls'
import { relativeLink, spellLink } from '../html/spelling'
import type { TextDocument } from '../index/text-index'
import type { Check, Context } from './check'

/** Any tag of Liquid or Nunjucks, Hugo's `{{% %}}`, and the only values in `{{ }}` that are certain to be Jekyll's. */
const TAG = /(?<!\\)(?:\{?\{%-?\s*(\/?[a-z_]+)([^%\n]*?)-?%\}\}?|\{\{\s*((?:site|page)\.\w+)[^}\n]*\}\})/g

/** Only where the site has parts in its texts: in any other, such marks may be meant for a later tool. */
export const foreignTag: Check<Context<TextDocument>> = {
  code: 'foreign-tag',
  severity: 'warning',
  run(context) {
    const { site, document, report } = context
    const { file, frontMatter } = document
    if (!site.index.settings.hasParts || !isMarkdownFile(file.path) || !/\{%|\{\{\s*(?:site|page)\./.test(file.text))
      return
    const tags = [...proseWithoutCode(file.text.slice(frontMatter.bodyStart)).matchAll(TAG)].map((found) => {
      const start = frontMatter.bodyStart + found.index
      return { name: found[1] ?? found[3], rest: found[2]?.trim() ?? '', start, end: start + found[0].length }
    })
    let done = 0
    for (const tag of tags) {
      if (tag.start < done) continue
      const closing = tags.find(
        ({ name, start }) => start > tag.start && [`end${tag.name}`, `/${tag.name}`].includes(name),
      )
      done = (closing ?? tag).end
      const [title, text, closingText = ''] =
        tag.name === 'highlight' && closing
          ? asCode(file, tag, closing, tag.rest)
          : replacementOf(tag.name, tag.rest, context)
      const edits = [
        { place: file.at(tag), text },
        ...(closing ? [{ place: file.at(closing), text: closingText }] : []),
      ]
      report(
        { start: tag.start, end: tag.end },
        `'${tag.name}' belongs to another generator's templates, and is shown as it is typed.`,
        { fixes: [{ title, edits }] },
      )
    }
  },
}

type Replacement = [title: string, text: string, closing?: string]

function asCode(file: SourceFile, opening: Span, closing: Span, options: string): Replacement {
  const lineEnd = /\r\n?|\n/.exec(file.textOf({ start: opening.end, end: closing.start }))?.[0]
  if (lineEnd === undefined) return ['Make it code', '`', '`']
  const breakAt = (offset: number): string => (/[\r\n]/.test(file.text[offset] ?? '\n') ? '' : lineEnd)
  const fence = `${breakAt(opening.start - 1)}\`\`\`${options.split(/\s/)[0]}${breakAt(opening.end)}`
  return ['Make it fenced code', fence, `${breakAt(closing.start - 1)}\`\`\`${breakAt(closing.end)}`]
}

function replacementOf(name: string, rest: string, { site, document }: Context<TextDocument>): Replacement {
  if (name === 'comment') return ['Make it a comment of HTML', '<!--', '-->']
  const isMeant = (path: string): boolean => withoutExtension(nameOf(path)) === withoutExtension(nameOf(rest))
  const other = name === 'post_url' || name === 'link' ? [...site.index.texts.byPath.keys()].find(isMeant) : undefined
  if (other === undefined) return ['Remove it', '']
  const link = spellLink(relativeLink(parentOf(document.file.path), other), 'url', document.file.at())
  return [`Change to '${link}'`, link]
}
