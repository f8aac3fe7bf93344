/** A word is typed at the cursor and the file read again, so that half-typed code has the tree of whole code. */
import type { Call, Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import type { Type } from '../../groovy/types/type'
import { SourceFile, type Span } from '../../source/source-file'
import { blockOf, callsAmong, type CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { Site } from '../site'
import { keysReadBy } from '../typing/keys-read'
import { keysPassedBy } from '../typing/script-keys'
import { fileCompletions, type Completion, type Completions } from './completion-item'
import { namesFor } from './file-names'
import { textCompletionsAt } from './front-matter-completion'
import { classCompletions, keyCompletions, memberCompletions, nameCompletions } from './member-completion'
import { holds } from './occurrences'
import { snippetsFor } from './snippets'

const STAND_IN = 'zq'
const WORD_BEFORE = /[\p{L}\p{N}_]*$/u
const WORD_AFTER = /^[\p{L}\p{N}_]*/u

/** `html` between the tags of GSP and EJS. */
export function completionsAt(site: Site, original: Document, offset: number): Completions | 'html' | undefined {
  if (original.role === 'text') return textCompletionsAt(site, original, offset)
  // Among the entries of a map, a word alone is no code.
  return completionsWith(STAND_IN, site, original, offset) ?? completionsWith(`${STAND_IN}: 0`, site, original, offset)
}

function completionsWith(
  typed: string,
  site: Site,
  original: CodeDocument,
  offset: number,
): Completions | 'html' | undefined {
  const { path, text } = original.file
  const document = original.withFile(new SourceFile(path, text.slice(0, offset) + typed + text.slice(offset)))
  const inside = offset + 1
  if (document.parsed.program.comments.some(({ start, end }) => start < inside && inside < end)) return undefined
  if (document.textSpans.some(({ start, end }) => start < inside && inside < end)) return 'html'
  const withoutStandIn = ({ start, end }: Span): Span => ({ start, end: Math.max(offset, end - STAND_IN.length) })

  const named = document.fileReferences().all.find(({ kind, span }) => kind !== 'mention' && holds(span, inside))
  if (named)
    return fileCompletions(
      namesFor(site, named.kind, original).keys(),
      text.slice(named.span.start, offset),
      withoutStandIn(named.span),
    )

  const lookBack = text.slice(Math.max(0, offset - 200), offset)
  const span = {
    start: offset - (WORD_BEFORE.exec(lookBack)?.[0].length ?? 0),
    end: offset + (WORD_AFTER.exec(text.slice(offset))?.[0].length ?? 0),
  }
  const found = new Cursor(site, document, inside, /^\s*:/.test(text.slice(span.end, span.end + 9))).completions(span)
  return (
    found && {
      ...found,
      items: found.items.filter(({ label }) => !label.includes(text.slice(span.start, offset) + STAND_IN)),
    }
  )
}

class Cursor {
  private readonly nodes: readonly Node[]

  constructor(
    private readonly site: Site,
    private readonly document: CodeDocument,
    private readonly offset: number,
    private readonly hasColon: boolean,
  ) {
    this.nodes = document.nodesAt(offset)
  }

  completions(span: Span): Completions | undefined {
    const { site, document, offset } = this
    const typed = site.typed(document)
    const [node, parent] = this.nodes
    if (node.kind === 'import') {
      const items = site.classes.knownNames().map((label): Completion => ({ label, kind: 'class', rank: 0 }))
      return { span: { start: node.name.start, end: span.end }, items }
    }
    const reference = typed.references.find((each) => holds(each.span, offset))
    if (reference?.use === 'declaration') return undefined
    if (reference?.receiver && reference.node.kind !== 'entry') {
      const isQuoted = reference.resolution.kind === 'key' && /['"]/.test(document.file.text[reference.span.start - 1])
      if (isQuoted && reference.resolution.kind === 'key') {
        return {
          span: { start: reference.span.start, end: span.end },
          items: keyCompletions(reference.resolution.shape, 0),
        }
      }
      return {
        span,
        items: memberCompletions(reference.receiver, typed),
        markup: isTagBuilder(reference.receiver) ? {} : undefined,
      }
    }
    if (node.kind === 'type') return { span, items: classCompletions(typed) }
    const isKey = node.kind === 'string' && parent?.kind === 'entry' && parent.key === node
    const isName = reference !== undefined && !isKey
    if (!isKey && !isName) return undefined

    const call = this.callTakingKeys()
    const keys = call ? this.keysFor(call, isKey && this.hasColon) : []
    const tag = call && this.tagOf(call)
    if (isKey) return { span, items: keys, markup: tag === undefined ? undefined : { tag } }
    const isStatement =
      (parent?.kind === 'expression' && this.nodes[2]?.kind !== 'interpolation') || reference?.use === 'call'
    const names = nameCompletions(document, typed, offset, isStatement)
    const more = isStatement ? [...snippetsFor(document, this.nodes), ...this.sitemapWords()] : []
    const classes = document.language === 'ejs' ? [] : classCompletions(typed)
    const markup = tag !== undefined ? { tag } : isStatement && document.language === 'markup' ? {} : undefined
    const items = [
      ...keys,
      ...more,
      ...names,
      ...classes.filter(({ label }) => !names.some((name) => name.label === label)),
    ]
    return { span, items, markup }
  }

  /** The call whose named argument, or whose map's key, may be what is being typed. */
  private callTakingKeys(): Call | undefined {
    const [node] = this.nodes
    for (const [index, outer] of this.nodes.slice(1).entries()) {
      const inner = this.nodes[index]
      if (outer.kind === 'call') return (outer.args as readonly Node[]).includes(inner) ? outer : undefined
      const isOnTheWay =
        outer.kind === 'entry' ? outer.start === node.start : outer.kind === 'map' || outer.kind === 'list'
      if (!isOnTheWay) return undefined
    }
    return undefined
  }

  private keysFor(call: Call, hasColon: boolean): Completion[] {
    const { site, document } = this
    const given = keysPassedBy(call, document).map(({ name }) => name)
    const read = site
      .callsIn(document)
      .filter(({ node }) => node === call)
      .flatMap(({ callee, form }) => {
        const part = site.index.code.get(callee)
        return part
          ? keysReadBy(site, part, form).references.map(({ name }) => ({ name, remark: `Read by ${part.name}.` }))
          : []
      })
    const options =
      /^(?:build|abstractBuild)$/.test(nameOfCall(call) ?? '') && document.isBuildScript ? ['name', 'extending'] : []
    const includes =
      nameOfCall(call) === 'include' && document.language === 'markup' ? ['template', 'escaped', 'unescaped'] : []
    const all = new Map<string, string | undefined>([
      ...read.map(({ name, remark }) => [name, remark] as const),
      ...[...options, ...includes].map((name) => [name, undefined] as const),
    ])
    return [...all]
      .filter(([name]) => !given.includes(name))
      .map(([label, remark]) => ({
        label,
        kind: 'key',
        rank: -1,
        text: hasColon ? label : `${label}: `,
        description: { signature: label, remark },
      }))
  }

  /** `undefined` unless the call writes a tag. */
  private tagOf(call: Call): string | undefined {
    const typed = this.site.typed(this.document)
    const isOfBuilder = call.target ? isTagBuilder(typed.typeOf(call.target)) : this.document.language === 'markup'
    const isMethod = typed.calls.some(({ node, members }) => node === call && members.length > 0)
    return isOfBuilder && !isMethod ? nameOfCall(call)?.replace(/^\$/, '') : undefined
  }

  /** A sitemap declares nothing, so its words are those that it has at the same depth of the same block. */
  private sitemapWords(): Completion[] {
    if (this.document.name !== (this.site.sitemap?.name ?? 'sitemap.groovy')) return []
    const around = this.nodes.filter(
      (node) => node.kind === 'call' && blockOf(node).some((statement) => holds(statement, this.offset)),
    )
    const top = around.at(-1)
    let calls = top?.kind === 'call' ? [top] : []
    for (let depth = 0; depth < around.length; depth++) calls = calls.flatMap((call) => callsAmong(blockOf(call)))
    const words = new Map(calls.map((call) => [nameOfCall(call) ?? '', call]))
    return Array.from(words, ([label, call]) => {
      const description = { signature: this.document.file.textOf(call).split(/\r?\n/)[0] }
      return { label, kind: 'key', rank: -1, description }
    })
  }
}

function isTagBuilder(type: Type): boolean {
  return type.kind === 'instance' && type.of.simpleName === 'TagBuilder'
}
