/** Finds `include::` lines without converting anything, so it is quick, and works on half-typed ones. */
import type { SourceFile, Span } from '../../source/source-file'
import { includeFoldersOf, resolveInclude, type Resolution } from './include-paths'
import { linesOf, type SourceLine } from './lines'
import { fileAttributesOf, type AsciiDocSettings } from './settings'

interface TagReference {
  /** Without its `!`. It may be `*` or `**`, and is `''` where a name is yet to be typed. */
  readonly name: string
  readonly span: Span
}

interface IncludeDirective {
  readonly span: Span
  /** As typed. */
  readonly target: string
  readonly targetSpan: Span
  readonly tags: readonly TagReference[]
}

export interface ResolvedInclude extends IncludeDirective {
  /** With the attributes that the build or an earlier line of the file sets. */
  readonly expandedTarget: string
  readonly resolution: Resolution
}

const DIRECTIVE = /^(ifn?def::[^[]*\[)?include::(?!\s)([^[]*)(?:\[(.*?)(\])?)?$/d
const OPTION = /([\w-]+)\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^,]*))/dg
const ATTRIBUTE_ENTRY = /^:([\w-]+):(?:[ \t]+(.*?))?\s*$/
const COMMENT_FENCE = /^\/{4,}\s*$/

export function includeOn({ text, start }: SourceLine): IncludeDirective | undefined {
  const line = text.trimEnd()
  const isConditional = /^ifn?def::.*\]\]$/.test(line)
  const found = DIRECTIVE.exec(isConditional ? line.slice(0, -1) : line)
  if (!found?.indices) return undefined
  const [whole, condition = '', target, list = ''] = found
  const targetStart = start + condition.length + 'include::'.length
  const targetSpan = { start: targetStart, end: targetStart + target.length }
  return {
    span: { start: start + condition.length, end: start + whole.length },
    target,
    targetSpan,
    tags: tagsIn(list, targetSpan.end + 1),
  }
}

function tagsIn(list: string, listStart: number): TagReference[] {
  const tags: TagReference[] = []
  for (const found of list.matchAll(OPTION)) {
    const [, key, ...values] = found
    if (key !== 'tag' && key !== 'tags') continue
    const group = values.findIndex((value) => value !== undefined)
    let offset = listStart + (found.indices?.[group + 2]?.[0] ?? 0)
    for (const item of values[group].split(/[,;]/)) {
      const name = item.trim().replace(/^!/, '')
      const end = offset + item.trimEnd().length
      tags.push({ name, span: { start: end - name.length, end } })
      offset += item.length + 1
    }
  }
  return tags
}

/** All but those inside a comment block, whatever `ifdef` says about them. */
export function findIncludes(file: SourceFile, settings: AsciiDocSettings): ResolvedInclude[] {
  const folders = includeFoldersOf(file.path, settings.root)
  const own = fileAttributesOf(file.path, settings.root)
  const valueOf = (name: string): string | undefined => {
    const ofBuild = settings.attributes.get(name)
    if (ofBuild === undefined) return own.get(name)
    return ofBuild?.endsWith('@') ? (own.get(name) ?? ofBuild.slice(0, -1)) : (ofBuild ?? undefined)
  }
  const expand = (text: string): string =>
    text.replace(/\{([\w-]+)\}/g, (reference, name: string) => valueOf(name.toLowerCase()) ?? reference)

  const includes: ResolvedInclude[] = []
  let isInComment = false
  for (const line of linesOf(file)) {
    if (COMMENT_FENCE.test(line.text)) isInComment = !isInComment
    if (isInComment) continue
    const [, name, value = ''] = ATTRIBUTE_ENTRY.exec(line.text) ?? []
    if (name) own.set(name.toLowerCase(), expand(value))
    const directive = includeOn(line)
    if (!directive) continue
    const expandedTarget = expand(directive.target)
    includes.push({ ...directive, expandedTarget, resolution: resolveInclude(expandedTarget, folders, settings) })
  }
  return includes
}
