/** All that the formatter knows of a GSP or EJS file, whatever its indentation is to be. */
import type { Node } from '../../../groovy/syntax/tree'
import { walk } from '../../../groovy/syntax/walk'
import { nameOfCall } from '../../../groovy/types/literals'
import type { Span } from '../../../source/source-file'
import type { CodeDocument } from '../../index/code-document'
import { readGsp } from '../code/groovy'
import { ejsTagsIn, readJavaScript } from '../code/javascript'
import { Outline, type CodeTag } from '../code/tokens'
import { SpanSet } from '../span-set'
import { statementsAmong } from './blocks'
import { embeddedIn, type Embedded } from './embedded'
import { htmlMarksIn } from './html-marks'
import { Joints } from './joints'
import { nestingOf, type NestingInput } from './nesting'

/** What the rest of the site does to the white space of a template. */
export interface Surroundings extends Pick<NestingInput, 'showsSpace'> {
  /** From which offset on all of its white space shows: 0 where it does not end up as plain HTML. */
  readonly verbatimFrom: number | undefined
  /** Whether white space comes before it wherever it is used. */
  readonly startsSpaced: boolean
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
export function layoutOf(document: CodeDocument, { verbatimFrom, startsSpaced, showsSpace }: Surroundings): Layout {
  const { file } = document
  const { tags, outline } = codeOf(document)
  const html = document.html().slice(0, verbatimFrom)
  const { marks, comments, values } = htmlMarksIn(html)
  const { depths, verbatim } = nestingOf({ file, marks, tags, outline, showsSpace })
  const embedded = embeddedIn(html, marks, tags)
  const tokens = embedded.flatMap(({ code }) =>
    (code?.tokens ?? []).map(({ kind, start, end }) => ({
      kind,
      start: start + (code?.shift ?? 0),
      end: end + (code?.shift ?? 0),
    })),
  )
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
    verbatim: new SpanSet([...shown, ...functionsCalledIn(new SpanSet(shown), document)]),
    embedded,
    comments: [...comments, ...tokens.filter(({ kind }) => kind === 'comment')],
    joints: new Joints(
      file,
      tags,
      statementsAmong(tags, outline),
      document.language === 'ejs' ? 'ejs' : 'gsp',
      startsSpaced,
    ),
  }
}

function codeOf({ file, parsed, textSpans }: CodeDocument): { tags: CodeTag[]; outline: Outline } {
  if (parsed.javaScript === undefined) return readGsp(file, parsed.program)
  const code = readJavaScript(parsed.javaScript)
  return { tags: ejsTagsIn(file.text, textSpans, code?.tokens ?? []), outline: code?.outline ?? new Outline() }
}

/** A function prints its text where it is called, which may be in a `<pre>`. */
function functionsCalledIn(verbatim: SpanSet, { parsed }: CodeDocument): Span[] {
  const called = new Set<string | undefined>()
  const functions: [string, Node][] = []
  walk(parsed.program, (node) => {
    if (node.kind === 'identifier' && verbatim.has(node.start)) called.add(node.name)
    if (node.kind === 'call' && !node.target && verbatim.has(node.start)) called.add(nameOfCall(node))
    if (node.kind === 'method') functions.push([node.name.text, node])
    if (node.kind === 'variable' && node.value?.kind === 'closure') functions.push([node.name.text, node.value])
    if (node.kind === 'assignment' && node.target.kind === 'identifier' && node.value.kind === 'closure')
      functions.push([node.target.name, node.value])
  })
  return functions.flatMap(([name, node]) => (called.has(name) ? node : []))
}
