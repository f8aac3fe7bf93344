import type { BuildPlan, PlannedPage } from '../../build/project'
import { MemoryOutput, type OutputFile } from '../../output/memory-output'
import { OutputRecord } from '../../output/record'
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

export type BuiltFile = { readonly targetPath: string } & ({ readonly page: PlannedPage } | OutputFile)

/** Enough for the front matter of a text. */
const HEAD_LENGTH = 2000

/** What the output folder would hold after a build, made only as far as it is asked for. */
export class BuiltSite {
  /** The pages and the assets, by target. */
  readonly planned = new Map<string, BuiltFile>()
  /** Takes what tasks and templates write through `File`. */
  readonly output: MemoryOutput
  private readonly documents = new Map<string, DocumentLinks | undefined>()
  private readonly listings = new Map<string, ReadonlyMap<string, string>>()
  private readonly record = lazy(() => new OutputRecord(this.surroundings.root, this.plan.outputDir))
  private readonly folders = lazy(() => new Set(Array.from(this.planned.keys(), (path) => path.replace(/[^/]*$/, ''))))
  private readonly heads = lazy(() => this.plan.texts().map(({ file }) => [file.path, file.text.slice(0, HEAD_LENGTH)]))
  /** Runs the tasks, once. */
  readonly taskProblems = lazy(() => this.plan.tasks.flatMap((task) => task.execute(this.output)))

  constructor(
    readonly plan: BuildPlan,
    readonly surroundings: Surroundings,
  ) {
    this.output = new MemoryOutput(plan.outputDir)
    for (const page of plan.pages) this.planned.set(page.targetPath, { targetPath: page.targetPath, page })
    for (const { targetPath, sourceFile } of plan.assets) {
      this.planned.set(targetPath, { targetPath, source: sourceFile })
    }
  }

  /** The first of the targets that is there. Only a task knows which files it makes, so a miss runs the tasks. */
  find(targets: readonly string[]): BuiltFile | undefined {
    const planned = targets.find((target) => this.planned.has(target))
    if (planned !== undefined) return this.planned.get(planned)
    this.taskProblems()
    for (const targetPath of targets) {
      const file = this.output.files.get(targetPath) ?? this.ofOtherTool(targetPath)
      if (file) return { targetPath, ...file }
    }
    return undefined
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
  documentOf(file: BuiltFile): DocumentLinks | undefined {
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

  textOf(file: BuiltFile): string | undefined {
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
