/** The paths and tags of `include::` lines. */
import { unlessUnreadable } from '../../source/file-system'
import { pathBelow, resolvePath } from '../../source/paths'
import type { Place, Span } from '../../source/source-file'
import { findIncludes, type ResolvedInclude } from '../../texts/asciidoc/include-directives'
import { includeFoldersOf } from '../../texts/asciidoc/include-paths'
import { findTaggedRegions } from '../../texts/asciidoc/tagged-regions'
import { isAsciiDocFile } from '../../texts/extensions'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import type { Completion, Completions } from './completion-item'
import { holds } from './occurrences'

export function includesIn({ index: { root, fileSystem }, facts }: Site, { file }: TextDocument): ResolvedInclude[] {
  return isAsciiDocFile(file.path)
    ? findIncludes(file, { root, fileSystem, attributes: facts[0]?.asciidoc ?? new Map() })
    : []
}

/** Each path and each tag, with where it leads. */
export function includeLinksIn(site: Site, text: TextDocument): { readonly span: Span; readonly target: Place }[] {
  return includesIn(site, text).flatMap(({ resolution: { file }, targetSpan, tags }) => {
    if (!file) return []
    const regions = findTaggedRegions(file)
    const ofTags = tags.flatMap(({ name, span }) =>
      regions.filter((region) => region.name === name).map(({ nameSpan }) => ({ span, target: file.at(nameSpan) })),
    )
    return [{ span: targetSpan, target: file.at() }, ...ofTags]
  })
}

export function includeCompletionsAt(site: Site, text: TextDocument, offset: number): Completions | undefined {
  const include = includesIn(site, text).find(({ span }) => holds(span, offset))
  if (!include) return undefined
  const { file } = include.resolution
  const tag = include.tags.find(({ span }) => holds(span, offset))
  if (tag) {
    const items = (file ? findTaggedRegions(file) : []).map(({ name, span }): Completion => {
      return { label: name, kind: 'value', rank: 0, description: { signature: file?.textOf(span).trimEnd() ?? '' } }
    })
    return { span: tag.span, items }
  }
  if (!holds(include.targetSpan, offset)) return undefined
  const { root, fileSystem } = site.index
  const typed = text.file.textOf({ start: include.targetSpan.start, end: offset })
  const rest = include.target.length - typed.lastIndexOf('/') - 1
  const folder = include.expandedTarget.slice(0, include.expandedTarget.length - rest)
  const entries = includeFoldersOf(text.file.path, root)
    .map((start) => resolvePath(start, folder || '.'))
    .flatMap((path) =>
      pathBelow(root, path) === undefined ? [] : (unlessUnreadable(() => fileSystem.list(path)) ?? []),
    )
  const labels = entries
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name, kind }) => (kind === 'folder' ? `${name}/` : name))
  const span = { start: include.targetSpan.end - rest, end: offset }
  return { span, items: [...new Set(labels)].map((label) => ({ label, kind: 'file', rank: 0 })) }
}
