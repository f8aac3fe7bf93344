/** All that the formatter knows of a GSP or EJS file, whatever its indentation is to be. */
import type { Span } from '../../../source/source-file'
import type { CodeDocument } from '../../index/code-document'
import { readGsp } from '../code/groovy'
import { ejsTagsIn, readJavaScript } from '../code/javascript'
import { Outline, type CodeTag, type Token } from '../code/tokens'
import type { SpanSet } from '../span-set'
import { statementsAmong } from './blocks'
import { embeddedIn, type Embedded } from './embedded'
import { withFunctionsCalledIn } from './functions'
import { htmlMarksIn } from './html-marks'
import { Joints, type Neighbours } from './joints'
import { nestingOf, type NestingInput } from './nesting'

/** What the rest of the site does to the white space of a template. */
export interface Surroundings extends Pick<NestingInput, 'showsSpace'>, Neighbours {
  /** From which offset on all of its white space shows: 0 where it does not end up as plain HTML. */
  readonly verbatimFrom: number | undefined
}

export interface Layout {
  readonly tags: readonly CodeTag[]
  readonly outline: Outline
  /** By line, counted from 1. */
  readonly depths: readonly number[]
  /** The text whose white space can show. */
  readonly verbatim: SpanSet
  readonly embedded: readonly Embedded[]
  /** Those of HTML, of scripts and of styles. */
  readonly comments: readonly Span[]
  readonly joints: Joints
}

/** The document must have no syntax error. */
export function layoutOf(document: CodeDocument, surroundings: Surroundings): Layout {
  const { verbatimFrom, showsSpace } = surroundings
  const { file } = document
  const { tags, outline } = codeOf(document)
  const html = document.html().slice(0, verbatimFrom)
  const { marks, comments, values } = htmlMarksIn(html, file.text)
  const { depths, verbatim } = nestingOf({ file, marks, tags, outline, showsSpace })
  const embedded = embeddedIn(html, marks, tags)
  const tokens = embedded.flatMap(({ code }) => (code ? code.tokens.map((token) => shifted(token, code.shift)) : []))
  const shown = [
    ...verbatim,
    ...values,
    ...embedded.filter(({ code }) => !code),
    ...tokens.flatMap(({ kind, start, end }) =>
      kind === 'word' && end - start > 1 ? { start: start + 1, end: end - 1 } : [],
    ),
    ...(verbatimFrom === undefined ? [] : [{ start: verbatimFrom, end: file.text.length }]),
  ]
  return {
    tags,
    outline,
    depths,
    verbatim: withFunctionsCalledIn(shown, document.parsed.program),
    embedded,
    comments: [...comments, ...tokens.filter(({ kind }) => kind === 'comment')],
    joints: new Joints(document, tags, statementsAmong(tags, outline), surroundings),
  }
}

function shifted(token: Token, shift: number): Token {
  return { ...token, start: token.start + shift, end: token.end + shift }
}

function codeOf({ file, parsed, textSpans }: CodeDocument): { tags: CodeTag[]; outline: Outline } {
  if (parsed.javaScript === undefined) return readGsp(file, parsed.program)
  const code = readJavaScript(parsed.javaScript)
  return { tags: ejsTagsIn(file.text, textSpans, code?.tokens ?? []), outline: code?.outline ?? new Outline() }
}
