import { URI } from 'vscode-uri'

/**
 * The path of a file in a project, with `/`. It is `''` for the project's own folder, and `undefined` outside it.
 * Both are URIs, in any spelling: the server and VS Code differ in how they write a drive and what they encode.
 */
export function pathInProject(project: string, file: string): string | undefined {
  const folder = URI.parse(project).toString().replace(/\/?$/, '/')
  const uri = URI.parse(file).toString()
  return `${uri}/`.startsWith(folder) ? decodeURIComponent(uri.slice(folder.length)) : undefined
}
