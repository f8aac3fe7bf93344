/**
 * Threads that convert the texts of the pages to come. The build never waits for them: it converts what they have not
 * finished, so they change only how long it takes.
 */
import { availableParallelism } from 'node:os'
import type { Settings } from '../../site/running/build'
import type { Conversions, SiteHost } from '../../site/running/site-host'
import { hashOf, hashOfSource } from '../../source/hash'
import type { SourceFile } from '../../source/source-file'
import { Thread } from '../../source/thread'
import { isAsciiDocFile } from '../../texts/extensions'
import type { PlannedPage } from '../project'
import { CURRENT, type ConversionSetup, type Converted } from './conversion'

/**
 * The milliseconds that a thread saves on an average text, and the work that repays starting and warming up one more
 * thread.
 */
const COSTS = { markdown: 0.015, highlighted: 0.6, asciiDoc: 8 }
const WORK_PER_THREAD = 700
const MAX_THREADS = 7

class ConverterPool implements Conversions {
  private readonly positions = new Int32Array(new SharedArrayBuffer(8))
  private readonly threads: Thread[]
  private readonly indexes: ReadonlyMap<string, number>
  private readonly finished = new Map<number, Converted>()

  /**
   * `undefined` where no thread would pay.
   * @param paths of texts, in the order in which they will be wanted
   * @param jobs the number of threads with the build's own, in place of what the cores and the work suggest
   */
  static start(
    host: SiteHost,
    build: Settings,
    paths: readonly string[],
    jobs: number | undefined,
  ): ConverterPool | undefined {
    const ofMarkdown = build.markdown.has('highlight') ? COSTS.highlighted : COSTS.markdown
    const work = paths.reduce((sum, path) => sum + (isAsciiDocFile(path) ? COSTS.asciiDoc : ofMarkdown), 0)
    const worthwhile = Math.min(Math.floor(work / WORK_PER_THREAD), MAX_THREADS)
    const count = Math.min(
      paths.length,
      jobs === undefined ? worthwhile && Math.min(worthwhile, availableParallelism() - 1) : jobs - 1,
    )
    return count > 0 ? new ConverterPool(host, build, paths, count) : undefined
  }

  private constructor(
    private readonly host: SiteHost,
    { markdown, asciidoc: attributes }: Settings,
    paths: readonly string[],
    count: number,
  ) {
    this.indexes = new Map(paths.map((path, index) => [path, index]))
    const setup: ConversionSetup = {
      root: host.root,
      paths,
      markdown,
      attributes,
      positions: this.positions,
      lead: count + 2,
    }
    this.threads = Array.from({ length: count }, () => new Thread('converter.js', setup))
  }

  /** @param isOwn whether it is the text of the page that the build is at */
  take(file: SourceFile, isOwn: boolean): Converted | undefined {
    const index = this.indexes.get(file.path)
    if (index === undefined) return undefined
    if (isOwn) Atomics.store(this.positions, CURRENT, index)
    for (const thread of this.threads) {
      for (let received; !this.finished.has(index) && (received = thread.receive<Converted>());) {
        this.finished.set(received.index, received)
      }
    }
    const converted = this.finished.get(index)
    this.finished.delete(index)
    return converted?.hash === hashOfSource(file) && this.hasSameIncludes(converted) ? converted : undefined
  }

  stop(): void {
    for (const thread of this.threads) thread.stop()
  }

  /** Reading them also tells the page's record. */
  private hasSameIncludes({ includes }: Converted): boolean {
    return [...includes].every(([path, hash]) => {
      const text = this.host.fileSystem.readText(path)
      return (text === undefined ? undefined : hashOf(text)) === hash
    })
  }
}

/** Has threads convert the saved texts of these pages, where that pays. The result stops them. */
export function convertAhead(
  host: SiteHost,
  settings: Settings,
  pages: readonly PlannedPage[],
  jobs: number | undefined,
): () => void {
  const paths = new Set(
    pages.flatMap(({ sourceFile, templateFile }) => (sourceFile && sourceFile !== templateFile ? sourceFile : [])),
  )
  const pool = ConverterPool.start(host, settings, [...paths], jobs)
  host.conversions = pool
  return () => {
    pool?.stop()
    host.conversions = undefined
  }
}
