import type { Severity } from '../../source/problem'

/** A row of the site's view. */
export interface SiteItem {
  /** Tells it from its siblings, and asks for its children. */
  readonly key: string
  readonly kind: 'folder' | 'group' | 'page' | 'draft' | 'file' | 'problem' | 'note'
  readonly label: string
  readonly description?: string
  readonly tooltip?: string
  readonly hasChildren: boolean
  /** The worst of its problems, and of those below it. */
  readonly severity?: Severity
  /** What it opens. The path is absolute, and line and column count from 1. */
  readonly source?: { readonly path: string; readonly line?: number; readonly column?: number }
  /** Of a page. */
  readonly target?: string
}
