import { extensionOf } from '../../source/paths'

export type CodeKind = 'groovy' | 'markup' | 'gsp' | 'ejs'

const MARKUP_EXTENSIONS = ['.groovy', '.tpl', '.gtpl']
const TEMPLATE_FOLDERS = ['pages', 'specialPages', 'templates', 'parts', 'layouts', 'includes']

/**
 * What a file of a project holds, or `undefined` when it is no code of the site. Other tools use `.tpl` and `.groovy`
 * too, so those count only where ssg looks for them.
 * @param path relative to the project
 */
export function codeKindOf(path: string): CodeKind | undefined {
  const extension = extensionOf(path)
  const folder = path.slice(0, Math.max(0, path.indexOf('/')))
  if (folder === 'assets') return undefined
  if (extension === '.gsp') return 'gsp'
  if (extension === '.ejs') return 'ejs'
  if (TEMPLATE_FOLDERS.includes(folder)) return MARKUP_EXTENSIONS.includes(extension) ? 'markup' : undefined
  return extension === '.groovy' && (folder === '' || folder === 'buildSrc') ? 'groovy' : undefined
}
