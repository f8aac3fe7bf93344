/**
 * Indentation is nothing to a browser, since a line break comes before it. That is not so in the first line of a part,
 * or where `-%>`, `_%>` or a backslash has taken the break out: there it may be all that keeps two words apart.
 */
import type { SourceFile } from '../../../source/source-file'
import type { CodeTag } from '../code/tokens'
import { BLOCK_ELEMENTS } from './elements'

const BLANKS = ' \t'
const TAG_AT_START = /<\/?(!?[a-z\d]+)/iy
const TAG_AT_END = /<\/?(!?[a-z\d]+)[^<>]*>$/i
const LOOK_BACK = 200

export class Joints {
  private readonly byStart: ReadonlyMap<number, CodeTag>
  private readonly byEnd: ReadonlyMap<number, CodeTag>
  /** The statements that a tag is a part of. */
  private readonly partners = new Map<CodeTag, (readonly CodeTag[])[]>()
  /** The tags after which the page may end in something other than white space. */
  private readonly joined = new Set<CodeTag>()

  /**
   * @param statements the tags of each statement that is spread over several, such as an `if` with its `else`
   * @param startsSpaced whether white space comes before the template itself
   */
  constructor(
    private readonly file: SourceFile,
    tags: readonly CodeTag[],
    statements: readonly (readonly CodeTag[])[],
    private readonly language: 'gsp' | 'ejs',
    private readonly startsSpaced: boolean,
  ) {
    this.byStart = new Map(tags.map((tag) => [tag.start, tag]))
    this.byEnd = new Map(tags.map((tag) => [tag.end, tag]))
    for (const own of statements)
      for (const tag of own) this.partners.set(tag, [...(this.partners.get(tag) ?? []), own])
    for (let known = -1; known < this.joined.size;) {
      known = this.joined.size
      for (const tag of tags) {
        if (this.joined.has(tag) || (tag.kind !== 'value' && this.hasSpaceBefore(tag.start, tag.opener === '<%_')))
          continue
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
    const start = this.beforeBlanks(offset)
    const tag = this.byEnd.get(start)
    const startsLine = start === 0 || /[\r\n]/.test(text[start - 1])
    if (start < offset && !startsLine && !dropsBlanks && tag?.closer !== '_%>') return true
    if (start === 0) return this.startsSpaced
    if (tag) return !this.joined.has(tag)
    if (!startsLine) return isBlockTag(TAG_AT_END.exec(text.slice(Math.max(0, start - LOOK_BACK), start)))
    const lineEnd = start - (text.startsWith('\r\n', start - 2) ? 2 : 1)
    const before = this.beforeTakenBreak(lineEnd)
    return before === undefined || this.hasSpaceBefore(before)
  }

  private hasSpaceAfter(offset: number): boolean {
    const { text } = this.file
    let end = offset
    for (let tag = this.byStart.get(end); tag; tag = this.byStart.get(end)) {
      if (tag.kind === 'value' || this.partners.has(tag) || tag.closer === '_%>') return false
      end = tag.end
    }
    if (/[\r\n]/.test(text[end] ?? '')) return this.beforeTakenBreak(end) === undefined
    TAG_AT_START.lastIndex = end
    return isBlockTag(TAG_AT_START.exec(text))
  }

  /** Where the output stands when the line break is taken out; `undefined` for one that is printed. */
  private beforeTakenBreak(lineEnd: number): number | undefined {
    const { text } = this.file
    if (this.language === 'gsp') {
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
  return match !== null && BLOCK_ELEMENTS.has(match[1].toLowerCase())
}
