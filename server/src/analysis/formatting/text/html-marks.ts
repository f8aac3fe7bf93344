import type { Span } from '../../../source/source-file'
import { tokenize } from '../../html/tags'

/** `start` is `<name`, and `opened` the `>` or `/>` that ends that start tag. */
export type HtmlMark = Span & { readonly name: string } & (
    | { readonly kind: 'start' | 'end' }
    | { readonly kind: 'opened'; readonly isEmpty: boolean; readonly attributes: ReadonlyMap<string, string> }
  )

export interface HtmlMarks {
  readonly marks: readonly HtmlMark[]
  readonly comments: readonly Span[]
  /** The values of attributes, and CDATA. */
  readonly values: readonly Span[]
}

/** @param masked is `source` with its code masked. The values of attributes have theirs, which may name a class. */
export function htmlMarksIn(masked: string, source: string): HtmlMarks {
  // A name that code computes from its first letter on is a name too.
  const html = masked.replace(/(?<=<\/?)_/g, 'x')
  const [marks, comments, values]: [HtmlMark[], Span[], Span[]] = [[], [], []]
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase().replace(/_+/g, '_')
  let name = ''
  let attribute = ''
  let attributes = new Map<string, string>()
  const opened = (isEmpty: boolean) => (last: number) => {
    const start = isEmpty && html[last - 1] === '/' ? last - 1 : last
    marks.push({ kind: 'opened', name, start, end: last + 1, isEmpty, attributes })
  }
  tokenize(html, {
    onopentagname(start, end) {
      name = nameAt(start, end)
      attributes = new Map()
      marks.push({ kind: 'start', name, start: start - 1, end })
    },
    onattribname: (start, end) => void attributes.set((attribute = nameAt(start, end)), ''),
    onattribdata(start, end) {
      attributes.set(attribute, source.slice(start, end))
      values.push({ start, end })
    },
    onopentagend: opened(false),
    onselfclosingtag: opened(true),
    onclosetag(start, end) {
      const tag = { start: html.lastIndexOf('<', start), end: html[end] === '>' ? end + 1 : end }
      marks.push({ kind: 'end', name: nameAt(start, end), ...tag })
    },
    oncomment: (start, end) => comments.push({ start: html.lastIndexOf('<!', start), end }),
    oncdata: (start, end) => values.push({ start, end }),
  })
  return { marks, comments, values }
}
