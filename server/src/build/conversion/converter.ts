/** A thread that converts texts ahead of the build. What it cannot do without a problem, it leaves to the build. */
import { workerData, type MessagePort } from 'node:worker_threads'
import { DiskFileSystem } from '../../source/disk-file-system'
import { unlessUnreadable } from '../../source/file-system'
import { hashOf } from '../../source/hash'
import { unlessOutOfRoom } from '../../source/limits'
import { SourceFile } from '../../source/source-file'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import { markdownBodyOf } from '../../texts/markdown/parsed-text'
import { claim, Owner, type ConversionSetup, type Converted, type Job, type JobBatch, type Results } from './conversion'

/** In milliseconds. Quick results share a message. */
const LONGEST_DELAY = 1

const { root, markdown, attributes, port } = workerData as ConversionSetup & { port: MessagePort }
const fileSystem = new DiskFileSystem()

function convert({ source, path }: Job): Converted | undefined {
  if (path === undefined) return unlessOutOfRoom(() => markdownBodyOf(source, markdown).conversion)
  const text = new AsciiDocText(new SourceFile(path, source))
  const { html, problems, includedPaths, inclusions } = text.body({ root, fileSystem, attributes })
  const includes = new Map<string, string | undefined>(includedPaths.map((included) => [included, undefined]))
  for (const { file } of inclusions) includes.set(file.path, hashOf(file.text))
  return problems.length === 0 ? { html, includes } : undefined
}

port.on('message', ({ first, jobs, owners }: JobBatch) => {
  const results: Results = []
  let due = performance.now() + LONGEST_DELAY
  jobs.forEach((job, slot) => {
    const isOurs = claim(owners, slot, Owner.thread) === Owner.none
    const converted = isOurs ? unlessUnreadable(() => convert(job)) : undefined
    if (converted) results.push([first + slot, converted])
    if (results.length === 0 || (slot < jobs.length - 1 && performance.now() < due)) return
    port.postMessage(results.splice(0))
    due = performance.now() + LONGEST_DELAY
  })
})
