import type { CodeDocument } from '../index/code-document'
import { firstOf, templateNameOf, type TextDocument } from '../index/text-index'
import { frontMatterKeyOf } from '../model/front-matter-types'
import type { Site } from '../model/site'
import { settingOfText } from '../paths/link-settings'
import { asciiDocCompletionsAt } from './asciidoc-completion'
import { fileCompletions, type Completion, type Completions } from './completion-item'
import { describeKey } from './descriptions'
import { linkCompletions } from './link-completion'

export const OWN_FRONT_MATTER: ReadonlyMap<string, string> = new Map([
  ['template', 'The file of `templates/` that makes a page of this text.'],
  ['permalink', 'The path of the page in the output. One that ends in `/` gets `index.html`.'],
  ['draft', 'With `true`, the text is left out of builds, but not out of the preview.'],
])

const SAMPLED_TEXTS = 200

/** The keys that a template, and the parts and layouts that it leads to, read of their own text. */
export function frontMatterReadBy(site: Site, template: CodeDocument): Map<string, string | undefined> {
  const owner = site.index.texts.using(template.name).id
  const keys = new Map<string, string | undefined>()
  for (const document of site.reachedFrom(template)) {
    for (const { name, node, resolution } of site.typed(document).references) {
      if (resolution.kind !== 'key' || !resolution.shape.subjects.some((subject) => subject.owner === owner)) continue
      const reader = node.kind === 'call' && node.name.kind === 'string' ? node.name.value : undefined
      keys.set(name, keys.get(name) ?? reader)
    }
  }
  return keys
}

export function textCompletionsAt(site: Site, text: TextDocument, offset: number): Completions | undefined {
  const { file } = text
  const line = file.lineSpan(file.lineAndColumn(offset).line)
  const before = file.textOf({ start: line.start, end: offset })
  const after = file.textOf({ start: offset, end: line.end })
  const isAsciiDoc = !/\.md$/i.test(text.name)
  const isInBlock =
    /^\s*---[^\r\n]*[\r\n](?:(?!^(?:---|\.\.\.)\s*$)[^])*$/m.exec(file.text.slice(0, offset))?.[0].length === offset
  const isInHeader =
    isAsciiDoc &&
    before.startsWith(':') &&
    !/\S[^\S\r\n]*\r?\n\s*\n/.test(file.text.slice(text.frontMatter.bodyStart, line.start))
  if (!isInBlock && (!isInHeader || /\{[\w-]*$/.test(before))) {
    if (isAsciiDoc) return asciiDocCompletionsAt(site, text, before, offset)
    const url = /(?:\]\(|^ {0,3}\[[^\]^]+\]: +|\b(?:href|src)=["'])([^\s)"':]*)$/.exec(before)?.[1]
    return url === undefined ? undefined : linkCompletions(site, text, url, offset, settingOfText(site, text))
  }
  const [, key, value] = /^:?([\w.-]*)(?::\s*["']?(.*))?$/.exec(before) ?? []
  if (key !== undefined && value === undefined) {
    const rest = /^[\w.-]*/.exec(after)?.[0] ?? ''
    return {
      span: { start: offset - key.length, end: offset + rest.length },
      items: keyCompletions(site, text, key + rest, after.includes(':')),
    }
  }
  const item = /^\s*-\s+(.*)$/.exec(before)?.[1]
  const owner =
    item === undefined
      ? key
      : [...text.frontMatter.entries.values()].findLast(({ keySpan }) => keySpan.start < line.start)?.key
  const typed = value ?? item
  if (owner === undefined || typed === undefined) return undefined
  const span = { start: offset - typed.length, end: offset + (/^[^\s"']*/.exec(after)?.[0].length ?? 0) }
  if (owner === 'template') return fileCompletions(site.index.names.template.keys(), '', span)
  return { span, items: valuesOf(site, text, owner).map((label) => ({ label, kind: 'value', rank: 0 })) }
}

function keyCompletions(site: Site, text: TextDocument, typed: string, hasColon: boolean): Completion[] {
  const name = templateNameOf(text)
  const group = site.index.texts.using(name)
  const template = site.index.code.get(site.index.names.template.get(name) ?? '')
  const read = template ? frontMatterReadBy(site, template) : new Map()
  const ofOthers = [...group.keys]
    .filter(([, { entries }]) => entries.size > 1 || !entries.has(text))
    .map(([key]) => key)
  const keys = [...new Set([...read.keys(), ...ofOthers, ...OWN_FRONT_MATTER.keys()])]
  return keys
    .filter((key) => key === typed || !text.frontMatter.entries.has(key))
    .map((key) => {
      const known = frontMatterKeyOf(group, key)
      const documentation = OWN_FRONT_MATTER.get(key) ?? known?.documentation ?? 'The template reads it.'
      const description = { ...(known ? describeKey(known) : { signature: `String ${key}` }), documentation }
      return {
        label: key,
        kind: 'key',
        text: hasColon ? key : `${key}: `,
        rank: read.has(key) || key === 'template' ? 0 : 1,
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
