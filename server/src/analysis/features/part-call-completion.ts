/** The names and keys of the parts that a Markdown text calls. */
import { needsBody, partsNamed } from '../../texts/markdown/part-calls'
import type { TextDocument } from '../index/text-index'
import { keysReadBy } from '../model/keys-read'
import type { Site } from '../model/site'
import type { Completion, Completions } from './completion-item'
import { describeDocument } from './descriptions'
import { namesFor } from './file-names'
import { filesBeside } from './link-completion'

const TAG_START = /\{\{<\s*(\/?)([\p{L}\p{N}_./-]*)((?:\s(?:"[^"]*"|[^"<>}])*(?:"[^"]*)?)?)$/u
const REACH = 1000

/** The tag that the cursor is in. */
interface OpenTag {
  readonly offset: number
  readonly isClosing: boolean
  /** Both end at the cursor. */
  readonly name: string
  readonly args: string
  /** Where the word at the cursor ends, and what follows that on its line. */
  readonly wordEnd: number
  readonly after: string
}

export function partCallCompletionsAt(site: Site, text: TextDocument, offset: number): Completions | undefined {
  const source = text.file.text
  const paragraph =
    source
      .slice(Math.max(0, offset - REACH), offset)
      .split(/\n\s*\n/)
      .at(-1) ?? ''
  const found = site.index.settings.hasParts ? TAG_START.exec(paragraph) : null
  if (!found) return undefined
  const [, slash, name, args] = found
  const [, word = '', after = ''] = /^([\p{L}\p{N}_.-]*)(.*)/u.exec(source.slice(offset, offset + REACH)) ?? []
  const tag = { offset, isClosing: slash !== '', name, args, wordEnd: offset + word.length, after }
  if (args === '') return nameCompletions(site, text, tag)
  if (args.split('"').length % 2 === 1) return keyCompletions(site, tag)
  const value = /(?:src|href|link|url|image|file|poster)\s*=\s*"([^"]*)$/i.exec(args)?.[1]
  return value === undefined
    ? undefined
    : filesBeside(site, text, value, { start: offset - value.length, end: tag.wordEnd })
}

/** In a tag that is just being typed, each also ends it, in place of the brackets that the editor has closed. */
function nameCompletions(
  site: Site,
  text: TextDocument,
  { offset, isClosing, name, wordEnd, after }: OpenTag,
): Completions {
  const brackets = /^>?\}{0,2}(?=\s*$)|^>\}{1,2}/.exec(after)?.[0]
  const open = text.partCalls.filter(
    ({ span, closing }) => span.end < offset && (!closing || closing.span.end >= offset),
  )
  const lead = text.file.text.endsWith(`{{<${name}`, offset) ? ' ' : ''
  const items = Array.from(namesFor(site, 'part', text), ([label, path]): Completion => {
    const part = site.index.code.get(path ?? '')
    const rank = isClosing && !open.some((call) => call.name === label) ? 1 : 0
    const item = { label, kind: 'file' as const, rank, description: part && describeDocument(site, part) }
    if (brackets === undefined) return { ...item, text: lead + label }
    const rest = isClosing ? ' >}}' : part && needsBody(part.file.text) ? `$1 >}}$0{{< /${label} >}}` : '$0 >}}'
    return { ...item, text: lead + label + rest.replace(/\$\d/g, ''), snippet: lead + label + rest }
  })
  return { span: { start: offset - name.length, end: wordEnd + (brackets?.length ?? 0) }, items }
}

function keyCompletions(
  site: Site,
  { offset, isClosing, name, args, wordEnd, after }: OpenTag,
): Completions | undefined {
  const { names, code } = site.index
  const typed = /\s([\p{L}\p{N}_-]*)$/u.exec(args)?.[1]
  const part = code.get(names.part.get(partsNamed(name, names.part.keys())[0]) ?? '')
  if (typed === undefined || !part || isClosing) return undefined
  const given = Array.from(`${args} ${after.split('>}}')[0]}`.matchAll(/([\p{L}\p{N}_-]+)=/gu), ([, key]) => key)
  const keys = new Set(keysReadBy(site, part, 'render').references.map((reference) => reference.name))
  const items = [...keys]
    .filter((key) => !['body', 'args', ...given].includes(key))
    .map((label): Completion => {
      const description = { signature: `binding.${label}`, remark: `Read by ${part.name}.` }
      const value = after.startsWith('=') ? {} : { text: `${label}=""`, snippet: `${label}="$1"$0` }
      return { label, kind: 'key', rank: 0, description, ...value }
    })
  return { span: { start: offset - typed.length, end: wordEnd }, items }
}
