import { createConnection } from 'vscode-languageserver/node'
import { build } from './features/build'
import { codeActions } from './features/code-actions'
import { codeLens } from './features/code-lens'
import { completion } from './features/completion'
import { embeddedDiagnostics } from './features/embedded-diagnostics'
import { embedding } from './features/embedding'
import { formatting } from './features/formatting'
import { hover } from './features/hover'
import { htmlEditing } from './features/html-editing'
import { init } from './features/init'
import { liveValues } from './features/live-values'
import { navigation } from './features/navigation'
import { newText } from './features/new-text'
import { preview } from './features/preview'
import { rename } from './features/rename'
import { renderDiagnostics } from './features/render-diagnostics'
import { semanticTokens } from './features/semantic-tokens'
import { signatureHelp } from './features/signature-help'
import { siteView } from './features/site-view'
import { staticDiagnostics } from './features/static-diagnostics'
import { structure } from './features/structure'
import { tests } from './features/tests'
import { workspaceRequests } from './features/workspace-requests'
import { serve } from './lifecycle'
import type { Feature } from './server'

/** Of two that report the same problem, the earlier one is shown. */
const FEATURES: readonly Feature[] = [
  workspaceRequests,
  staticDiagnostics,
  renderDiagnostics,
  embeddedDiagnostics,
  completion,
  htmlEditing,
  signatureHelp,
  hover,
  navigation,
  rename,
  codeActions,
  formatting,
  structure,
  semanticTokens,
  codeLens,
  newText,
  embedding,
  tests,
  init,
  preview,
  liveValues,
  siteView,
  // What a build found is the oldest news, so it stays last.
  build,
]

serve(createConnection(), FEATURES)
