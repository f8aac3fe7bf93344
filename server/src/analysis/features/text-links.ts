/** The links of a Markdown text that lead into the site. */
import { posix } from 'node:path'
import { permalinkTarget, textTarget } from '../../site/tasks/target-paths'
import type { FileReference } from '../index/file-references'
import type { TextDocument } from '../index/text-index'
import { decode } from '../links/addresses'
import type { Site } from '../site'

const CODE_OR_LINK =
  /^(`{3,}|~{3,})[^]*?(?:^\1|$(?![^]))|`[^`\n]*`|(?:\]\(|^ {0,3}\[[^\]\n]+\]: *)(?![a-z][a-z\d+.-]*:|\/\/)([^\s)#?<]+)/dgim

function targetOfText({ name, frontMatter }: TextDocument): string {
  const permalink = frontMatter.entries.get('permalink')?.text
  return permalink ? permalinkTarget(permalink) : textTarget(name)
}

/** Their names are paths in the output, whatever the link starts from. */
export function linksInText(site: Site, text: TextDocument): FileReference[] {
  if (site.facts.length === 0 || !/\.md$/i.test(text.name)) return []
  const folder = posix.dirname(targetOfText(text))
  return Array.from(text.file.text.matchAll(CODE_OR_LINK)).flatMap(({ 2: url, indices }): FileReference[] => {
    const [start, end] = indices?.[2] ?? [0, 0]
    return url
      ? [{ kind: 'link', name: posix.join(url.startsWith('/') ? '/' : folder, decode(url)), span: { start, end } }]
      : []
  })
}

/** How a link in the text spells a target. */
export function linkFrom(text: TextDocument, target: string): string {
  return posix
    .relative(`/${posix.dirname(targetOfText(text))}`, `/${target}`)
    .replace(/[ ()#%?]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
}
