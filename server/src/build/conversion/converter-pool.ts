/**
 * Threads that convert the texts of one build, from when those are read. The build never waits for them: it converts
 * what they have not finished, so they change only how long it takes.
 */
import { availableParallelism } from 'node:os'
import type { Conversions } from '../../site/running/site-host'
import type { FileSystem } from '../../source/file-system'
import { hashOf } from '../../source/hash'
import { Thread } from '../../source/thread'
import type { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import type { AsciiDocSettings } from '../../texts/asciidoc/settings'
import type { Conversion } from '../../texts/markdown/conversion'
import { ParsedText } from '../../texts/markdown/parsed-text'
import type { MarkdownOptions } from '../../texts/markdown/parser/markdown-options'
import {
  claim,
  Owner,
  type ConversionSetup,
  type Converted,
  type ConvertedAsciiDoc,
  type Job,
  type JobBatch,
  type Results,
} from './conversion'
import { setOptimizing } from './optimizer'

/** How many characters repay starting a thread and warming it up. The second needs three times that, the third six. */
const LENGTH_PER_THREAD = { markdown: 4_000_000, highlighted: 1_500_000, asciiDoc: 200_000 }
const MAX_THREADS = 7
/** So many texts are taken to be like those that are yet to be read. */
const SAMPLE_SIZE = 16
/** Of the work that repays a thread. */
const WORK_PER_BATCH = 0.05
const MAX_BATCH_SIZE = 64
/** Where the build has caught up with a thread, it takes so many texts for itself, and the thread goes on after them. */
const LEAD = 8

interface Converter {
  readonly thread: Thread
  work: number
}

interface OpenBatch extends JobBatch {
  readonly jobs: Job[]
  work: number
}

export class ConverterPool implements Conversions {
  private readonly converters: Converter[] = []
  private readonly maxThreads: number
  private readonly numbers = new Map<ParsedText | AsciiDocText, number>()
  /** By the number of the job. */
  private readonly slots: { readonly owners: Uint8Array; readonly slot: number }[] = []
  private readonly finished = new Map<number, Converted>()
  /** The last may get more jobs. The others wait for the first thread. */
  private unsent: OpenBatch[] = []
  private work = 0
  /** Of all texts, with those that have been offered. */
  private expectedCount = 0
  private isStopped = false

  /** @param jobs the number of threads with the build's own, in place of what the cores and the work suggest */
  constructor(private readonly jobs: number | undefined) {
    this.maxThreads = jobs === undefined ? Math.min(availableParallelism() - 1, MAX_THREADS) : jobs - 1
  }

  expect(count: number): void {
    this.expectedCount = this.slots.length + count
  }

  offer(text: ParsedText | AsciiDocText, markdown: MarkdownOptions, { root, attributes }: AsciiDocSettings): void {
    if (this.isStopped || this.maxThreads === 0 || this.numbers.has(text)) return
    const isMarkdown = text instanceof ParsedText
    const job = isMarkdown ? { source: text.bodySource } : { source: text.file.text, path: text.file.path }
    const kind = isMarkdown ? (markdown.has('highlight') ? 'highlighted' : 'markdown') : 'asciiDoc'
    this.numbers.set(text, this.slots.length)
    this.add(job, job.source.length / LENGTH_PER_THREAD[kind])
    const count = this.converters.length + 1
    const pays = this.jobs !== undefined || this.expectedWork >= (count * (count + 1)) / 2
    if (pays && count <= this.maxThreads) {
      const setup: ConversionSetup = { root, markdown, attributes }
      this.converters.push({ thread: new Thread('converter.js', setup), work: 0 })
      if (count === 1) setOptimizing('sparing')
    }
    this.send(this.unsent.length - 1)
  }

  takeMarkdown(text: ParsedText): Conversion | undefined {
    return this.take(text) as Conversion | undefined
  }

  /** Reading its includes also tells the page's record. */
  takeAsciiDoc(text: AsciiDocText, fileSystem: FileSystem): ConvertedAsciiDoc | undefined {
    const converted = this.take(text) as ConvertedAsciiDoc | undefined
    const isCurrent = [...(converted?.includes ?? [])].every(([path, hash]) => {
      const included = fileSystem.readText(path)
      return (included === undefined ? undefined : hashOf(included)) === hash
    })
    return isCurrent ? converted : undefined
  }

  stop(): void {
    this.isStopped = true
    if (this.converters.length > 0) setOptimizing('standard')
    for (const { thread } of this.converters.splice(0)) thread.stop()
    this.numbers.clear()
    this.finished.clear()
    this.unsent = []
  }

  private get expectedWork(): number {
    const count = this.slots.length
    return count < SAMPLE_SIZE ? this.work : this.work * Math.max(1, this.expectedCount / count)
  }

  private add(job: Job, work: number): void {
    let batch = this.unsent.at(-1)
    if (!batch || batch.jobs.length === MAX_BATCH_SIZE || batch.work >= WORK_PER_BATCH) {
      const owners = new Uint8Array(new SharedArrayBuffer(MAX_BATCH_SIZE))
      this.unsent.push((batch = { first: this.slots.length, jobs: [], owners, work: 0 }))
    }
    this.slots.push({ owners: batch.owners, slot: batch.jobs.push(job) - 1 })
    batch.work += work
    this.work += work
  }

  /** Each goes to the thread that has got the least. */
  private send(batchCount: number): void {
    if (this.converters.length === 0 || batchCount === 0) return
    for (const { work, ...batch } of this.unsent.splice(0, batchCount)) {
      const converter = this.converters.reduce((least, other) => (other.work < least.work ? other : least))
      converter.work += work
      converter.thread.send(batch)
    }
  }

  private take(text: ParsedText | AsciiDocText): Converted | undefined {
    const number = this.numbers.get(text)
    if (number === undefined) return undefined
    this.send(this.unsent.length)
    const { owners, slot } = this.slots[number]
    if (claim(owners, slot, Owner.build) !== Owner.thread) return undefined
    const converted = this.receive(number)
    if (!converted) this.reserveAfter(number)
    return converted
  }

  private receive(wanted: number): Converted | undefined {
    for (const { thread } of this.converters) {
      for (let results; !this.finished.has(wanted) && (results = thread.receive<Results>());) {
        for (const [number, converted] of results) this.finished.set(number, converted)
      }
    }
    const converted = this.finished.get(wanted)
    this.finished.delete(wanted)
    return converted
  }

  private reserveAfter(number: number): void {
    for (let [next, left] = [number + 1, LEAD]; next < this.slots.length && left > 0; next++) {
      const { owners, slot } = this.slots[next]
      if (claim(owners, slot, Owner.build) === Owner.none) left--
    }
  }
}
