import type { TypedProgram } from '../../groovy/types/typed-program'
import type { Note, Severity } from '../../source/problem'
import type { Span } from '../../source/source-file'
import type { Fix } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { Site } from '../model/site'

export interface Details {
  /** What could have been meant in place of the span, nearest first. */
  readonly near?: readonly string[]
  /** Where the same name stands again and has to change with it, as in a closing tag. */
  readonly twin?: Span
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
