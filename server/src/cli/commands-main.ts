/** The bundle of all commands but `build`. Only the code of the one that runs is started. */
import type { Runner } from './command'
import { main } from './main'

const RUNNERS: Readonly<Record<string, () => Promise<Runner>>> = {
  init: () => import('./init'),
  check: () => import('./check'),
  format: () => import('./format'),
  test: () => import('./test'),
  watch: () => import('./watch'),
  serve: () => import('./serve'),
  lsp: () => import('./lsp'),
}

void main(({ name }) => RUNNERS[name]())
