/** The white space that a file is to have, before it is checked. */
import type { Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import { readGroovy } from './code/groovy'
import { indentCode, isFirstOnLine, type Stretch } from './code/indentation'
import { gapsBetween, gapsOfTag, type Gap } from './code/spacing'
import { byStart, type CodeTag } from './code/tokens'
import { Lines } from './lines'
import { SpanSet } from './span-set'
import type { Layout } from './text/layout'

export function gapsOfGroovy({ file, parsed }: CodeDocument, unit: string): Gap[] {
  const { tokens, outline } = readGroovy(file, parsed.program)
  const lines = new Lines(file, parsed.program.comments, unit)
  indentStretch(lines, { tokens, outline, margin: '' }, { start: 0, end: file.text.length }, '')
  return allGaps(lines, gapsBetween(file.text, tokens, outline))
}

export function gapsOfTemplate({ file, parsed }: CodeDocument, layout: Layout, unit: string): Gap[] {
  const { tags, outline, verbatim, comments, joints } = layout
  const lines = new Lines(file, [...parsed.program.comments, ...comments].sort(byStart), unit)
  const inner = (spans: readonly Span[]): SpanSet =>
    new SpanSet(spans.map(({ start, end }) => ({ start: start + 1, end: end - 1 })))
  const [inTags, inComments] = [inner(tags), inner(comments.filter(({ start, end }) => start < end))]
  const isFree = (line: number): boolean => [inTags, verbatim].every((spans) => !spans.has(file.lineSpan(line).start))
  const ofEmbedded = embeddedIndents(layout, lines)
  for (let line = 1; line < layout.depths.length; line++) {
    const { start } = file.lineSpan(line)
    if (!isFree(line) || inComments.has(start)) continue
    const wanted = lines.content(line) === '' ? '' : unit.repeat(layout.depths[line]) + (ofEmbedded.get(line) ?? '')
    const gainsOrLoses = (wanted === '') !== (lines.written(line) === '')
    if (!gainsOrLoses || !joints.showsIndentation(start)) lines.set(line, wanted)
  }
  for (const each of [...tags, ...comments].sort(byStart)) {
    if (!('opener' in each))
      lines.moveComment(each, (line) => isFree(line) && !joints.showsIndentation(file.lineSpan(line).start))
    else indentTag(lines, each as CodeTag, layout)
  }
  const spaces = tags.flatMap((tag) => [...gapsOfTag(file.text, tag), ...gapsBetween(file.text, tag.tokens, outline)])
  return allGaps(lines, spaces)
}

/** By line, what scripts and styles add to the depth of their element. */
function embeddedIndents({ embedded }: Layout, lines: Lines): Map<number, string> {
  const indents = new Map<number, string>()
  for (const { code } of embedded) {
    if (!code) continue
    const own = indentCode(code.source, { ...code, margin: '' }, lines.unit)
    for (const [{ start }, indent] of own) indents.set(lines.at(start + code.shift), indent)
  }
  return indents
}

function indentTag(lines: Lines, tag: CodeTag, { outline }: Layout): void {
  const { file, unit } = lines
  const { start, end, opener, closer, tokens } = tag
  const first = lines.at(start)
  if (first === lines.at(end)) return
  if (tag.kind === 'remark') return lines.moveComment(tag)
  // Statements line up below one that stands beside the opener, where spaces can do that.
  const hangs = isFirstOnLine(file.text, start) && tokens.length > 0 && lines.at(tokens[0].start) === first
  const margin = hangs && unit !== '\t' ? ' '.repeat(opener.length + 1) : unit
  indentStretch(lines, { tokens, outline, margin }, { start: start + 1, end }, lines.get(first))
  if (isFirstOnLine(file.text, end - closer.length)) lines.set(lines.at(end), lines.get(first))
}

function indentStretch(lines: Lines, stretch: Stretch, whole: Span, base: string): void {
  for (const [{ start }, indent] of indentCode(lines.file.text, stretch, lines.unit))
    lines.set(lines.at(start), base + indent)
  let start = whole.start
  for (const token of [...stretch.tokens, { kind: 'word', start: whole.end, end: whole.end }]) {
    for (const line of lines.within({ start, end: token.start })) if (lines.content(line) === '') lines.set(line, '')
    if (token.kind === 'comment') lines.moveComment(token)
    start = token.end
  }
}

function allGaps(lines: Lines, spaces: readonly Gap[]): Gap[] {
  return [...lines.gaps, ...spaces.filter(({ start }) => !lines.untouched.has(start))].sort(byStart)
}
