import type { Node } from 'yaml'
import type { Span } from '../../source/source-file'
import { Anchors } from '../../source/yaml/anchors'
import { requireSound, resolveAliases, spanOfNode, yaml, YAML_OPTIONS } from '../../source/yaml/documents'
import { YamlFault } from '../../source/yaml/yaml-fault'
import { readCommonYaml } from './common-yaml'
import { numberOf, type Data } from './data'

export interface YamlResult {
  /** `null` after an error. */
  readonly data: Data
  /** For a list, each item as it was typed, without its quotes: `1.10` is not `1.1`. */
  readonly items?: readonly string[]
  /** For a map, where each key and its value stand. */
  readonly spans?: ReadonlyMap<string, { readonly keySpan: Span; readonly valueSpan: Span }>
  readonly error?: { readonly message: string; readonly span: Span }
}

/** An alias may bring a list or a map from the source of an earlier piece. */
const sourcesOfCollections = new WeakMap<Node, string>()

/** For a data file, which may be large, and of which only the value is wanted. */
export function parseYamlData(source: string): Pick<YamlResult, 'data' | 'error'> {
  try {
    const data = readCommonYaml(source)
    return data === undefined ? parseYaml(source) : { data }
  } catch (error) {
    return failure(error)
  }
}

/**
 * @param key reads the value of this key of a map, instead of the whole
 * @param earlierAnchors gets the anchors of this source too, unless it has an error
 */
export function parseYaml(source: string, key?: string, earlierAnchors?: Anchors<Node>): YamlResult {
  const { parseDocument, isCollection, isScalar, isSeq, isMap } = yaml()
  const asTyped = (item: unknown): string => {
    if (isScalar(item)) return item.source ?? ''
    if (!isCollection(item)) return ''
    const { start, end } = spanOfNode(item)
    return (sourcesOfCollections.get(item) ?? source).slice(start, end).trim()
  }
  try {
    const document = parseDocument(source.replace(/\r(?!\n)/g, '\n'), YAML_OPTIONS)
    requireSound(document)
    const pairs = isMap(document.contents) ? document.contents.items : []
    const spans = new Map(
      pairs.map((pair) => [asTyped(pair.key), { keySpan: spanOfNode(pair.key), valueSpan: spanOfNode(pair.value) }]),
    )
    const anchors = new Anchors(earlierAnchors)
    resolveAliases(document, anchors, (node) => {
      if (isScalar(node) && typeof node.value === 'number') node.value = numberOf(node.source ?? '') ?? node.value
      if (earlierAnchors && isCollection(node)) sourcesOfCollections.set(node, source)
    })
    const whole = document.toJS({ mapAsMap: true }) as Data
    anchors.passOn()
    const node = key === undefined ? document.contents : document.get(key, true)
    const data = key === undefined ? whole : (whole as ReadonlyMap<string, Data>).get(key)
    return { data: data ?? null, spans, items: isSeq(node) ? node.items.map(asTyped) : undefined }
  } catch (error) {
    return failure(error)
  }
}

/** The package throws errors without a place, as for a merge of what is no map. */
function failure(error: unknown): YamlResult {
  const message = error instanceof Error ? error.message : String(error)
  const span = error instanceof YamlFault ? error.span : { start: 0, end: 0 }
  return { data: null, error: { message: `${message.replace(/\.$/, '')}.`, span } }
}
