/** The strings that the script and the sitemap spell out, so that a page which shows one can lead back to it. */
import { parseGroovy } from '../../groovy/syntax/parse'
import { walk } from '../../groovy/syntax/walk'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { DEFAULT_SITEMAP } from '../../script/declared-settings'
import type { Build } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import { resolvePath } from '../../source/paths'
import type { Place, SourceFile } from '../../source/source-file'
import type { GivenStrings } from '../../templates/tracing/trace'

const known = new WeakMap<Build, GivenStrings>()

/** A sitemap counts also where the site reads it with classes of its own. */
export function givenStringsOf(host: SiteHost, build: Build): GivenStrings {
  if (!known.has(build)) {
    const paths = [build.sitemapPath ?? resolvePath(host.root, DEFAULT_SITEMAP), host.scriptPlace.file.path]
    const strings = new Map<string, Place[]>()
    for (const path of paths) {
      const file = host.readAside(path)
      for (const [value, place] of file ? stringsIn(file) : [])
        strings.set(value, [...(strings.get(value) ?? []), place])
    }
    known.set(build, strings)
  }
  return known.get(build) as GivenStrings
}

/** A number or a sign is as likely to be computed, so only those with a word count. */
function stringsIn(file: SourceFile): [string, Place][] {
  const strings: [string, Place][] = []
  walk(parseGroovy(file).program, (node) => {
    const span = node.kind === 'string' ? spanInsideQuotes(file, node) : node
    if (node.kind === 'string' && span.start !== node.start && /\p{L}/u.test(node.value))
      strings.push([node.value, file.at(span)])
    return node.kind !== 'interpolated'
  })
  return strings
}
