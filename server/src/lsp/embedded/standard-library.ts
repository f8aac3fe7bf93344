import type { Position } from 'vscode-languageserver/node'
import type { Document } from '../../analysis/index/project-index'
import { plainJavaScriptAt } from '../../analysis/model/plain-javascript'
import type { Site } from '../../analysis/model/site'
import { documentOf } from './embedded'
import { Scripts } from './scripts'

/**
 * What JavaScript itself has at an offset in the code of EJS. The ranges of its answers are not the template's.
 * `undefined` in any other language.
 */
export function standardLibraryAt(
  site: Site,
  document: Document,
  offset: number,
): { scripts: Scripts; position: Position } | undefined {
  if (document.role === 'text' || document.language !== 'ejs') return undefined
  const plain = plainJavaScriptAt(site, document, offset)
  const code = documentOf('javascript', plain.code)
  return { scripts: new Scripts(code, 'template'), position: code.positionAt(plain.offset) }
}
