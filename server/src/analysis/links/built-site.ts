import { PlannedOutput, type PlannedFile } from '../../build/planned-output'
import type { BuildPlan, PlannedPage } from '../../build/project'
import type { OutputFile } from '../../output/memory-output'
import type { TracedRender } from '../../site/rendering/traced-render'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { lazy } from '../../source/lazy'
import { resolvePath } from '../../source/paths'
import { readerFor, type DocumentLinks } from '../html/written-links'

export interface Surroundings {
  /** The project's folder. */
  readonly root: string
  readonly fileSystem: FileSystem
  /** Told the file whose code is about to run, so that one which never ends can be blamed. */
  readonly onRunning?: (path: string) => void
}

/** Enough for the front matter of a text. */
const HEAD_LENGTH = 2000

/** The output of a plan as a web host would serve it, with the links in its files. */
export class BuiltSite extends PlannedOutput {
  private readonly documents = new Map<string, DocumentLinks | undefined>()
  private readonly listings = new Map<string, ReadonlyMap<string, string>>()
  private readonly folders = lazy(() => new Set(Array.from(this.planned.keys(), (path) => path.replace(/[^/]*$/, ''))))
  private readonly heads = lazy(() => this.plan.texts().map(({ file }) => [file.path, file.text.slice(0, HEAD_LENGTH)]))

  constructor(
    plan: BuildPlan,
    readonly surroundings: Surroundings,
  ) {
    super(plan, surroundings.root)
  }

  find(targets: readonly string[]): PlannedFile | undefined {
    return this.findWith(targets, (target) => this.ofOtherTool(target))
  }

  /** @param path with its final `/` */
  hasFolder(path: string): boolean {
    return this.folders().has(path)
  }

  /** The paths of the texts that have these words near their start. */
  textsSaying(words: string): string[] {
    return words === '' ? [] : this.heads().flatMap(([path, head]) => (head.includes(words) ? path : []))
  }

  /**
   * Saves a render for a caller that has one.
   * @param links `undefined` when the page failed
   */
  noteLinks({ targetPath }: PlannedPage, links: DocumentLinks | undefined): void {
    this.documents.set(targetPath, links)
  }

  /** `undefined` for a page that fails, and for a file that is neither HTML nor CSS. */
  documentOf(file: PlannedFile): DocumentLinks | undefined {
    const read = readerFor(file.targetPath)
    if (read && !this.documents.has(file.targetPath)) {
      const text = this.textOf(file)
      this.documents.set(file.targetPath, text === undefined ? undefined : read(text))
    }
    return this.documents.get(file.targetPath)
  }

  trace(page: PlannedPage): TracedRender {
    return page.trace({ output: this.output, onRunning: this.surroundings.onRunning })
  }

  textOf(file: PlannedFile): string | undefined {
    if ('content' in file) return Buffer.from(file.content).toString()
    if ('source' in file) return unlessUnreadable(() => this.surroundings.fileSystem.readText(file.source))
    if (file.page.templateFile) this.surroundings.onRunning?.(file.page.templateFile)
    return file.page.render(this.output).html
  }

  /** Goes by listings, since a disk may ignore the case of a name and a web host does not. */
  private ofOtherTool(targetPath: string): OutputFile | undefined {
    let source = this.plan.outputDir
    let kind: string | undefined = 'folder'
    for (const name of targetPath.split('/')) {
      kind = kind === 'folder' ? this.kindsIn(source).get(name) : undefined
      source = resolvePath(source, name)
    }
    if (kind !== 'file') return undefined
    const isLeftOver = this.record()
      .get(targetPath)
      ?.builds.every((name) => name === this.plan.name)
    return isLeftOver ? undefined : { source }
  }

  private kindsIn(folder: string): ReadonlyMap<string, string> {
    let kinds = this.listings.get(folder)
    if (!kinds) {
      const entries = unlessUnreadable(() => this.surroundings.fileSystem.list(folder)) ?? []
      this.listings.set(folder, (kinds = new Map(entries.map(({ name, kind }) => [name, kind]))))
    }
    return kinds
  }
}
