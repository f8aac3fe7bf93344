/**
 * A thread that reads and converts texts ahead of the build. What it cannot do without a problem, it leaves to the
 * build.
 */
import { workerData, type MessagePort } from 'node:worker_threads'
import { DiskFileSystem } from '../../source/disk-file-system'
import { unlessUnreadable } from '../../source/file-system'
import { hashOf } from '../../source/hash'
import { SourceFile } from '../../source/source-file'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import { isAsciiDocFile } from '../../texts/extensions'
import { ParsedText } from '../../texts/markdown/parsed-text'
import { CURRENT, NEXT, type ConversionSetup, type Converted } from './conversion'

const { root, paths, markdown, attributes, positions, lead, port } = workerData as ConversionSetup & {
  port: MessagePort
}
const fileSystem = new DiskFileSystem()

function convert(index: number): Converted | undefined {
  const text = fileSystem.readText(paths[index])
  if (text === undefined) return undefined
  const file = new SourceFile(paths[index], text)
  const hash = hashOf(text)
  if (!isAsciiDocFile(file.path))
    return { index, hash, html: new ParsedText(file).body(markdown).html, includes: new Map() }
  const { html, problems, includedPaths, inclusions } = new AsciiDocText(file).body({ root, fileSystem, attributes })
  const includes = new Map<string, string | undefined>(includedPaths.map((path) => [path, undefined]))
  for (const { file: included } of inclusions) includes.set(included.path, hashOf(included.text))
  return problems.length === 0 ? { index, hash, html, includes } : undefined
}

function take(): number {
  for (;;) {
    const index = Atomics.add(positions, NEXT, 1)
    if (index >= Atomics.load(positions, CURRENT) + lead) return index
  }
}

for (let index = take(); index < paths.length; index = take()) {
  const converted = unlessUnreadable(() => convert(index))
  if (converted) port.postMessage(converted)
}
