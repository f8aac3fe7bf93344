/** The door to formatting. It only changes spaces and tabs, and only once it has seen that nothing else changes. */
import { errorAt, type Problem } from '../../source/problem'
import { SourceFile, type Span } from '../../source/source-file'
import type { Edit } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import type { Gap } from './code/spacing'
import { gapsOfGroovy, gapsOfTemplate } from './gaps'
import { differenceOf } from './self-check'
import { SiteSurroundings } from './surroundings'
import { layoutOf } from './text/layout'

/** `refusal` says why the file stays as it is. */
export type Formatted = { readonly edits: readonly Edit[]; readonly text: string } | { readonly refusal: Problem }

export class Formatter {
  private readonly surroundings: SiteSurroundings

  constructor(site: Site) {
    this.surroundings = new SiteSurroundings(site)
  }

  /**
   * @param unit one level of indentation
   * @param selection only its lines change
   */
  format(document: CodeDocument, unit: string, selection?: Span): Formatted {
    const { file, parsed } = document
    if (parsed.problems.length > 0) return { refusal: parsed.problems[0] }
    if (this.surroundings.isQuoted(document)) return { edits: [], text: file.text }
    const layout = document.hasTags ? layoutOf(document, this.surroundings.of(document)) : undefined
    const wanted = layout ? gapsOfTemplate(document, layout, unit) : gapsOfGroovy(document, unit)
    const { start, end } = selection ? linesOf(file, selection) : { start: 0, end: file.text.length }
    const gaps = wanted.filter((gap) => gap.start >= start && gap.end <= end && gap.text !== file.textOf(gap))
    if (gaps.length === 0) return { edits: [], text: file.text }

    const formatted = document.withFile(new SourceFile(file.path, withGaps(file.text, gaps)))
    const difference =
      formatted.parsed.problems.length > 0
        ? 'its syntax'
        : differenceOf(
            { document, layout },
            { document: formatted, layout: layout && layoutOf(formatted, this.surroundings.of(document, formatted)) },
          )
    if (difference === undefined) {
      return { edits: gaps.map((gap) => ({ place: file.at(gap), text: gap.text })), text: formatted.file.text }
    }
    const message = `Formatting would change ${difference}. A comment 'ssg-format off' leaves a stretch out.`
    return { refusal: errorAt(file.at(), 'unsafe-format', message) }
  }
}

/** A selection that ends at the start of a line does not take that line. */
function linesOf(file: SourceFile, { start, end }: Span): Span {
  const last = end > start && file.lineAround(end).start === end ? end - 1 : end
  return { start: file.lineAround(start).start, end: file.lineAround(last).end }
}

function withGaps(text: string, gaps: readonly Gap[]): string {
  const pieces = gaps.map((gap, index) => text.slice(gaps[index - 1]?.end ?? 0, gap.start) + gap.text)
  return pieces.join('') + text.slice(gaps.at(-1)?.end)
}
