import { PLACEHOLDERS } from '../../site/tasks/target-paths'
import { isAsciiDocFile } from '../../texts/extensions'
import { firstOf, templateNameOf, type TextDocument } from '../index/text-index'
import { frontMatterReadBy, MEMBER_KEYS, OWN_FRONT_MATTER } from '../model/front-matter-keys'
import { frontMatterKeyOf } from '../model/front-matter-types'
import type { Site } from '../model/site'
import { settingOfText } from '../paths/link-settings'
import { asciiDocCompletionsAt } from './asciidoc-completion'
import { fileCompletions, type Completion, type Completions } from './completion-item'
import { describeKey } from './descriptions'
import { headerFormOf } from './front-matter-edits'
import { linkCompletions } from './link-completion'
import { partCallCompletionsAt } from './part-call-completion'

const SAMPLED_TEXTS = 200
const IN_YAML = /^\s*---[^\r\n]*[\r\n](?:(?!^(?:---|\.\.\.)\s*$)[^])*$/m
/** Below a `[table]`, the keys are that table's. */
const IN_TOML = /^\s*\+\+\+[ \t]*[\r\n](?:(?!^\+\+\+|^\[)[^])*$/m

export function textCompletionsAt(site: Site, text: TextDocument, offset: number): Completions | undefined {
  const { file } = text
  const line = file.lineAround(offset)
  const before = file.textOf({ start: line.start, end: offset })
  const after = file.textOf({ start: offset, end: line.end })
  const isAsciiDoc = isAsciiDocFile(text.name)
  const isToml = headerFormOf(text) === 'toml'
  const isInBlock = (isToml ? IN_TOML : IN_YAML).exec(file.text.slice(0, offset))?.[0].length === offset
  const isInHeader =
    isAsciiDoc &&
    before.startsWith(':') &&
    !/\S[^\S\r\n]*\r?\n\s*\n/.test(file.text.slice(text.frontMatter.bodyStart, line.start))
  if (!isInBlock && (!isInHeader || /\{[\w-]*$/.test(before))) {
    if (isAsciiDoc) return asciiDocCompletionsAt(site, text, before, offset)
    const ofPart = partCallCompletionsAt(site, text, offset)
    if (ofPart) return ofPart
    const url = /(?:\]\(|^ {0,3}\[[^\]^]+\]: +|\b(?:href|src)=["'])([^\s)"':]*)$/.exec(before)?.[1]
    return url === undefined ? undefined : linkCompletions(site, text, url, offset, settingOfText(site, text))
  }
  const entry = isToml ? /^([\w.-]*)(?:\s*=\s*(?:\[(?:.*,)?\s*)?["']?([^"']*))?$/ : /^:?([\w.-]*)(?::\s*["']?(.*))?$/
  const [, key, value] = entry.exec(before) ?? []
  if (key !== undefined && value === undefined) {
    const rest = /^[\w.-]*/.exec(after)?.[0] ?? ''
    return {
      span: { start: offset - key.length, end: offset + rest.length },
      items: keyCompletions(site, text, key + rest, /[:=]/.test(after) ? '' : isToml ? ' = ' : ': '),
    }
  }
  const item = /^\s*-\s+(.*)$/.exec(before)?.[1]
  const owner =
    item === undefined
      ? key
      : [...text.ownFrontMatter.entries.values()].findLast(({ keySpan }) => keySpan.start < line.start)?.key
  const typed = value ?? item
  if (owner === undefined || typed === undefined) return undefined
  const span = { start: offset - typed.length, end: offset + (/^[^\s"']*/.exec(after)?.[0].length ?? 0) }
  if (owner === 'permalink') return placeholderCompletions(typed, offset)
  const needsQuotes = isToml && owner !== 'draft' && !/["']/.test(file.text[span.start - 1])
  const found: Completions =
    owner === 'template'
      ? fileCompletions(site.index.names.template.keys(), '', span)
      : { span, items: valuesOf(site, text, owner).map((label) => ({ label, kind: 'value', rank: 0 })) }
  return needsQuotes
    ? { ...found, items: found.items.map((each) => ({ ...each, text: JSON.stringify(each.label) })) }
    : found
}

/** @param before the permalink up to the cursor */
export function placeholderCompletions(before: string, offset: number): Completions | undefined {
  const typed = /:[a-z]*$|(?<=\/)$/.exec(before)?.[0]
  if (typed === undefined) return undefined
  const items = Array.from(PLACEHOLDERS, ([label, documentation]): Completion => {
    return { label, kind: 'value', rank: 0, description: { signature: label, documentation } }
  })
  return { span: { start: offset - typed.length, end: offset }, items }
}

/** @param sign what has to follow a key */
function keyCompletions(site: Site, text: TextDocument, typed: string, sign: string): Completion[] {
  const name = templateNameOf(text)
  const group = site.index.texts.using(name)
  const template = site.index.code.get(site.index.names.template.get(name) ?? '')
  const read = template ? frontMatterReadBy(site, template) : new Map()
  const ofOthers = [...group.keys]
    .filter(([, { entries }]) => entries.size > 1 || !entries.has(text))
    .map(([key]) => key)
  const keys = [...new Set([...read.keys(), ...ofOthers, ...OWN_FRONT_MATTER.keys()])]
  return keys
    .filter((key) => key === typed || !text.ownFrontMatter.entries.has(key))
    .filter((key) => key !== 'aliases' || group.keys.has(key) || site.scriptsMention(/\bredirects\b/))
    .map((key) => {
      const known = frontMatterKeyOf(group, key)
      const documentation =
        OWN_FRONT_MATTER.get(key) ?? known?.documentation ?? MEMBER_KEYS.get(key) ?? 'The template reads it.'
      const isGiven = text.frontMatter.entries.has(key) && !text.ownFrontMatter.entries.has(key)
      const description = { ...(known ? describeKey(known) : { signature: `String ${key}` }), documentation }
      return {
        label: key,
        kind: 'key',
        text: key + sign,
        rank: !isGiven && (read.has(key) || key === 'template') ? 0 : 1,
        description,
      }
    })
}

/** Those that several texts share, as tags and authors do, and titles do not. */
function valuesOf(site: Site, text: TextDocument, key: string): string[] {
  if (key === 'draft') return ['true', 'false']
  const others = firstOf(site.index.texts.all.keys.get(key)?.entries ?? [], SAMPLED_TEXTS).filter(
    ([other]) => other !== text,
  )
  const values = others.flatMap(([, { list }]) => list)
  const isList = others.some(([, { data }]) => Array.isArray(data))
  return [...new Set(values.filter((value, index) => isList || values.indexOf(value) !== index))]
}
