/** The words of blocks that take any name, and so declare none. */
import type { Call, Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import { shapeOf } from '../../groovy/types/type'
import { DEFAULT_SITEMAP } from '../../script/declared-settings'
import { blockOf, callsAmong, type CodeDocument } from '../index/code-document'
import { OWN_FRONT_MATTER } from '../model/front-matter-keys'
import type { Site } from '../model/site'
import type { Completion } from './completion-item'
import { keyCompletions } from './member-completion'
import { holds } from './occurrences'

/** @param nodes those at the cursor, innermost first */
export function blockCompletions(
  site: Site,
  document: CodeDocument,
  nodes: readonly Node[],
  offset: number,
): Completion[] {
  const around = nodes.filter(
    (node): node is Call => node.kind === 'call' && blockOf(node).some((statement) => holds(statement, offset)),
  )
  if (document.name === (site.sitemap?.name ?? DEFAULT_SITEMAP)) return sitemapWords(document, around)
  const block = document.isBuildScript && around.length > 0 ? nameOfCall(around[0]) : undefined
  if (block === 'defaults') return keysOfTexts(site)
  return block === 'globals' ? keyCompletions(shapeOf(site.variables.globals()), -1) : []
}

function keysOfTexts({ index }: Site): Completion[] {
  const keys = new Set([...OWN_FRONT_MATTER.keys(), ...index.texts.all.keys.keys()])
  return [...keys]
    .filter((key) => /^[a-z_]\w*$/i.test(key))
    .map((label) => {
      const description = { signature: `${label} = …`, documentation: OWN_FRONT_MATTER.get(label) ?? 'Front matter.' }
      return { label, kind: 'key', rank: OWN_FRONT_MATTER.has(label) ? -2 : -1, description }
    })
}

/** Those that the sitemap has at the same depth of the same top-level block. */
function sitemapWords({ file }: CodeDocument, around: readonly Call[]): Completion[] {
  let calls = around.slice(-1)
  for (let depth = 0; depth < around.length; depth++) calls = calls.flatMap((call) => callsAmong(blockOf(call)))
  const words = new Map(calls.map((call) => [nameOfCall(call) ?? '', call]))
  return Array.from(words, ([label, call]) => {
    const description = { signature: file.textOf(call).split(/\r?\n/)[0] }
    return { label, kind: 'key', rank: -1, description }
  })
}

/** Inside a `key { … }` below the top level. */
export function isInSitemapMarkup(site: Site, { file }: CodeDocument, nodes: readonly Node[]): boolean {
  const blocks = nodes.filter((node) => node.kind === 'call').filter((call) => !call.target && blockOf(call).length > 0)
  const isInPages = blocks.length > 0 && nameOfCall(blocks[blocks.length - 1]) === 'pages'
  return (
    file.path === site.sitemap?.file.path && !isInPages && blocks.slice(0, -1).some(({ args }) => args.length === 1)
  )
}
