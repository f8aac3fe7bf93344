import { lazy } from '../../source/lazy'
import { resolvePath } from '../../source/paths'
import { errorAt, warningAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { Body } from '../body'
import type { FrontMatter } from '../front-matter/front-matter'
import { asciidoctor, type Block, type LogMessage, type Node } from './asciidoctor'
import { Assembly, type AssembledLine, type Inclusion } from './assembly'
import { contentsOf } from './html-contents'
import { includeFoldersOf } from './include-paths'
import { landmarksOf } from './landmarks'
import { isOuterBlock, Layout, type CodeBlock } from './layout'
import { placeOfLine } from './lines'
import { CLOCK_ATTRIBUTES, loadDocument } from './load'
import type { AsciiDocSettings } from './settings'

export interface AsciiDocBody extends Body {
  /** While one of them is an error, something is missing from the HTML. */
  readonly problems: readonly Problem[]
  /** The absolute paths that were read, or looked for. The body is good until one of them changes. */
  readonly includedPaths: readonly string[]
  readonly inclusions: readonly Inclusion[]
  codeBlocks(): readonly CodeBlock[]
}

const REPORTED_SEVERITIES = new Set(['WARN', 'ERROR', 'FATAL'])

/** @param block the text's `---` block */
export function convertAsciiDoc(file: SourceFile, block: FrontMatter, settings: AsciiDocSettings): AsciiDocBody {
  return new Conversion(new Assembly(file, block.bodyStart, settings)).run(block)
}

/** Stands between Asciidoctor and its HTML converter, to see which block gives which HTML and which warning. */
class Conversion {
  private readonly converter = asciidoctor().Html5Converter.create()
  private readonly logger = asciidoctor().MemoryLogger.create()
  private readonly layout = lazy(() => new Layout(this.assembly))
  private readonly outerBlocks = new Map<Block, string>()
  private readonly listings = new Map<Block, Block | undefined>()
  private current: Block | undefined
  private reportedCount = 0

  constructor(private readonly assembly: Assembly) {}

  run(block: FrontMatter): AsciiDocBody {
    const { assembly, layout } = this
    const html = this.attempt(() => {
      asciidoctor().LoggerManager.setLogger(this.logger)
      const converter = { convert: this.convert.bind(this) }
      return loadDocument(assembly, block, { sourcemap: true, converter }).convert()
    })
    this.reportWarnings()
    this.warnOfClock(html)
    return {
      ...contentsOf(html),
      html,
      problems: assembly.problems,
      includedPaths: [...assembly.paths],
      inclusions: assembly.inclusions,
      landmarks: lazy(() => landmarksOf(html, layout().outerBlocks(this.outerBlocks), layout().lines)),
      codeBlocks: () => layout().codeBlocks(this.listings),
    }
  }

  private attempt(convert: () => string): string {
    try {
      const html = convert()
      return typeof html !== 'string' || html === '' ? '' : `${html}\n`
    } catch (error) {
      const reason = error instanceof Error ? error.message.replace(/^asciidoctor: FAILED: .*? - /, '') : String(error)
      this.report(errorAt, 'asciidoc', sentenceOf(`Asciidoctor cannot convert this text: ${reason}`))
      return ''
    }
  }

  private convert(node: Node, transform?: string, options?: unknown): string {
    const name = node.getNodeName()
    const isOuter = !this.current && isOuterBlock(node)
    if (isOuter) {
      this.reportWarnings()
      this.current = node as Block
    }
    if (name === 'listing') this.listings.set(node as Block, this.current)
    if (name.endsWith('image')) node.$read_contents = (target) => this.readImage(node, target)
    const html = this.converter.convert(node, transform, options)
    if (isOuter) {
      this.reportWarnings()
      this.outerBlocks.set(node as Block, html)
      this.current = undefined
    }
    return html
  }

  /** An image's address is one of the built site, so it is also looked for among the assets. */
  private readImage(node: Node, target: string): string {
    const { file: text, settings } = this.assembly
    const folders = [...includeFoldersOf(text.path, settings.root), resolvePath(settings.root, 'assets')]
    const path = [node.getDocument().getAttribute('imagesdir'), target].filter(Boolean).join('/')
    const { file, fault } = this.assembly.resolve(path.replace(/^\/+/, ''), folders)
    if (fault) this.report(errorAt, fault.code, fault.message, target)
    return file?.text.trim() ?? ''
  }

  private reportWarnings(): void {
    const messages = this.logger.getMessages()
    for (const message of messages.slice(this.reportedCount)) this.reportWarning(message)
    this.reportedCount = messages.length
  }

  private reportWarning(message: LogMessage): void {
    if (!REPORTED_SEVERITIES.has(message.getSeverity())) return
    const text = message.getText()
    const cursor = message.getSourceLocation()
    const problemAt = text.startsWith('include dropped') ? errorAt : warningAt
    if (cursor) this.reportOn(this.assembly.lineAt(cursor), problemAt, 'asciidoc', sentenceOf(text))
    else this.report(problemAt, 'asciidoc', sentenceOf(text), /: ([^\s;]+)/.exec(text)?.[1])
  }

  private warnOfClock(html: string): void {
    for (const reference of CLOCK_ATTRIBUTES.map((name) => `{${name}}`)) {
      if (!html.includes(reference) || !html.replace(/<(pre|code)\b.*?<\/\1>/gs, '').includes(reference)) continue
      const message = `${reference} is not set, since a page must not depend on the clock. Set it in the header or the build.`
      this.report(warningAt, 'unknown-attribute', message, reference)
    }
  }

  /** At the first line from the current block on that has `quoted`, or else at that block. */
  private report(problemAt: typeof errorAt, code: string, message: string, quoted = ''): void {
    const rest = this.layout().lines.slice(this.layout().startOf(this.current))
    const lineWith = (text: string): AssembledLine | undefined => rest.find((line) => line.text.includes(text))
    this.reportOn(lineWith(`{${quoted}}`) ?? lineWith(quoted) ?? rest[0], problemAt, code, message)
  }

  private reportOn(line: AssembledLine | undefined, problemAt: typeof errorAt, code: string, message: string): void {
    this.assembly.report(line, problemAt(line ? placeOfLine(line) : this.assembly.file.at(), code, message))
  }
}

function sentenceOf(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1).replace(/\.$/, '')}.`
}
