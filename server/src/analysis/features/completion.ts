/** A word is typed at the cursor and the file read again, so that half-typed code has the tree of whole code. */
import type { Node } from '../../groovy/syntax/tree'
import { SourceFile, type Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { Site } from '../model/site'
import { isTagBuilder, tagWrittenBy } from '../model/tags'
import { argumentCompletions, callTakingKeys } from './argument-completion'
import { blockCompletions, isInSitemapMarkup } from './block-completion'
import { fileCompletions, type Completion, type Completions } from './completion-item'
import { namesFor } from './file-names'
import { textCompletionsAt } from './front-matter-completion'
import { linkCompletions } from './link-completion'
import { classCompletions, keyCompletions, memberCompletions, nameCompletions } from './member-completion'
import { holds } from './occurrences'
import { snippetsFor } from './snippets'
import { htmlLinkCompletionsAt, stringCompletionsAt } from './string-completion'
import { styleCompletionsAt } from './style-names'

const STAND_IN = 'zq'
const WORD_BEFORE = /[\p{L}\p{N}_]*$/u
const WORD_AFTER = /^[\p{L}\p{N}_]*/u

/** `html` between the tags of GSP and EJS. */
export function completionsAt(site: Site, original: Document, offset: number): Completions | 'html' | undefined {
  if (original.role === 'text') return textCompletionsAt(site, original, offset)
  const ofStyles = styleCompletionsAt(site, original, offset)
  if (ofStyles) return ofStyles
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
  if (document.textSpans.some(({ start, end }) => start < inside && inside < end)) {
    return htmlLinkCompletionsAt(site, original, offset) ?? 'html'
  }
  const withoutStandIn = ({ start, end }: Span): Span => ({ start, end: Math.max(offset, end - STAND_IN.length) })

  const named = document.fileReferences().all.find(({ kind, span }) => kind !== 'mention' && holds(span, inside))
  if (named) {
    const [before, { end }] = [text.slice(named.span.start, offset), withoutStandIn(named.span)]
    return named.kind === 'link'
      ? linkCompletions(site, original, before, offset, { form: 'path', folder: '' }, { end })
      : fileCompletions(namesFor(site, named.kind, original).keys(), before, { start: named.span.start, end })
  }

  const inString = stringCompletionsAt(site, document, offset, withoutStandIn)
  if (inString) return inString

  const lookBack = text.slice(Math.max(0, offset - 200), offset)
  const span = {
    start: offset - (WORD_BEFORE.exec(lookBack)?.[0].length ?? 0),
    end: offset + (WORD_AFTER.exec(text.slice(offset))?.[0].length ?? 0),
  }
  const hasColon = /^\s*:/.test(text.slice(span.end, span.end + 9))
  const found = new Cursor(site, document, original, inside, hasColon).completions(span)
  const madeUpWord = text.slice(span.start, offset) + STAND_IN
  return found && { ...found, items: found.items.filter(({ label }) => !label.includes(madeUpWord)) }
}

class Cursor {
  private readonly nodes: readonly Node[]

  /** @param original the file without the stand-in */
  constructor(
    private readonly site: Site,
    private readonly document: CodeDocument,
    private readonly original: CodeDocument,
    private readonly offset: number,
    private readonly hasColon: boolean,
  ) {
    this.nodes = document.nodesAt(offset)
  }

  completions(span: Span): Completions | undefined {
    const { site, document, original, offset } = this
    const typed = site.typed(document)
    const [node, parent] = this.nodes
    if (node.kind === 'import') {
      const items = site.classes.knownNames().map((label): Completion => ({ label, kind: 'class', rank: 0 }))
      return { span: { start: node.name.start, end: span.end }, items }
    }
    const reference = typed.references.find((each) => holds(each.span, offset))
    if (reference?.use === 'declaration' && !(node.kind === 'field' && isAmongMembers(node))) return undefined
    if (reference?.receiver && reference.node.kind !== 'entry') {
      if (reference.resolution.kind === 'key' && /['"]/.test(document.file.text[reference.span.start - 1])) {
        return {
          span: { start: reference.span.start, end: span.end },
          items: keyCompletions(reference.resolution.shape, 0),
        }
      }
      return {
        span,
        items: memberCompletions(reference.receiver, typed),
        markup: isTagBuilder(reference.receiver) ? {} : undefined,
        isMember: true,
      }
    }
    if (node.kind === 'type') return { span, items: classCompletions(typed, original) }
    if (node.kind === 'annotation') return { span, items: classCompletions(typed, original, 'annotation') }
    const isKey = node.kind === 'string' && parent?.kind === 'entry' && parent.key === node
    const isName = reference !== undefined && reference.use !== 'declaration' && !isKey
    if (!isKey && !isName) return isAmongMembers(node) ? { span, items: classCompletions(typed, original) } : undefined

    const call = callTakingKeys(this.nodes)
    const keys = call ? argumentCompletions(site, document, call, isKey && this.hasColon) : []
    const tag = call && tagWrittenBy(call, document, typed)
    if (isKey) return { span, items: keys, markup: tag === undefined ? undefined : { tag } }
    const isStatement =
      (parent?.kind === 'expression' && this.nodes[2]?.kind !== 'interpolation') || reference?.use === 'call'
    const names = nameCompletions(document, typed, offset, isStatement)
    const more = isStatement
      ? [...snippetsFor(document, this.nodes), ...blockCompletions(site, document, this.nodes, offset)]
      : []
    const classes = document.language === 'ejs' ? [] : classCompletions(typed, original)
    const takesTags = isStatement && (document.language === 'markup' || isInSitemapMarkup(site, document, this.nodes))
    const markup = takesTags || tag !== undefined ? { tag } : undefined
    const items = [
      ...keys,
      ...more,
      ...names,
      ...classes.filter(({ label }) => !names.some((name) => name.label === label)),
    ]
    return { span, items, markup }
  }
}

/** A word alone in the body of a class is read as a field without a type, and is about to become that type. */
function isAmongMembers(node: Node): boolean {
  return node.kind === 'class' || (node.kind === 'field' && !node.type && !node.value)
}
