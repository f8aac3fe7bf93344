import type { Outcome } from './batch'
import { BatchWriter } from './batch-writer'
import type { FileToPut } from './put-file'

const MAX_PAGES = 64
/** So a small site's pages are written one by one, and a build that is stopped loses little. */
const LEAST_BATCHES = 50
const MAX_LENGTH = 1_000_000

interface QueuedPage {
  readonly file: FileToPut
  onDone(outcome: Outcome): void
}

/** Gathers pages, so that they share one write to the record and one message to the thread that writes them. */
export class PageQueue {
  private readonly writer: BatchWriter
  private readonly batchSize: number
  private pages: QueuedPage[] = []
  private length = 0

  /** @param beforeWriting is called before each batch */
  constructor(
    pageCount: number,
    jobs: number | undefined,
    private readonly beforeWriting: () => void,
  ) {
    this.batchSize = Math.min(pageCount / LEAST_BATCHES, MAX_PAGES)
    this.writer = new BatchWriter(pageCount, jobs)
  }

  add(page: QueuedPage): void {
    this.pages.push(page)
    this.length += page.file.content.length
    if (this.pages.length >= this.batchSize || this.length >= MAX_LENGTH) this.send()
  }

  finish(): void {
    if (this.pages.length > 0) this.send()
    this.writer.finish()
  }

  private send(): void {
    const { pages } = this
    this.pages = []
    this.length = 0
    this.beforeWriting()
    this.writer.write(
      pages.map(({ file }) => file),
      (outcomes) => pages.forEach((page, index) => page.onDone(outcomes[index])),
    )
  }
}
