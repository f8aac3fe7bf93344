import type { Node } from 'yaml'
import { lazy } from '../../source/lazy'
import { adviceOn, limitOn } from '../../source/limits'
import type { Span } from '../../source/source-file'
import { numberOf, type Data } from './data'

const yaml = lazy(() => require('yaml') as typeof import('yaml'))

const OPTIONS = { prettyErrors: false, stringKeys: true, merge: true, resolveKnownTags: false }

export interface YamlResult {
  /** `null` after an error. */
  readonly data: Data
  /** For a list, each item as it was typed, without its quotes: `1.10` is not `1.1`. */
  readonly items?: readonly string[]
  /** For a map, where each key and its value stand. */
  readonly spans?: ReadonlyMap<string, { readonly keySpan: Span; readonly valueSpan: Span }>
  readonly error?: { readonly message: string; readonly span: Span }
}

/** @param key reads the value of this key of a map, instead of the whole */
export function parseYaml(source: string, key?: string): YamlResult {
  const { parseDocument, isNode, isScalar, isSeq, isMap, isAlias, visit } = yaml()
  const asTyped = (item: unknown): string => {
    if (isScalar(item)) return item.source ?? ''
    return isNode(item) && item.range ? source.slice(item.range[0], item.range[1]).trim() : ''
  }
  try {
    const document = parseDocument(source.replace(/\r(?!\n)/g, '\n'), OPTIONS)
    const [error] = document.errors
    if (error) return failure(error.message, { start: error.pos[0], end: error.pos[1] })
    const resolved = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node)
    const node = resolved(key === undefined ? document.contents : document.get(key, true))
    if (isNode(node) && refersToItself(node)) return failure('A value contains itself')
    visit(document, {
      Scalar(_key, scalar) {
        if (typeof scalar.value === 'number') scalar.value = numberOf(scalar.source ?? '') ?? scalar.value
      },
    })
    const whole = document.toJS({ mapAsMap: true, maxAliasCount: limitOn('limits.yamlAliases') }) as Data
    const data = key === undefined ? whole : (whole as ReadonlyMap<string, Data>).get(key)
    const spanOf = (part: unknown): Span => {
      const [start = 0, end = 0] = (isNode(part) && part.range) || []
      return { start, end }
    }
    const pairs = isMap(node) ? node.items : []
    const spans = new Map(
      pairs.map((pair) => [asTyped(pair.key), { keySpan: spanOf(pair.key), valueSpan: spanOf(pair.value) }]),
    )
    return { data: data ?? null, spans, items: isSeq(node) ? node.items.map(resolved).map(asTyped) : undefined }
  } catch (error) {
    // The package throws for an alias without an anchor, and for aliases that multiply without bounds.
    const message = error instanceof Error ? error.message : String(error)
    const isExplosion = message.startsWith('Excessive alias count')
    return failure(isExplosion ? `Its aliases expand too often. ${adviceOn('limits.yamlAliases')}` : message)
  }
}

function refersToItself(root: Node): boolean {
  const { visit, isCollection } = yaml()
  let isCyclic = false
  visit(root, {
    Alias(_key, { source }, ancestors) {
      isCyclic ||= ancestors.some((ancestor) => isCollection(ancestor) && ancestor.anchor === source)
    },
  })
  return isCyclic
}

function failure(message: string, span: Span = { start: 0, end: 0 }): YamlResult {
  return { data: null, error: { message: `${message.replace(/\.$/, '')}.`, span } }
}
