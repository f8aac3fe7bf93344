/**
 * `data/team/leads.yaml` is `data.team.leads`. A file is parsed when it is first used, so it fails only those pages.
 */
import type { GroovyMap } from '../../groovy/runtime/collections'
import { compilationFailure } from '../../groovy/runtime/exceptions'
import { restartMemoryWatch } from '../../groovy/runtime/memory-watch'
import type { Value } from '../../groovy/runtime/value'
import { lazy } from '../../source/lazy'
import { listFiles } from '../../source/listing'
import { extensionOf, nameOf, resolvePath } from '../../source/paths'
import { errorAt, warningAt } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { isTextFile } from '../../texts/extensions'
import { LazyMap } from '../running/page-copies'
import type { SiteHost } from '../running/site-host'
import { DATA_FORMATS, type ParsedData } from './data-formats'
import { listSourceFolder } from './providers'

/** They give way to JSON and YAML of the same name, which may have been made from them. */
const SECOND_FORMATS = /\.(?:toml|csv|tsv)$/i

interface DataFile {
  readonly path: string
  load(): Value
}

type Folder = Map<string, Folder | DataFile>

export function readDataFolder(host: SiteHost): GroovyMap {
  const path = resolvePath(host.root, 'data')
  const root: Folder = new Map()
  const isSecond = (name: string): number => Number(SECOND_FORMATS.test(name))
  for (const relativePath of listSourceFolder(path).toSorted((a, b) => isSecond(a) - isSecond(b))) {
    const extension = extensionOf(relativePath)
    const parse = DATA_FORMATS.get(extension)
    if (!parse) warnUnlessRead(host, `${path}/${relativePath}`, `'data' reads ${[...DATA_FORMATS.keys()].join(', ')}.`)
    const file = parse && host.reader.read(`${path}/${relativePath}`)
    if (!file) continue
    const keys = relativePath.slice(0, -extension.length).split('/')
    const takenKeys = insert(root, keys, { path: file.path, load: parsedOnce(file, parse) })
    if (takenKeys === undefined) continue
    const message = `Another file in 'data' gives 'data.${takenKeys.join('.')}' already. Rename one of them.`
    if (isSecond(relativePath)) warnUnlessRead(host, file.path, message)
    else host.report(errorAt(file.at(), 'duplicate-data', message))
  }
  return new DataFolder(root, host)
}

/** Code that names the file most likely reads it by itself. */
function warnUnlessRead(host: SiteHost, path: string, reason: string): void {
  const { reader, buildSrcFolders, unrecorded } = host
  const classes = buildSrcFolders.flatMap((folder) =>
    listFiles(unrecorded, folder).paths.map((name) => `${folder}/${name}`),
  )
  const templates = [...reader.cache.files.keys()].filter(
    (each) => !isTextFile(each) && !DATA_FORMATS.has(extensionOf(each)),
  )
  const names = (each: string): boolean => host.readAside(each)?.text.includes(nameOf(path)) ?? false
  if (/^(?:README|LICENSE)\b/i.test(nameOf(path)) || [host.scriptPlace.file.path, ...classes, ...templates].some(names))
    return
  host.report(warningAt(new SourceFile(path, '').at(), 'ignored-file', `This file is ignored. ${reason}`))
}

/** Gives the keys up to the one that is taken, or `undefined` after success. */
function insert(folder: Folder, [key, ...deeper]: string[], file: DataFile): string[] | undefined {
  const known = folder.get(key)
  if (known && (deeper.length === 0 || !(known instanceof Map))) return [key]
  const entry = known ?? (deeper.length === 0 ? file : new Map())
  folder.set(key, entry)
  const taken = entry instanceof Map ? insert(entry, deeper, file) : undefined
  return taken && [key, ...taken]
}

class DataFolder extends LazyMap<Folder | DataFile> {
  constructor(
    private readonly folder: Folder,
    private readonly host: SiteHost,
  ) {
    super(folder, (entry) => (entry instanceof Map ? new DataFolder(entry, host) : entry.load()))
  }

  /** Each page asks anew, since it has a copy of its own. */
  override get(key: Value): Value | undefined {
    const entry = typeof key === 'string' ? this.folder.get(key) : undefined
    if (entry && !(entry instanceof Map)) this.host.activity.reads?.all?.add(`text:${entry.path}`)
    return super.get(key)
  }
}

/** A broken file is not parsed again for each page that uses it. */
function parsedOnce(file: SourceFile, parse: (file: SourceFile) => ParsedData): () => Value {
  const parsed = lazy(() => {
    const result = parse(file)
    // The data is there for all pages, so it is not held against the code that happens to ask first.
    restartMemoryWatch()
    return result
  })
  return () => {
    const result = parsed()
    if ('value' in result) return result.value
    throw compilationFailure([errorAt(file.at(result.span), 'invalid-data', result.message)])
  }
}
