/** What the extension and its webview tell each other. */
import type { MessageToPage, SourcePosition } from '../../../server/src/preview/protocol'

export type Width = 'phone' | 'tablet' | 'full'

export type Scheme = 'light' | 'dark'

export interface PreviewStatus {
  /** The URI of its folder. */
  readonly project: string
  readonly build: string
  readonly isLocked: boolean
}

/** What VS Code keeps for the webview over a reload of the window. */
export interface SavedState extends Partial<PreviewStatus> {
  readonly address?: string
  readonly scrollY?: number
  readonly width?: Width
  /** `undefined` while the page follows the editor's theme. */
  readonly scheme?: Scheme
}

/** In the `data-settings` of the webview's body. */
export interface WebviewSettings {
  /** The URL of the server's root as this window reaches it, with a final `/`. */
  readonly root: string
  readonly editorKey: string
}

export type MessageToWebview =
  | { readonly type: 'status'; readonly status: PreviewStatus }
  | { readonly type: 'show'; readonly address: string }
  | (MessageToPage & { readonly type: 'cursor' | 'scroll' })

type ToolbarRequest = 'pickPage' | 'pickBuild' | 'toggleLock' | 'openInBrowser' | 'reconnect'

export type MessageFromWebview =
  | { readonly type: 'ready' | ToolbarRequest }
  | { readonly type: 'shown'; readonly address: string }
  | { readonly type: 'openSource'; readonly position: SourcePosition }
  | { readonly type: 'openLink'; readonly url: string }
