import { randomUUID } from 'node:crypto'
import { Uri, type Webview } from 'vscode'
import type { WebviewSettings } from './messages'

export function panelHtml(webview: Webview, extension: Uri, settings: WebviewSettings): string {
  const nonce = randomUUID()
  const urlOf = (path: string): string => escape(webview.asWebviewUri(Uri.joinPath(extension, path)).toString())
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `frame-src ${new URL(settings.root).origin}`,
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
  ]
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${escape(policy.join('; '))}">
  <link rel="stylesheet" nonce="${nonce}" href="${urlOf('media/preview/panel.css')}">
</head>
<body data-settings="${escape(JSON.stringify(settings))}">
  <script nonce="${nonce}" src="${urlOf('dist/preview-panel.js')}"></script>
</body>
</html>`
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
}
