/** The names and keys of the parts that a Markdown text calls. */
import { partsNamed } from '../../texts/part-calls'
import type { TextDocument } from '../index/text-index'
import { keysReadBy } from '../model/keys-read'
import type { Site } from '../model/site'
import type { Completion, Completions } from './completion-item'
import { describeDocument } from './descriptions'
import { namesFor } from './file-names'
import { filesBeside } from './link-completion'

const TAG_START = /\{\{<\s*(\/?)([\p{L}\p{N}_./-]*)((?:\s(?:"[^"]*"|[^"<>}])*(?:"[^"]*)?)?)$/u
const LOOK_BACK = 1000

export function partCallCompletionsAt(site: Site, text: TextDocument, offset: number): Completions | undefined {
  const { file } = text
  const { names, code, settings } = site.index
  const before = file.text.slice(Math.max(0, offset - LOOK_BACK), offset)
  const [, slash, name, rest] = (settings.hasParts ? TAG_START.exec(before.split(/\n\s*\n/).at(-1) ?? '') : null) ?? []
  if (name === undefined) return undefined
  const after = /^.*/.exec(file.text.slice(offset, offset + LOOK_BACK))?.[0] ?? ''
  const wordEnd = offset + (/^[\p{L}\p{N}_.-]*/u.exec(after)?.[0].length ?? 0)
  if (rest === '') {
    const open = text.partCalls.filter(
      ({ span, closing }) => span.end < offset && (!closing || closing.span.end >= offset),
    )
    const items = Array.from(namesFor(site, 'part', text), ([label, path]): Completion => {
      const part = code.get(path ?? '')
      const rank = slash && !open.some((call) => call.name === label) ? 1 : 0
      const lead = before.endsWith(`{{<${name}`) ? ' ' : ''
      return { label, kind: 'value', rank, text: lead + label, description: part && describeDocument(site, part) }
    })
    return { span: { start: offset - name.length, end: wordEnd }, items, isCut: true }
  }
  const value = rest.split('"').length % 2 === 0 ? rest.slice(rest.lastIndexOf('"') + 1) : undefined
  if (value !== undefined) {
    const isPath = /(?:src|href|link|url|image|file|poster)\s*=\s*"[^"]*$/i.test(rest)
    return isPath ? filesBeside(site, text, value, { start: offset - value.length, end: wordEnd }) : undefined
  }
  const typed = /\s([\p{L}\p{N}_-]*)$/u.exec(rest)?.[1]
  const part = code.get(names.part.get(partsNamed(name, names.part.keys())[0]) ?? '')
  if (typed === undefined || !part || slash) return undefined
  const given = new Set(
    Array.from((rest + after.split('>}}')[0]).matchAll(/([\p{L}\p{N}_-]+)\s*=/gu), ([, key]) => key),
  )
  const keys = new Set(keysReadBy(site, part, 'render').references.map((reference) => reference.name))
  const hasValue = file.text[wordEnd] === '='
  const items = [...keys]
    .filter((key) => key !== 'body' && key !== 'args' && (hasValue || !given.has(key)))
    .map((label): Completion => ({
      ...{
        label,
        kind: 'value',
        rank: 0,
        description: { signature: `String ${label}`, remark: `Read by ${part.name}.` },
      },
      ...(hasValue ? {} : { text: `${label}=""`, snippet: `${label}="$1"$0` }),
    }))
  return { span: { start: offset - typed.length, end: wordEnd }, items }
}
