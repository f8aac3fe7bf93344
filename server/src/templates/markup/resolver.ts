/** Finds the files that layouts and includes name. */
import { IOException, Thrown } from '../../groovy/runtime/exceptions'
import { currentHost } from '../../groovy/runtime/host'
import { parentOf, pathBelow, resolvePath } from '../../source/paths'
import { didYouMean } from '../../source/suggestions'

const LOCALIZED_NAME = /^(.+?)(?:_[a-z]{2}_[A-Z]{2,3})?(\.[A-Za-z0-9.]+)$/

/** Tries a name that has a locale as it is, then any name with the given locale, then with none. */
export function findTemplate(roots: readonly string[], locale: string, path: string): string {
  const [, stem = path, extension = ''] = LOCALIZED_NAME.exec(path) ?? []
  const plain = stem + extension
  const names = [...(path === plain ? [] : [path]), `${stem}_${locale}${extension}`, plain]
  for (const name of names) {
    const found = findResource(roots, name)
    if (found !== undefined) return found
  }
  throw missingTemplate(roots, path)
}

/** A name cannot lead out of its root. */
export function findResource(roots: readonly string[], name: string): string | undefined {
  const { fileSystem } = currentHost()
  for (const root of roots) {
    const path = resolvePath(root, name)
    if (pathBelow(root, path) !== undefined && fileSystem.status(path)?.kind === 'file') return path
  }
  return undefined
}

export const USUAL_FOLDERS = ['layouts', 'includes', 'html']

export function missingTemplate(roots: readonly string[], path: string): Thrown {
  const { fileSystem } = currentHost()
  const thrown = new Thrown(IOException, `Unable to load template:${path}`)
  thrown.report = () => {
    const candidates = roots.flatMap((root) => {
      const folders = [parentOf(resolvePath(root, path)), ...USUAL_FOLDERS.map((name) => resolvePath(root, name))]
      const files = folders.flatMap((folder) =>
        (fileSystem.list(folder) ?? []).map(({ name }) => resolvePath(folder, name)),
      )
      return files.flatMap((file) => pathBelow(root, file) ?? [])
    })
    const hint = didYouMean(path, candidates) || ' Its path starts at the project, and stays inside it.'
    return { code: 'unknown-layout', message: `There is no layout or include '${path}'.${hint}` }
  }
  return thrown
}
