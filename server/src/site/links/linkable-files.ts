import { lazy } from '../../source/lazy'
import { parentOf, pathBelow } from '../../source/paths'
import { isTextFile } from '../../texts/extensions'
import type { SiteHost } from '../running/site-host'
import type { Text } from '../sources/text'

export interface CopiedFile {
  /** Absolute. */
  readonly sourceFile: string
  readonly targetPath: string
}

/** Sources in formats that ssg does not read, which may be drafts as well. */
const OTHER_TEXT = /\.(?:mdx|mdown|mkd|mkdn|asc)$/i

/** The files below the folders of texts that are neither sources nor hidden. A link from a page gets one copied. */
export class LinkableFiles {
  readonly all = lazy((): readonly CopiedFile[] =>
    this.folders.flatMap((folder) =>
      (this.host.reader.listed(folder) ?? [])
        .filter((path) => !isSource(path))
        .map((path) => ({ sourceFile: `${folder}/${path}`, targetPath: path })),
    ),
  )

  private readonly folders: readonly string[]
  private readonly bySource = lazy(() => this.indexBy('sourceFile'))
  private readonly byTarget = lazy(() => this.indexBy('targetPath'))

  constructor(
    private readonly host: SiteHost,
    texts: Iterable<Text>,
  ) {
    const folders = new Set<string>()
    for (const { sourceFile, path } of texts) {
      if (sourceFile?.endsWith(`/${path}`)) folders.add(sourceFile.slice(0, -path.length - 1))
    }
    this.folders = [...folders]
  }

  /** The name may be in either Unicode form. */
  at(path: string): CopiedFile | undefined {
    return this.bySource().get(path) ?? this.bySource().get(path.normalize())
  }

  /** Of two folders' files with one path below them, the first has the target. */
  withTarget(targetPath: string): CopiedFile | undefined {
    return this.byTarget().get(targetPath) ?? this.byTarget().get(targetPath.normalize())
  }

  /**
   * Whether a symbolic link makes it another file than it seems. A linked folder counts as the site's where the text
   * lies in it too.
   */
  isDisguised({ sourceFile, targetPath }: CopiedFile, text: Text): boolean {
    const { fileSystem } = this.host
    const real = fileSystem.realPath(sourceFile)
    const top = sourceFile.slice(0, -targetPath.length - 1)
    const folders = [top]
    for (let folder = parentOf(text.file.path); pathBelow(top, folder); folder = parentOf(folder)) folders.push(folder)
    return !folders.some((folder) => {
      const below = pathBelow(fileSystem.realPath(folder), real)
      return below !== undefined && !isSource(below) && !/(?:^|\/)\./.test(below)
    })
  }

  private indexBy(key: keyof CopiedFile): Map<string, CopiedFile> {
    const files = this.all().toReversed()
    return new Map([
      ...files.map((file) => [file[key].normalize(), file] as const),
      ...files.map((file) => [file[key], file] as const),
    ])
  }
}

function isSource(path: string): boolean {
  return isTextFile(path) || OTHER_TEXT.test(path)
}
