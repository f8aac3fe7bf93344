/** How deep the lines of a template's text stand in its elements and in the blocks of its code. */
import type { SourceFile, Span } from '../../../source/source-file'
import { byStart, type CodeTag, type Outline } from '../code/tokens'
import { blocksOf } from './blocks'
import { endsAt, INLINE_ELEMENTS, VERBATIM_ELEMENTS, VOID_ELEMENTS } from './elements'
import type { HtmlMark } from './html-marks'

/** How many open elements an end tag passes on its way to its own. Browsers nest no deeper. */
const MAX_UNCLOSED = 512

/** The content of an element or a block. Whether it counts as a level may only show at its end. */
interface Level {
  readonly parent: Level | undefined
  /** On which it was opened. */
  readonly line: number
  counts: boolean
  depth: number
}

/** The open elements are a chain that is never changed, so each branch of an `if` can start from the same one. */
interface Element {
  readonly name: string
  readonly outer: Element | undefined
  readonly level: Level
  readonly block: Block | undefined
  readonly isVerbatim: boolean
  /** A block has opened it and left it open. */
  readonly isHandedOn: boolean
}

interface Block {
  readonly outer: Block | undefined
  readonly level: Level
  readonly before: Element | undefined
  /** What the earlier branches of its statement have left open. */
  readonly outcomes: readonly (Element | undefined)[]
  hasEnded?: boolean
}

export interface Nesting {
  /** By line, counted from 1. */
  readonly depths: readonly number[]
  /** The content of the elements whose white space shows. */
  readonly verbatim: readonly Span[]
}

export interface NestingInput {
  readonly file: SourceFile
  readonly marks: readonly HtmlMark[]
  readonly tags: readonly CodeTag[]
  readonly outline: Outline
  showsSpace(name: string, attributes: ReadonlyMap<string, string>): boolean
}

export function nestingOf(input: NestingInput): Nesting {
  return new NestingReader(input).read()
}

class NestingReader {
  private readonly levels: Level[] = [{ parent: undefined, line: 0, counts: false, depth: 0 }]
  private readonly lines: Level[] = []
  private readonly verbatim: { start: number; end: number }[] = []
  /** The elements of which the file leaves out an end tag. Only those can end at another start tag. */
  private readonly unclosed = new Map<string, number>()
  private element: Element | undefined
  private block: Block | undefined
  /** Where the closers end with which the line in hand starts, and the line on which the first of them was opened. */
  private lead: { end: number; line?: number } = { end: 0 }

  constructor(private readonly input: NestingInput) {
    for (const { kind, name } of input.marks) {
      if (kind !== 'opened') this.unclosed.set(name, (this.unclosed.get(name) ?? 0) + (kind === 'start' ? 1 : -1))
    }
  }

  read(): Nesting {
    const { file, marks, tags } = this.input
    for (const mark of [...marks, ...tags].sort(byStart)) {
      this.advanceTo(mark.start)
      const wasVerbatim = this.element?.isVerbatim
      if (mark.kind === 'start') this.start(mark)
      else if (mark.kind === 'opened') this.enter(mark)
      else if (mark.kind === 'end') this.end(mark)
      else if (mark.kind === 'statements') this.run(mark)
      if (!wasVerbatim && this.element?.isVerbatim) this.verbatim.push({ start: mark.end, end: file.text.length })
      if (wasVerbatim && !this.element?.isVerbatim) this.verbatim[this.verbatim.length - 1].end = mark.start
    }
    this.advanceTo(file.text.length)
    for (const level of this.levels) level.depth = (level.parent?.depth ?? 0) + Number(level.counts)
    return { depths: [0, ...this.lines.map(({ depth }) => depth)], verbatim: this.verbatim }
  }

  /** An element that a block closes counts until that block ends. */
  private get level(): Level {
    const { element, block } = this
    return (element && element.block === block ? element.level : block?.level) ?? this.levels[0]
  }

  private advanceTo(offset: number): void {
    const { file } = this.input
    const { line } = file.lineAndColumn(offset)
    if (line === this.lines.length) return
    while (this.lines.length < line) this.lines.push(this.level)
    this.lead = { end: file.lineSpan(line).start }
  }

  private newLevel(counts: boolean, line = this.lines.length): Level {
    const level = { parent: this.level, line, counts, depth: 0 }
    this.levels.push(level)
    return level
  }

  private open(name: string, level: Level, { isVerbatim = false, isHandedOn = false } = {}): void {
    const { element: outer, block } = this
    this.element = { name, outer, level, block, isVerbatim: isVerbatim || outer?.isVerbatim === true, isHandedOn }
  }

  /** A line that starts with closers lines up with the line of their openers. */
  private lineUp(closer: Span, closed: Level): void {
    const { end, line = closed.line } = this.lead
    if (line !== closed.line || !this.isBlank(end, closer.start)) return
    this.lines[this.lines.length - 1] = closed.parent ?? closed
    this.lead = { end: closer.end, line }
  }

  private isBlank(start: number, end: number): boolean {
    const blanks = /[ \t]*/y
    blanks.lastIndex = start
    return blanks.test(this.input.file.text) && blanks.lastIndex >= end
  }

  private start({ name, start }: HtmlMark): void {
    while (this.element && endsAt(this.element.name, name) && (this.unclosed.get(this.element.name) ?? 0) > 0) {
      this.element = this.element.outer
      if (this.isBlank(this.lead.end, start)) this.lines[this.lines.length - 1] = this.level
    }
    this.open(name, this.newLevel(true))
  }

  /** The level of the attributes gives way to that of the content. */
  private enter(mark: HtmlMark & { kind: 'opened' }): void {
    const { name, isEmpty, attributes, end } = mark
    const line = this.close(mark)?.level.line
    if (VOID_ELEMENTS.has(name) || (isEmpty && !VERBATIM_ELEMENTS.has(name))) return
    const isInRunningText = INLINE_ELEMENTS.has(name) && /^[ \t]*(?!<[^%]|<%[^=-])\S/.test(this.textFrom(end))
    const isVerbatim = VERBATIM_ELEMENTS.has(name) || this.input.showsSpace(name, attributes)
    this.open(name, this.newLevel(name !== 'html' && !isInRunningText, line), { isVerbatim })
  }

  private textFrom(offset: number): string {
    return this.input.file.text.slice(offset, offset + 20)
  }

  private end(mark: HtmlMark): void {
    // Another file has opened it.
    if (!this.close(mark) && VERBATIM_ELEMENTS.has(mark.name)) this.verbatim.unshift({ start: 0, end: mark.start })
  }

  private close(mark: HtmlMark): Element | undefined {
    let closed = this.element
    for (let steps = 0; closed && closed.name !== mark.name && steps < MAX_UNCLOSED; steps++) closed = closed.outer
    if (closed?.name !== mark.name) return undefined
    this.element = closed.outer
    if (closed.block !== this.block) return closed
    const standsApart = closed.isHandedOn || this.isBlank(this.input.file.lineAround(mark.start).start, mark.start)
    closed.level.counts ||= standsApart && closed.name !== 'html'
    this.lineUp(mark, closed.level)
    return closed
  }

  private run(tag: CodeTag): void {
    const { closed, opened, isBranch } = blocksOf(tag, this.input.outline)
    let last: Block | undefined
    let outcomes: Block['outcomes'] = []
    for (let count = 1; count <= closed && this.block; count++) {
      last = this.block
      last.hasEnded = true
      this.block = last.outer
      outcomes = [...last.outcomes, this.element]
      if (count < closed || !isBranch) this.handOn(last, outcomes)
      else this.element = last.before
    }
    if (last) this.lineUp(tag, last.level)
    for (let count = 0; count < opened; count++) {
      const earlier = isBranch && count === 0 ? outcomes : []
      this.block = { level: this.newLevel(true), outer: this.block, before: this.element, outcomes: earlier }
    }
  }

  /** Goes on with what one of the branches has left open. Such an element is a level only if its end tag follows. */
  private handOn({ before }: Block, outcomes: Block['outcomes']): void {
    const changed = outcomes.filter((outcome) => outcome !== before)
    const leftOpen: Element[] = []
    this.element = changed.length === 0 ? before : (changed.find((outcome) => outcome?.isVerbatim) ?? changed.at(-1))
    for (; this.element?.block?.hasEnded; this.element = this.element.outer) leftOpen.unshift(this.element)
    for (const { name, isVerbatim } of leftOpen) this.open(name, this.newLevel(false), { isVerbatim, isHandedOn: true })
  }
}
