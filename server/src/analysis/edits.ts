import type { Problem } from '../source/problem'
import type { Place } from '../source/source-file'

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
