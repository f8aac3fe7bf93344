import type { TypedProgram } from '../../groovy/types/typed-program'
import type { Note, Problem, Severity } from '../../source/problem'
import type { Place, Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { Site } from '../site'

export interface Edit {
  readonly place: Place
  readonly text: string
}

export interface Change {
  readonly edits: readonly Edit[]
  readonly creates?: { readonly path: string; readonly text: string }
  readonly moves?: { readonly from: string; readonly to: string }
}

export interface Fix extends Change {
  readonly title: string
}

export interface Finding extends Problem {
  readonly fixes?: readonly Fix[]
}

export interface Details {
  /** What could have been meant in place of the span, nearest first. */
  readonly near?: readonly string[]
  readonly fixes?: readonly Fix[]
  readonly notes?: readonly Note[]
  /** These two replace the check's own. */
  readonly code?: string
  readonly severity?: Severity
}

export interface Context<D extends Document = Document> {
  readonly site: Site
  readonly document: D
  report(span: Span, message: string, details?: Details): void
}

export interface CodeContext extends Context<CodeDocument> {
  readonly typed: TypedProgram
}

export interface Check<C = CodeContext> {
  readonly code: string
  readonly severity: Severity
  run(context: C): void
}
