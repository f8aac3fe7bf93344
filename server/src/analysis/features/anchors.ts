/** What a `#` can lead to in a page, as far as its sources spell it out. */
import { walk } from '../../groovy/syntax/walk'
import { stringIn } from '../../groovy/types/literals'
import type { Span } from '../../source/source-file'
import { unlessOutOfRoom } from '../../source/limits'
import { convertAsciiDoc } from '../../texts/asciidoc/convert'
import { NO_ATTRIBUTES } from '../../texts/asciidoc/settings'
import type { Body } from '../../texts/body'
import { isAsciiDocFile } from '../../texts/extensions'
import { parseFrontMatter } from '../../texts/front-matter/front-matter'
import { convertMarkdown } from '../../texts/markdown/markdown-body'
import { PLAIN_MARKDOWN, type MarkdownOptions } from '../../texts/markdown/parser/markdown-options'
import { FILLER } from '../html/masking'
import { isHtml, linksInHtml } from '../html/written-links'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import { templateNameOf, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { isAttribute } from '../model/tags'
import { withFile } from '../paths/file-links'
import { linkOf, type LinkSetting } from '../paths/source-link'
import type { Completion, Completions } from './completion-item'

/**
 * @param path what stands before the `#`, which is `''` for the file's own page
 * @param span what an anchor replaces
 */
export function anchorCompletions(
  site: Site,
  from: Document,
  path: string,
  setting: LinkSetting,
  span: Span,
): Completions {
  const { index, targets } = site
  const link = linkOf(targets, { value: path, place: from.file.at() }, setting)
  const named = link && from.role === 'text' ? withFile(site, from, link, path).file?.path : undefined
  const source = named ?? (link && targets.all.get(targets.find(link.path) ?? ''))
  const document = path === '' ? from : index.documentAt(source ?? '')
  if (document) return { span, items: anchorsOf(site, document) }
  const plain = source && isHtml(source) ? index.read(source) : undefined
  return { span, items: itemsOf(plain ? linksInHtml(plain.text).anchors : [], 0) }
}

function itemsOf(anchors: Iterable<string>, rank: number): Completion[] {
  return Array.from(anchors, (label) => ({ label, kind: 'value', rank }))
}

function anchorsOf(site: Site, document: Document): Completion[] {
  const { code, names } = site.index
  const template = document.role === 'text' ? code.get(names.template.get(templateNameOf(document)) ?? '') : document
  const around = template ? [...site.reachedFrom(template)].flatMap((each) => idsIn(site, each)) : []
  const own = document.role === 'text' ? anchorsOfText(site, document) : []
  return [...own, ...itemsOf(new Set(around.filter((id) => !own.some(({ label }) => label === id))), 1)]
}

function anchorsOfText(site: Site, text: TextDocument): Completion[] {
  const body = bodyOf(site, text)
  const html = unlessOutOfRoom(() => body.html)
  if (html === undefined) return []
  return itemsOf(linksInHtml(html).anchors, 0).map((item) => {
    const heading = body.headings.find(({ id }) => id === item.label)
    return heading
      ? { ...item, description: { signature: `${'#'.repeat(heading.level)} ${heading.text}`, language: 'markdown' } }
      : item
  })
}

function bodyOf(site: Site, { file, frontMatter }: TextDocument): Body {
  const { root, fileSystem } = site.index
  const [build] = site.facts
  if (isAsciiDocFile(file.path)) {
    return convertAsciiDoc(file, parseFrontMatter(file), {
      root,
      fileSystem,
      attributes: build?.asciidoc ?? NO_ATTRIBUTES,
    })
  }
  const hasIds = build ? build.markdown.has('headingIds') : site.scriptsMention(/\bheadingIds\s*=\s*true/)
  const options: MarkdownOptions = hasIds ? new Set(['headingIds']) : PLAIN_MARKDOWN
  return convertMarkdown(file.text.slice(frontMatter.bodyStart), options)
}

function idsIn(site: Site, document: CodeDocument): string[] {
  const ids = document.hasTags ? [...linksInHtml(document.html()).anchors] : []
  walk(document.parsed.program, (node) => {
    const isId = node.kind === 'entry' && stringIn(node.key) === 'id' && node.value.kind === 'string'
    if (isId && isAttribute(site, document, node)) ids.push(stringIn(node.value) ?? '')
  })
  return ids.filter((id) => !id.includes(FILLER + FILLER) && !/\s/.test(id))
}
