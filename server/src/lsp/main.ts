import { createConnection } from 'vscode-languageserver/node'
import { build } from './features/build'
import { init } from './features/init'
import { syntaxErrors } from './features/syntax-errors'
import { workspaceRequests } from './features/workspace-requests'
import { serve } from './lifecycle'
import { preview } from './preview/preview'
import type { Feature } from './server'

/** Of two that report the same problem, the earlier one is shown. */
const FEATURES: readonly Feature[] = [
  workspaceRequests,
  syntaxErrors,
  init,
  preview,
  // What a build found is the oldest news, so it stays last.
  build,
]

serve(createConnection(), FEATURES)
