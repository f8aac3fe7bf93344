/** Carries out the includes of one text for Asciidoctor, and remembers where each line came from. */
import { posix } from 'node:path'
import { limitOn } from '../../source/limits'
import { extensionOf, parentOf, pathBelow } from '../../source/paths'
import { errorAt, type Note, type Problem } from '../../source/problem'
import type { Place, SourceFile } from '../../source/source-file'
import type { Cursor, Reader } from './asciidoctor'
import { includeOn } from './include-directives'
import { includeFoldersOf, resolveInclude, type Resolution } from './include-paths'
import { linesOf, placeOfLine, type SourceLine } from './lines'
import { selectLines, type IncludeOptions } from './selection'
import type { AsciiDocSettings } from './settings'

/** What one `include::` brought in. */
export interface Inclusion {
  /** In the text, or in a file that it includes. */
  readonly directive: AssembledLine
  readonly file: SourceFile
  readonly lines: readonly SourceLine[]
}

export interface AssembledLine extends SourceLine {
  /** `undefined` for a line of the text itself. */
  readonly inclusion?: Inclusion
}

const MAX_INCLUSIONS = 10_000

export class Assembly {
  readonly problems: Problem[] = []
  readonly inclusions: Inclusion[] = []
  /** Absolute. Those that were looked for in vain are among them. */
  readonly paths = new Set<string>()
  readonly ownLines: readonly AssembledLine[]
  /** By the file name that Asciidoctor was given. It is new for each include, since each has its own line numbers. */
  private readonly linesByName = new Map<string, readonly AssembledLine[]>()
  private readonly expansions = new Map<AssembledLine, readonly AssembledLine[]>()

  constructor(
    readonly file: SourceFile,
    bodyStart: number,
    readonly settings: AsciiDocSettings,
  ) {
    this.ownLines = linesOf(file, bodyStart)
  }

  /** Asciidoctor calls it with the reader just behind the directive. */
  include(reader: Reader, target: string, options: IncludeOptions): void {
    const directive = this.lineAt(reader.getCursor(), -1)
    if (!directive) return
    const typed = includeOn(directive)
    const targetPlace = typed ? directive.file.at(typed.targetSpan) : placeOfLine(directive)
    const { root } = this.settings
    const { file, fault } = this.resolve(target, includeFoldersOf(directive.file.path, root))
    if (!file) {
      const isExcused = 'optional-option' in options && fault.code.startsWith('unknown-')
      if (!isExcused) this.report(directive, errorAt(targetPlace, fault.code, fault.message))
      return
    }
    const shownPath = pathBelow(root, file.path) ?? target
    const { lines, isWholeFile, faults } = selectLines(file, options, shownPath)
    for (const { code, message, tag } of faults) {
      const span = typed?.tags.find(({ name }) => name === tag)?.span
      this.report(directive, errorAt(span ? directive.file.at(span) : placeOfLine(directive), code, message))
    }
    if (this.isEndless(directive, lines)) {
      const message = `'${shownPath}' is included without end: what it brings in leads back to this line.`
      return this.report(directive, errorAt(targetPlace, 'recursive-include', message))
    }
    this.push(reader, { directive, file, lines }, isWholeFile ? options : { ...options, 'partial-option': '' })
  }

  resolve(target: string, folders: readonly string[]): Resolution {
    const resolution = resolveInclude(target, folders, this.settings)
    for (const path of resolution.tried) this.paths.add(path)
    return resolution
  }

  /** `undefined` only for an empty text. */
  lineAt(cursor: Cursor, shift = 0): AssembledLine | undefined {
    const lines = this.linesByName.get(cursor.getFile() ?? '') ?? this.ownLines
    return lines[Math.max(0, Math.min(lines.length, cursor.getLineNumber() + shift) - 1)]
  }

  /** The text's lines, each `include::` followed by those that it brought in. */
  allLines(): AssembledLine[] {
    const expand = (line: AssembledLine): AssembledLine[] => [
      line,
      ...(this.expansions.get(line) ?? []).flatMap(expand),
    ]
    return this.ownLines.flatMap(expand)
  }

  /** @param line the one that the problem is on */
  report(line: AssembledLine | undefined, problem: Problem): void {
    const notes = directivesAbove(line).map((place): Note => ({ message: 'included at', place }))
    this.problems.push(notes.length === 0 ? problem : { ...problem, notes })
  }

  private push(reader: Reader, inclusion: Inclusion, options: IncludeOptions): void {
    const { directive, file } = inclusion
    const lines = inclusion.lines.map((line) => ({ ...line, inclusion }))
    const name = `include-${this.inclusions.push(inclusion)}${extensionOf(file.path)}`
    this.linesByName.set(name, lines)
    this.expansions.set(directive, lines)
    // By this path Asciidoctor sees that an `xref` to the file stays inside the page.
    const path = posix.relative(`/${parentOf(this.file.path)}`, `/${file.path}`)
    const texts = lines.map(({ text }) => text)
    if (texts.length > 0) reader.pushInclude(texts, name, path, 1, options)
  }

  private isEndless(directive: AssembledLine, lines: readonly SourceLine[]): boolean {
    const route = [placeOfLine(directive), ...directivesAbove(directive)]
    const leadsBack = lines.some(({ file, start }) =>
      route.some((place) => place.file.path === file.path && place.span.start === start),
    )
    return leadsBack || route.length > limitOn('limits.partNesting') || this.inclusions.length >= MAX_INCLUSIONS
  }
}

/** The includes through which a line came into the text, innermost first. */
export function directivesAbove(line: AssembledLine | undefined): Place[] {
  const directive = line?.inclusion?.directive
  return directive ? [placeOfLine(directive), ...directivesAbove(directive)] : []
}
