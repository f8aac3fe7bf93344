/** What a file is to its site, by where it lies. */
import { extensionOf } from '../../source/paths'
import { isTextFile } from '../../texts/extensions'

export type CodeLanguage = 'groovy' | 'markup' | 'gsp' | 'ejs'

/** `loose` is Groovy at the root, and `other` a template that only users' code can have a use for. */
export type CodeRole = 'loose' | 'class' | 'test' | 'page' | 'template' | 'part' | 'layout' | 'other'

export type Classification =
  | { readonly role: 'text'; readonly name: string }
  | { readonly role: CodeRole; readonly name: string; readonly language: CodeLanguage }

export const ROLES_BY_FOLDER: ReadonlyMap<string, CodeRole | 'text'> = new Map([
  ['texts', 'text'],
  ['pages', 'page'],
  ['specialPages', 'page'],
  ['templates', 'template'],
  ['parts', 'part'],
  ['layouts', 'layout'],
  ['includes', 'layout'],
  ['buildSrc', 'class'],
  ['test', 'test'],
])

const TEMPLATE_LANGUAGES: Readonly<Record<string, CodeLanguage | undefined>> = {
  '.gsp': 'gsp',
  '.ejs': 'ejs',
  '.groovy': 'markup',
  '.tpl': 'markup',
  '.gtpl': 'markup',
}

export function classifyAs(role: CodeRole | 'text', name: string): Classification | undefined {
  const extension = extensionOf(name)
  if (role === 'text') return isTextFile(name) ? { role, name } : undefined
  const language = TEMPLATE_LANGUAGES[extension]
  if (role === 'loose' || role === 'class' || role === 'test') {
    return extension === '.groovy' ? { role, name, language: 'groovy' } : undefined
  }
  const isUnexpected = role === 'layout' ? language !== 'markup' : role === 'other' && language === 'markup'
  return language && !isUnexpected ? { role, name, language } : undefined
}

/**
 * `undefined` for a file that is no source. Other tools use `.tpl` and `.groovy` too, so those count only where ssg
 * looks for them.
 * @param path relative to the project
 */
export function classify(path: string): Classification | undefined {
  const folder = path.slice(0, Math.max(0, path.indexOf('/')))
  if (folder === 'assets') return undefined
  const role = folder === '' ? 'loose' : ROLES_BY_FOLDER.get(folder)
  const name = role === 'loose' || role === 'layout' ? path : path.slice(folder.length + 1)
  return (role && classifyAs(role, name)) ?? classifyAs('other', path)
}
