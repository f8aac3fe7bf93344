import { URI } from 'vscode-uri'
import { normalizePath } from '../source/paths'

/** The engine's path for a `file:` URI; `undefined` for any other. */
export function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined
  const { authority, path } = URI.parse(uri)
  if (authority && authority !== 'localhost') return normalizePath(`//${authority}${path}`)
  return normalizePath(path.replace(/^\/(?=[A-Za-z]:(?:\/|$))/, ''))
}

/** For a file that may be open, `Files.uriOf` keeps the client's own spelling. */
export function uriOf(path: string): string {
  return URI.file(path).toString()
}
