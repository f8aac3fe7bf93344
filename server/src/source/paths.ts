/**
 * Inside the engine a path always uses `/`, and an absolute one starts with `/`, `C:/` or `//host/`.
 * Paths from the operating system or an editor enter through `fromSystemPath`.
 */
import { posix } from 'node:path'

const ROOT = /^(?:[A-Za-z]:(?:\/|$)|\/\/[^/]+\/?|\/)/

export function fromSystemPath(path: string): string {
  const isWindowsPath = process.platform === 'win32' || /^(?:[A-Za-z]:[\\/]|\\\\)/.test(path)
  return normalizePath(isWindowsPath ? path.replaceAll('\\', '/') : path)
}

export function isAbsolutePath(path: string): boolean {
  return ROOT.test(path)
}

/** As most are. False for all that start with a drive or a host. */
function isNormal(path: string): boolean {
  return path[0] === '/' && !/\/\.{0,2}(?:\/|$)/.test(path)
}

/** Resolves `.` and `..`, drops a final `/`, and gives a drive letter one case. */
export function normalizePath(path: string): string {
  if (isNormal(path)) return path
  const root = ROOT.exec(path)?.[0]
  if (root === undefined) return posix.normalize(path).replace(/\/$/, '')
  const prefix = root[1] === ':' ? root.slice(0, 2).toUpperCase() : root.replace(/\/$/, '')
  return prefix + posix.normalize('/' + path.slice(root.length)).replace(/(?<=.)\/$/, '')
}

export function resolvePath(folder: string, path: string): string {
  if (isAbsolutePath(path)) return normalizePath(path)
  return normalizePath(withFinalSlash(folder) + path)
}

/** A root is its own parent. */
export function parentOf(path: string): string {
  return isNormal(path) ? path.slice(0, path.lastIndexOf('/') || 1) : resolvePath(path, '..')
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** With its dot and in lower case; `''` when there is none. */
export function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase()
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length)
}

/** `path` as seen from `folder`: `''` for the folder itself, `undefined` when it lies outside. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (path === folder) return ''
  const prefix = withFinalSlash(folder)
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined
}

function withFinalSlash(folder: string): string {
  return folder.endsWith('/') ? folder : folder + '/'
}

/** Tells whether a path is one of these or lies below one, in a time that does not grow with their number. */
export function coveredBy(tops: Iterable<string>): (path: string) => boolean {
  const all = new Set(tops)
  return (path) => {
    for (let end = path.length; end > 0 && all.size > 0; end = path.lastIndexOf('/', end - 1)) {
      if (all.has(path.slice(0, end))) return true
    }
    return all.has('/')
  }
}
