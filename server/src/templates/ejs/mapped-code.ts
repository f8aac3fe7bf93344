import { countWhile } from '../../source/count-while'
import type { Span } from '../../source/source-file'

/** A stretch of generated code that was copied from the template. */
export interface Copy {
  readonly generatedStart: number
  readonly sourceStart: number
  readonly length: number
}

/** The text or the tag that a generated call of `__append` stands for. */
export interface Write extends Span {
  readonly isText: boolean
}

export interface Insertion {
  readonly offset: number
  readonly text: string
  /** At one offset these come first, that of the innermost node before the others. */
  readonly isClosing?: boolean
}

/** Generated JavaScript that knows where in the template its pieces came from. */
export class MappedCode {
  /**
   * @param copies in the order of the code
   * @param writes by the offset of their call
   */
  constructor(
    readonly text: string,
    private readonly copies: readonly Copy[],
    readonly writes: ReadonlyMap<number, Write>,
  ) {}

  /** For generated code, the end of the template's code before it. */
  sourceOffsetOf(offset: number): number {
    const copy = this.copyBefore(offset)
    return copy ? copy.sourceStart + Math.min(offset - copy.generatedStart, copy.length) : 0
  }

  isCopied(offset: number): boolean {
    const copy = this.copyBefore(offset)
    return copy !== undefined && offset < copy.generatedStart + copy.length
  }

  private copyBefore(offset: number): Copy | undefined {
    return this.copies[countWhile(this.copies, ({ generatedStart }) => generatedStart <= offset) - 1]
  }
}

/** Code with insertions, and the way from its offsets back to those of the code without. */
export function insertInto(
  text: string,
  insertions: readonly Insertion[],
): { text: string; originalOffsetOf(offset: number): number } {
  const closings = insertions.filter(({ isClosing }) => isClosing).reverse()
  const sorted = [...closings, ...insertions.filter(({ isClosing }) => !isClosing)].sort((a, b) => a.offset - b.offset)
  const pieces = sorted.map(({ offset, text: added }, index) => text.slice(sorted[index - 1]?.offset, offset) + added)
  let addedLength = 0
  const placed = sorted.map(({ offset, text: { length } }) => {
    addedLength += length
    return { offset, start: offset + addedLength - length, addedLength }
  })
  return {
    text: pieces.join('') + text.slice(sorted.at(-1)?.offset),
    originalOffsetOf(offset) {
      const last = placed[countWhile(placed, ({ start }) => start < offset) - 1]
      return last ? Math.max(last.offset, offset - last.addedLength) : offset
    },
  }
}
