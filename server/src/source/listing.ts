import { ReadError, type FileSystem } from './file-system'
import { nameOf, pathBelow } from './paths'
import { errorAt, warningAt, type Problem } from './problem'
import { SourceFile } from './source-file'

export interface Listing {
  /** Relative to the folder, sorted in UTF-16 order. */
  readonly paths: readonly string[]
  readonly problems: readonly Problem[]
}

export interface ListingOptions {
  /** For assets, where `.well-known/`, `.nojekyll` and `.htaccess` belong to the site. */
  readonly keepsDotFiles?: boolean
}

/** It has an extension that is no part of a version or a domain, or is in capitals, as `CNAME` is. */
const NAME_OF_FILE = /\.(?!(?:x|d|com|org|net|io|dev)$)[A-Za-z]\w*$|^[A-Z]+$/

const LITTER = [
  /~$|^#.*#$|^\.#|\.sw[nop]$|\.kate-swp$|^\.~lock\.|___jb_(?:tmp|old)___$/,
  /^\._|^\.DS_Store$|^__MACOSX$|^Thumbs\.db$|^desktop\.ini$/i,
  /^\.(?:git|gitkeep|gitignore|gitattributes|keep|hg|svn|idea|vscode|ssg)$/,
]

/** Every file below a source folder, through links. A folder that is not there has none. */
export function listFiles(fileSystem: FileSystem, folder: string, { keepsDotFiles }: ListingOptions = {}): Listing {
  const paths: string[] = []
  const problems: Problem[] = []

  const isSkipped = (name: string): boolean =>
    (name.startsWith('.') && !keepsDotFiles) || LITTER.some((pattern) => pattern.test(name))

  /** A link that may have led to a folder hides any number of sources, whose pages must not be taken for stale. */
  function noteBrokenLink(link: string): void {
    const isEntry = Boolean(pathBelow(folder, link))
    if (isEntry && isSkipped(nameOf(link))) return
    const place = new SourceFile(link, '').at()
    const isOfFile = isEntry && NAME_OF_FILE.test(nameOf(link))
    problems.push(
      isOfFile
        ? warningAt(place, 'broken-link', 'This link leads to nothing, so it is skipped.')
        : errorAt(
            place,
            'broken-link',
            'This link leads to nothing. No old files are removed until it is mended or deleted.',
          ),
    )
  }

  function visit(path: string, prefix: string, realAncestors: readonly string[]): void {
    const place = new SourceFile(path, '').at()
    try {
      const entries = fileSystem.list(path, noteBrokenLink)
      if (!entries) return
      const realPath = fileSystem.realPath(path)
      if (realAncestors.some((ancestor) => pathBelow(realPath, ancestor) !== undefined)) {
        problems.push(warningAt(place, 'link-loop', 'This link leads to a folder that contains it, so it is skipped.'))
        return
      }
      for (const { name, kind } of entries) {
        if (isSkipped(name)) continue
        if (kind === 'file') paths.push(prefix + name)
        else visit(`${path}/${name}`, `${prefix}${name}/`, [...realAncestors, realPath])
      }
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      problems.push(errorAt(place, 'unreadable', error.message))
    }
  }

  visit(folder, '', [])
  return { paths: paths.sort(), problems }
}

const FOREIGN = /(?:^|\/)(?:node_modules|\.git|\.hg|\.svn|\.gradle|\.ssg|\.ssg-[^/]*\.tmp)(?:\/|$)/

/** Whether a relative path belongs to packages, version control or our own bookkeeping. */
export function isForeign(path: string): boolean {
  return FOREIGN.test(path)
}
