/** Where the path of an include leads. */
import { ReadError } from '../../source/file-system'
import { isAbsolutePath, nameOf, parentOf, pathBelow, resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { nearNames } from '../../source/suggestions'
import type { AsciiDocSettings } from './settings'

type Surroundings = Pick<AsciiDocSettings, 'root' | 'fileSystem'>

interface PathFault {
  readonly code: 'unknown-include' | 'include-outside-project' | 'unknown-attribute' | 'unreadable'
  readonly message: string
}

/** `tried` has every absolute path that was looked at, since a new file at any of them changes the result. */
export type Resolution = { readonly tried: readonly string[] } & (
  { readonly file: SourceFile; readonly fault?: undefined } | { readonly file?: undefined; readonly fault: PathFault }
)

const URL = /^[a-z][a-z\d+.-]+:\/\//i

/** Where a relative path is looked for, in order. A text that the script made up has only the project. */
export function includeFoldersOf(includingPath: string, root: string): string[] {
  return isAbsolutePath(includingPath) ? [...new Set([parentOf(includingPath), root])] : [root]
}

/** @param target with its attributes filled in */
export function resolveInclude(target: string, folders: readonly string[], surroundings: Surroundings): Resolution {
  const { root, fileSystem } = surroundings
  const outside: PathFault = {
    code: 'include-outside-project',
    message: `'${target}' lies outside the project. Only the project's own files can be included.`,
  }
  if (URL.test(target)) return { tried: [], fault: outside }
  const candidates = new Set(folders.map((folder) => resolvePath(folder, target.replaceAll('\\', '/'))))
  const inside = [...candidates].filter((path) => pathBelow(root, path) !== undefined)
  if (inside.length === 0) return { tried: [], fault: outside }
  const tried: string[] = []
  try {
    for (const path of inside) {
      tried.push(path)
      const exists = fileSystem.status(path)?.kind === 'file'
      const isLinkOut = exists && pathBelow(fileSystem.realPath(root), fileSystem.realPath(path)) === undefined
      if (isLinkOut) return { tried, fault: outside }
      const text = exists ? fileSystem.readText(path) : undefined
      if (text !== undefined) return { tried, file: new SourceFile(path, text) }
    }
    return { tried, fault: faultOfMissing(target, tried, surroundings) }
  } catch (error) {
    if (!(error instanceof ReadError)) throw error
    return { tried, fault: { code: 'unreadable', message: error.message } }
  }
}

function faultOfMissing(target: string, tried: readonly string[], { fileSystem }: Surroundings): PathFault {
  const attribute = /\{([\w-]+)\}/.exec(target)?.[1]
  if (attribute !== undefined) {
    const message = `The attribute '${attribute}' is not set, so there is no file '${target}' to include.`
    return { code: 'unknown-attribute', message }
  }
  const neighbours = tried.flatMap((path) => fileSystem.list(parentOf(path)) ?? [])
  const name = nameOf(target)
  const [near] = nearNames(
    name,
    neighbours.filter(({ kind }) => kind === 'file').map((entry) => entry.name),
  )
  const hint =
    near === undefined
      ? 'Paths start at the including file, then at the project.'
      : `Did you mean '${target.slice(0, target.length - name.length)}${near}'?`
  return { code: 'unknown-include', message: `There is no file '${target}' to include. ${hint}` }
}
