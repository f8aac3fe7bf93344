import { parseGroovy, parseGsp, type ParseResult } from '../../groovy/syntax/parse'
import type { Call, Node } from '../../groovy/syntax/tree'
import { childrenOf, walk } from '../../groovy/syntax/walk'
import { nameOfCall } from '../../groovy/types/literals'
import { countWhile } from '../../source/count-while'
import { lazy } from '../../source/lazy'
import { SCRIPT_NAME } from '../../source/script-name'
import type { SourceFile, Span } from '../../source/source-file'
import { parseEjsAsGroovy, type EjsTree } from '../ejs/ejs-tree'
import { maskCode, withoutHoles } from '../html/masking'
import { findFileReferences, type FileReferences } from './file-references'
import type { CodeLanguage, CodeRole } from './roles'

const PARSERS = { ejs: parseEjsAsGroovy, gsp: parseGsp, groovy: parseGroovy, markup: parseGroovy }

/** One version of a file of code, and all that can be said of it without the other files. */
export class CodeDocument {
  /** EJS is read into Groovy's tree too, so that every feature is written once. */
  readonly parsed: ParseResult & Partial<EjsTree>
  readonly fileReferences: () => FileReferences = lazy(() => findFileReferences(this))
  /** Of GSP and EJS, with the code masked. The backslash of an escaped `$` is never written, so it is masked too. */
  readonly html: () => string = lazy(() => {
    const html = maskCode(this.file.text, this.textSpans)
    return this.language === 'gsp' ? html.replaceAll('\\$', ' $') : html
  })
  private readonly parents = lazy(() => {
    const parents = new Map<Node, Node>()
    walk(this.parsed.program, (node) => childrenOf(node).forEach((child) => parents.set(child, node)))
    return parents
  })
  private readonly writtenTexts = lazy(() => {
    const spans: Span[] = []
    walk(this.parsed.program, (node) => {
      if (node.kind === 'write') spans.push(...node.value.parts.filter(({ kind }) => kind === 'string'))
    })
    spans.sort((a, b) => a.start - b.start)
    return withoutHoles(spans, this.parsed.program.comments)
  })

  constructor(
    readonly file: SourceFile,
    readonly role: CodeRole,
    readonly name: string,
    readonly language: CodeLanguage,
  ) {
    this.parsed = PARSERS[language](file)
  }

  get isTemplate(): boolean {
    return this.language !== 'groovy'
  }

  /** Whether it is text with tags of code in it. */
  get hasTags(): boolean {
    return this.language === 'gsp' || this.language === 'ejs'
  }

  /** The calls without a receiver that are statements of the file itself. */
  get topLevelCalls(): Call[] {
    return callsAmong(this.parsed.program.statements)
  }

  get isBuildScript(): boolean {
    const declaresBuilds = (call: Call): boolean => /^(?:allBuilds|build|abstractBuild)$/.test(nameOfCall(call) ?? '')
    return this.role === 'loose' && (this.name === SCRIPT_NAME || this.topLevelCalls.some(declaresBuilds))
  }

  /** What stands between the tags of GSP and EJS. */
  get textSpans(): readonly Span[] {
    return this.parsed.textSpans ?? this.writtenTexts()
  }

  /** Whether all of the span, or a cursor, stands between the tags. */
  isText({ start, end }: Span): boolean {
    const { textSpans } = this
    return end <= textSpans[countWhile(textSpans, (text) => text.start <= start) - 1]?.end
  }

  withFile(file: SourceFile): CodeDocument {
    return new CodeDocument(file, this.role, this.name, this.language)
  }

  parentOf(node: Node): Node | undefined {
    return this.parents().get(node)
  }

  /** Whether a member or an element of its value is asked for. */
  isDereferenced(node: Node): boolean {
    const parent = this.parentOf(node)
    return parent !== undefined && parent.kind !== 'assignment' && 'target' in parent && parent.target === node
  }

  /** Innermost first. */
  nodesAt(offset: number): Node[] {
    const nodes: Node[] = []
    for (let node: Node | undefined = this.parsed.program; node;) {
      nodes.unshift(node)
      node = childrenOf(node).findLast(({ start, end }) => start <= offset && offset <= end)
    }
    return nodes
  }
}

export function callsAmong(statements: readonly Node[]): Call[] {
  return statements.flatMap((node) =>
    node.kind === 'expression' && node.expression.kind === 'call' && !node.expression.target ? [node.expression] : [],
  )
}

/** The statements of the block that a call ends in. */
export function blockOf({ args }: Call): readonly Node[] {
  const last = args.at(-1)
  return last?.kind === 'closure' ? last.statements : []
}
