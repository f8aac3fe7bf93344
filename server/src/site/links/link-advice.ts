/** Says why a link of a text was left as it was typed. Only the check of links asks, so no page depends on it. */
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { extensionOf, nameOf, parentOf, resolvePath } from '../../source/paths'
import { nearNames } from '../../source/suggestions'
import type { Text } from '../sources/text'
import type { LinkLookup } from './link-lookup'
import { decode, folderOf, FULL_URL, splitUrl } from './link-paths'

export type LinkAdvice = { readonly reason: string } | { readonly nearName: string }

export function adviceOnLink(
  lookup: LinkLookup,
  fileSystem: FileSystem,
  text: Text,
  url: string,
): LinkAdvice | undefined {
  const [typed] = splitUrl(url)
  if (typed === '' || typed.startsWith('/') || FULL_URL.test(typed)) return undefined
  const found = lookup.find(text, typed, '')
  if (found) return 'reason' in found ? found : undefined
  const path = resolvePath(parentOf(text.file.path), decode(typed))
  const beside = (unlessUnreadable(() => fileSystem.list(parentOf(path))) ?? []).filter(({ kind }) => kind === 'file')
  if (beside.some(({ name }) => name === nameOf(path))) {
    const isHidden = /(?:^|\/)\.[^./]/.test(typed)
    return {
      reason: isHidden
        ? 'a hidden file is never copied'
        : "only files beside the texts and in 'assets' are copied, and no sources",
    }
  }
  const alike = beside.map(({ name }) => name).filter((name) => extensionOf(name) === extensionOf(path))
  const [nearName] = nearNames(nameOf(path), alike)
  if (nearName !== undefined) return { nearName }
  // Where the page lies apart from its text, the path in the output would only puzzle.
  const isApart = folderOf(lookup.inOutput(text, 'x', '')) !== folderOf(text.path)
  const isOfFile = !['', '.html'].includes(extensionOf(path)) && !typed.startsWith('../')
  return isApart && isOfFile ? { reason: `there is no file '${decode(typed)}' beside this text` } : undefined
}
