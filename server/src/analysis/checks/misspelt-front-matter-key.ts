import { walk } from '../../groovy/syntax/walk'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { nearNames } from '../../source/suggestions'
import type { CodeDocument } from '../index/code-document'
import { templateNameOf, type TextDocument } from '../index/text-index'
import { frontMatterReadBy, OWN_FRONT_MATTER } from '../model/front-matter-keys'
import type { Site } from '../model/site'
import type { Check, Context } from './check'

/** Where a text and a template disagree and nothing else tells who slipped, these are spelt right. */
const CUSTOMARY = new Set(
  `aliases author authors categories category cover date description draft excerpt image images keywords lang layout order
  permalink published slug subtitle summary tag tags template title type updated url weight`.split(/\s+/),
)
const COMPUTES_KEYS = /\bfrontMatter\s*(?:\[|\.(?:get|find)\w*\()\s*(?:[^'"\s]|"[^"]*\$)/

const known = new WeakMap<Site, Map<string, ReadonlyMap<string, readonly string[]>>>()

/** The keys of a template's texts that nothing reads, each with those that it may stand for. */
export function doubtfulKeysOf(site: Site, templateName: string): ReadonlyMap<string, readonly string[]> {
  const byTemplate = known.get(site) ?? new Map()
  known.set(site, byTemplate)
  if (!byTemplate.has(templateName)) byTemplate.set(templateName, findDoubtfulKeys(site, templateName))
  return byTemplate.get(templateName)
}

const words = new WeakMap<CodeDocument, Set<string>>()

/** Its strings, and the names after its dots. Any of them may be a key. */
function wordsIn(document: CodeDocument): ReadonlySet<string> {
  const own = words.get(document) ?? new Set<string>()
  if (words.has(document)) return own
  walk(document.parsed.program, (node) => {
    const parent = node.kind === 'string' ? document.parentOf(node) : undefined
    const isKeyOfMap = parent?.kind === 'entry' && parent.key === node
    if (node.kind === 'string' && !isKeyOfMap && parent?.kind !== 'interpolated') own.add(node.value)
  })
  words.set(document, own)
  return own
}

function findDoubtfulKeys(site: Site, templateName: string): Map<string, string[]> {
  const { code, names, texts } = site.index
  const documents = [...code.values()]
  const isRead = (key: string): boolean => OWN_FRONT_MATTER.has(key) || documents.some((each) => wordsIn(each).has(key))
  const keys = [...texts.using(templateName).keys.keys()]
  const unread = keys.filter((key) => !isRead(key))
  if (unread.length === 0 || documents.some(({ file }) => COMPUTES_KEYS.test(file.text))) return new Map()

  const template = code.get(names.template.get(templateName) ?? '')
  const ofTemplate = template ? frontMatterReadBy(site, template).keys() : []
  // A list of posts reads their keys too.
  const read = [...OWN_FRONT_MATTER.keys(), ...ofTemplate, ...keys.filter(isRead)]
  const countOf = (key: string): number => texts.all.keys.get(key)?.entries.size ?? 0
  const optional = template ? [...site.reachedFrom(template)].flatMap((each) => site.testsIn(each).origins) : []
  function isSlipOfText(key: string, meant: string): boolean {
    // A run has a warning of its own for a misspelt `template`.
    if (meant === 'template' || isOtherWord(key, meant)) return false
    if (CUSTOMARY.has(key)) return countOf(meant) > countOf(key)
    const isAlone = countOf(key) === 1 && optional.some((origin) => origin.key === meant)
    return CUSTOMARY.has(meant) || countOf(key) <= countOf(meant) || isAlone
  }
  const doubts = unread.map((key) => [key, nearNames(key, read).filter((meant) => isSlipOfText(key, meant))] as const)
  return new Map(doubts.filter(([, near]) => near.length > 0))
}

/** Short words that differ in one letter are mostly two words, as `craft` and `draft` are. */
function isOtherWord(key: string, meant: string): boolean {
  const differing = [...key.toLowerCase()].filter((letter, index) => letter !== meant.toLowerCase()[index])
  return key.length === meant.length && key.length < 7 && differing.length === 1
}

export const misspeltFrontMatterKey: Check<Context<TextDocument>> = {
  code: 'unused-front-matter-key',
  severity: 'warning',
  run({ site, document, report }) {
    const { file, frontMatter } = document
    for (const [key, meant] of doubtfulKeysOf(site, templateNameOf(document))) {
      const entry = frontMatter.entries.get(key)
      const near = meant.filter((each) => !frontMatter.entries.has(each))
      const isAttribute = file.text.includes(`{${key}}`)
      if (!entry || near.length === 0 || isAttribute || !file.textOf(entry.keySpan).includes(key)) continue
      report(spanInsideQuotes(file, entry.keySpan), `Nothing reads the key '${key}'.`, { near })
    }
  },
}
