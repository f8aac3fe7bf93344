/** Reads EJS, half typed or not, into Groovy's syntax tree, with the offsets of the template. */
import type { Comment, Program } from 'acorn'
import type { ParseResult } from '../../groovy/syntax/parse'
import { blank } from '../../source/blank'
import { lazy } from '../../source/lazy'
import type { SourceFile, Span } from '../../source/source-file'
import { ejsLanguage } from '../../templates/ejs/ejs-language'
import { withoutHoles } from '../html/masking'
import { spanOf } from './nodes'
import { Translation } from './translation'

const acorn = lazy(() => require('acorn') as typeof import('acorn'))
const looseAcorn = lazy(() => require('acorn-loose') as typeof import('acorn-loose'))

export interface EjsTree {
  readonly textSpans: readonly Span[]
  /** The code of all tags as one program, each piece at its own offset. */
  readonly javaScript: string
  /** The code of each `<%- %>`. */
  readonly unescapedSpans: readonly Span[]
  /** Declared anywhere, since JavaScript hoists, or tested with `typeof`. */
  readonly ownNames: ReadonlySet<string>
  /** The offsets of names that are a key and a variable at once, as in `{ title }`. */
  readonly shorthands: ReadonlySet<number>
}

const TAG = /<%%|(<%[-=_#]?)([^]*?)([-_]?%>|(?=<%)|$)/g
const OPTIONS = { ecmaVersion: 2024, allowReturnOutsideFunction: true } as const

export function parseEjsAsGroovy(file: SourceFile): ParseResult & EjsTree {
  const { text } = file
  const textSpans: Span[] = []
  const unescapedSpans: Span[] = []
  const comments: Span[] = []
  let code = ''
  for (const { 0: tag, 1: opening, 2: inside, 3: closing, index } of text.matchAll(TAG)) {
    if (!opening) continue
    textSpans.push({ start: code.length, end: index })
    if (opening === '<%-') unescapedSpans.push({ start: index + 3, end: index + 3 + inside.length })
    if (opening === '<%#') comments.push({ start: index, end: index + tag.length })
    code +=
      blank(text.slice(code.length, index)) + (opening === '<%#' ? blank(tag) : codeOfTag(opening, inside, closing))
  }
  textSpans.push({ start: code.length, end: text.length })
  const translation = new Translation()
  const parsed = parse(code)
  const statements = attempt(() => translation.statements(parsed.program?.body ?? [])) ?? []
  const lists = { imports: [], classes: [], methods: [], comments: [...comments, ...parsed.comments] }
  return {
    program: { kind: 'program', start: 0, end: text.length, ...lists, statements },
    problems: [...ejsLanguage.syntaxProblems(file)],
    // A comment that starts in one tag and ends in another takes the text between them along.
    textSpans: withoutHoles(textSpans, parsed.comments),
    javaScript: code,
    unescapedSpans,
    ownNames: translation.ownNames,
    shorthands: translation.shorthands,
  }
}

/** As long as the tag. Its line end closes a `//` comment. */
function codeOfTag(opening: string, inside: string, closing: string): string {
  const isExpression = opening === '<%=' || opening === '<%-'
  if (!isExpression) return ';'.padEnd(opening.length) + inside + '\n'.padEnd(closing.length).slice(0, closing.length)
  return `; (${inside.replace(/;(\s*)$/, ' $1')}${'\n)'.padEnd(closing.length).slice(0, closing.length)}`
}

/** The forgiving parser guesses by indentation, so it is only asked where the strict one gives up. */
function parse(code: string): { program?: Program; comments: Span[] } {
  for (const parser of [acorn, looseAcorn]) {
    const comments: Comment[] = []
    const program = attempt(() => parser().parse(code, { ...OPTIONS, onComment: comments }))
    if (program) return { program, comments: comments.map(spanOf) }
  }
  return { comments: [] }
}

/** Both parsers throw on code that nests too deeply. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
