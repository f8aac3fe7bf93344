/**
 * `data/team/leads.yaml` is `data.team.leads`. A file is parsed when it is first used, so it fails only those pages.
 */
import { parseJson } from '../../groovy/library/json/slurper'
import type { GroovyMap } from '../../groovy/runtime/collections'
import { compilationFailure } from '../../groovy/runtime/exceptions'
import { asThrown } from '../../groovy/runtime/failure'
import type { Value } from '../../groovy/runtime/value'
import { lazy } from '../../source/lazy'
import { extensionOf, resolvePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { parseYaml } from '../../texts/yaml'
import { LazyMap } from '../running/page-copies'
import type { SiteHost } from '../running/site-host'
import { groovyValueOf } from './data-values'
import { listSourceFolder } from './providers'

const PARSERS = new Map([
  ['.json', jsonValueOf],
  ['.yaml', yamlValueOf],
  ['.yml', yamlValueOf],
])

type Folder = Map<string, Folder | (() => Value)>

export function readDataFolder(host: SiteHost): GroovyMap {
  const path = resolvePath(host.root, 'data')
  const root: Folder = new Map()
  for (const relativePath of listSourceFolder(path)) {
    const extension = extensionOf(relativePath)
    const parse = PARSERS.get(extension)
    const file = parse && host.reader.read(`${path}/${relativePath}`)
    if (!file) continue
    const keys = relativePath.slice(0, -extension.length).split('/')
    const takenKeys = insert(root, keys, parsedOnce(file, parse))
    if (takenKeys === undefined) continue
    const message = `Another file in 'data' gives 'data.${takenKeys.join('.')}' already. Rename one of them.`
    host.report(errorAt(file.at(), 'duplicate-data', message))
  }
  return mapOf(root)
}

/** Gives the keys up to the one that is taken, or `undefined` after success. */
function insert(folder: Folder, [key, ...deeper]: string[], load: () => Value): string[] | undefined {
  const known = folder.get(key)
  if (known && (deeper.length === 0 || typeof known === 'function')) return [key]
  const entry = known ?? (deeper.length === 0 ? load : new Map())
  folder.set(key, entry)
  const taken = typeof entry === 'function' ? undefined : insert(entry, deeper, load)
  return taken && [key, ...taken]
}

function mapOf(folder: Folder): GroovyMap {
  return new LazyMap(folder, (entry) => (typeof entry === 'function' ? entry() : mapOf(entry)))
}

/** A broken file is not parsed again for each page that uses it. */
function parsedOnce(file: SourceFile, parse: (file: SourceFile) => Parsed): () => Value {
  const parsed = lazy(() => parse(file))
  return () => {
    const result = parsed()
    if ('value' in result) return result.value
    const place = file.at({ start: result.offset, end: result.offset + 1 })
    throw compilationFailure([errorAt(place, 'invalid-data', result.message)])
  }
}

type Parsed = { readonly value: Value } | { readonly message: string; readonly offset: number }

function jsonValueOf({ text }: SourceFile): Parsed {
  try {
    return { value: parseJson(text, { refusesRest: true }) }
  } catch (error) {
    const { message, details } = asThrown(error)
    const reason = message?.replace(/ at line .*/, '.')
    return { message: `This file is not valid JSON. ${reason}`, offset: Number(details.get('offset') ?? 0) }
  }
}

function yamlValueOf({ text }: SourceFile): Parsed {
  const { data, error } = parseYaml(text)
  if (error) return { message: `This file is not valid YAML. ${error.message}`, offset: error.span.start }
  return { value: groovyValueOf(data) }
}
