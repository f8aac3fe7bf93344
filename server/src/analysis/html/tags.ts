import type { TokenizerCallbacks } from 'htmlparser2'
import { lazy } from '../../source/lazy'
import type { Span } from '../../source/source-file'

const htmlParser = lazy(() => require('htmlparser2') as typeof import('htmlparser2'))

/** Its span is that of its name. */
export interface Tag extends Span {
  /** In lower case. */
  readonly name: string
  /** `<a/>` is `empty`. */
  kind: 'start' | 'end' | 'empty'
}

/** As they are written, with none implied. Those in comments, scripts and styles are none. */
export function tagsIn(html: string): Tag[] {
  const tags: Tag[] = []
  const add = (kind: Tag['kind']) => (start: number, end: number) =>
    void tags.push({ kind, start, end, name: html.slice(start, end).toLowerCase() })
  tokenize(html, {
    onopentagname: add('start'),
    onclosetag: add('end'),
    onselfclosingtag: () => void (tags[tags.length - 1].kind = 'empty'),
  })
  return tags
}

export function tokenize(html: string, callbacks: Partial<TokenizerCallbacks>): void {
  const ignore = (): void => {}
  const tokenizer = new (htmlParser().Tokenizer)(
    { decodeEntities: false },
    {
      onopentagname: ignore,
      onclosetag: ignore,
      onselfclosingtag: ignore,
      onopentagend: ignore,
      onattribname: ignore,
      onattribdata: ignore,
      onattribentity: ignore,
      onattribend: ignore,
      ontext: ignore,
      ontextentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
      ...callbacks,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
}
