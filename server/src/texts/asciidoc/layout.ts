/** Finds Asciidoctor's blocks among the lines of a text and its includes. */
import type { Block, Node } from './asciidoctor'
import type { AssembledLine, Assembly } from './assembly'
import type { OuterBlock } from './landmarks'

export interface CodeBlock {
  readonly language: string | undefined
  /** Whether it has the option `untested`. */
  readonly isUntested: boolean
  /** Without the blank ones. */
  readonly lines: readonly AssembledLine[]
}

const FRAMES = new Set(['document', 'preamble', 'section'])

export function isOuterBlock(node: Node): boolean {
  return node.isBlock() && !FRAMES.has(node.getNodeName()) && FRAMES.has(node.getParent()?.getNodeName() ?? '')
}

export class Layout {
  readonly lines: readonly AssembledLine[]
  private readonly indexes: ReadonlyMap<AssembledLine | undefined, number>

  constructor(private readonly assembly: Assembly) {
    this.lines = assembly.allLines()
    this.indexes = new Map(this.lines.map((line, index) => [line, index]))
  }

  startOf(block: Block | undefined): number {
    const cursor = block?.getSourceLocation()
    return (cursor && this.indexes.get(this.assembly.lineAt(cursor))) ?? 0
  }

  /** Each starts with the title and the attributes above it. */
  outerBlocks(converted: ReadonlyMap<Block, string>): OuterBlock[] {
    const starts = Array.from(converted.keys(), (block) => {
      let start = this.startOf(block)
      while (/^(?:\.[^\s.]|\[.*\]$)/.test(this.lines[start - 1]?.text ?? '')) start--
      return start
    })
    return Array.from(converted.values(), (html, index) => {
      const start = starts[index]
      const end = Math.max(start + 1, starts[index + 1] ?? Infinity)
      return { html, start, end: Math.min(end, this.lines.length) }
    })
  }

  /** @param listings in the order of the text, each with the outer block that it is, or is in */
  codeBlocks(listings: ReadonlyMap<Block, Block | undefined>): CodeBlock[] {
    let next = 0
    return Array.from(listings, ([block, outer]) => {
      next = Math.max(next, this.startOf(outer))
      const lines = block.getSourceLines().flatMap((text) => {
        const index = text.trim() === '' ? -1 : this.indexOf(text, next)
        if (index < 0) return []
        next = index + 1
        return this.lines[index]
      })
      return { language: block.getAttribute('language'), isUntested: block.isOption('untested'), lines }
    })
  }

  /** Indentation and tabs may have changed, and an escaped directive has lost its backslash. */
  private indexOf(text: string, from: number): number {
    const essenceOf = (line: string): string => line.replace(/^\\|\s/g, '')
    const essence = essenceOf(text)
    for (let index = from; index < this.lines.length; index++) {
      if (essenceOf(this.lines[index].text) === essence) return index
    }
    return -1
  }
}
