/**
 * Indentation is nothing to a browser, since a line break comes before it. That is not so in the first line of a part,
 * or where `-%>`, `_%>` or a backslash has taken the break out: there it may be all that keeps two words apart.
 */
import type { SourceFile } from '../../../source/source-file'
import type { CodeDocument } from '../../index/code-document'
import type { CodeTag } from '../code/tokens'
import { BLOCK_ELEMENTS } from './elements'

const BLANKS = ' \t'
const INVISIBLE = /<(?:meta|link|base)\b[^<>]*>|<(script|style|title)\b[^]*?<\/\1>/iy
const TAG_AT_START = /<\/?(!?[a-z\d]+)[^<>]*/iy
const TAG_AT_END = /<\/?(!?[a-z\d]+)[^<>]*>$/i
const LOOK_BACK = 200

/** What other files tell of the white space in a template's output. */
export interface Neighbours {
  /** Whether white space comes before it wherever it is used. */
  readonly startsSpaced: boolean
  /** Whether the tag prints a part that ends in white space. */
  endsSpaced(tag: CodeTag): boolean
}

export class Joints {
  private readonly file: SourceFile
  private readonly byStart: ReadonlyMap<number, CodeTag>
  private readonly byEnd: ReadonlyMap<number, CodeTag>
  /** The statements that a tag is a part of. */
  private readonly partners = new Map<CodeTag, (readonly CodeTag[])[]>()
  /** The tags after which the page may end in something other than white space. */
  private readonly joined = new Set<CodeTag>()

  /** @param statements the tags of each statement that is spread over several, such as an `if` with its `else` */
  constructor(
    private readonly document: CodeDocument,
    tags: readonly CodeTag[],
    statements: readonly (readonly CodeTag[])[],
    private readonly neighbours: Neighbours,
  ) {
    this.file = document.file
    this.byStart = new Map(tags.map((tag) => [tag.start, tag]))
    this.byEnd = new Map(tags.map((tag) => [tag.end, tag]))
    for (const own of statements)
      for (const tag of own) this.partners.set(tag, [...(this.partners.get(tag) ?? []), own])
    for (let known = -1; known < this.joined.size;) {
      known = this.joined.size
      for (const tag of tags) {
        if (this.joined.has(tag) || this.isSpacedAfter(tag)) continue
        // The code jumps from one tag of a statement to another, so what comes before any of them may come before each.
        for (const each of [tag, ...(this.partners.get(tag) ?? []).flat()]) this.joined.add(each)
      }
    }
  }

  /** Whether the page changes if the line gains or loses all its indentation. */
  showsIndentation(lineStart: number): boolean {
    let start = lineStart
    while (start < this.file.text.length && BLANKS.includes(this.file.text[start])) start++
    if (this.byStart.get(start)?.opener === '<%_') return false
    return !this.hasSpaceBefore(lineStart) && !this.hasSpaceAfter(start)
  }

  hasSpaceBefore(offset: number, dropsBlanks = false): boolean {
    const { text } = this.file
    for (let end: number | undefined = offset; end !== undefined;) {
      const start = this.beforeBlanks(end)
      const tag = this.byEnd.get(start)
      const startsLine = start === 0 || /[\r\n]/.test(text[start - 1])
      if (start < end && !startsLine && !(dropsBlanks && end === offset) && tag?.closer !== '_%>') return true
      if (start === 0) return this.neighbours.startsSpaced
      if (tag) return !this.joined.has(tag)
      if (!startsLine) return isBlockTag(TAG_AT_END.exec(text.slice(Math.max(0, start - LOOK_BACK), start)))
      end = this.beforeTakenBreak(start - (text.startsWith('\r\n', start - 2) ? 2 : 1))
    }
    return true
  }

  private isSpacedAfter(tag: CodeTag): boolean {
    return tag.kind === 'value' ? this.neighbours.endsSpaced(tag) : this.hasSpaceBefore(tag.start, tag.opener === '<%_')
  }

  private hasSpaceAfter(offset: number): boolean {
    const html = this.document.html()
    let end = offset
    for (;;) {
      const tag = this.byStart.get(end)
      if (tag && (tag.kind === 'value' || this.partners.has(tag) || tag.closer === '_%>')) return false
      INVISIBLE.lastIndex = TAG_AT_START.lastIndex = end
      if (!tag && !INVISIBLE.test(html)) break
      end = tag?.end ?? INVISIBLE.lastIndex
    }
    if (/[\r\n]/.test(html[end] ?? '')) return this.beforeTakenBreak(end) === undefined
    return isBlockTag(TAG_AT_START.exec(html))
  }

  /** Where the output stands when the line break is taken out; `undefined` for one that is printed. */
  private beforeTakenBreak(lineEnd: number): number | undefined {
    const { text } = this.file
    if (this.document.language === 'gsp') {
      let first = lineEnd
      while (text[first - 1] === '\\') first--
      return (lineEnd - first) % 2 === 1 ? lineEnd - 1 : undefined
    }
    const end = this.beforeBlanks(lineEnd)
    const closer = this.byEnd.get(end)?.closer
    return closer === '_%>' || (closer === '-%>' && end === lineEnd) ? end : undefined
  }

  private beforeBlanks(offset: number): number {
    let start = offset
    while (start > 0 && BLANKS.includes(this.file.text[start - 1])) start--
    return start
  }
}

function isBlockTag(match: RegExpExecArray | null): boolean {
  return match !== null && BLOCK_ELEMENTS.has(match[1].toLowerCase()) && !match[0].includes('inline')
}
