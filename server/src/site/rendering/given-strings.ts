/** The strings that the script and the sitemap spell out, so that a page which shows one can lead back to it. */
import { parseGroovy } from '../../groovy/syntax/parse'
import { walk } from '../../groovy/syntax/walk'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { resolvePath } from '../../source/paths'
import type { Place, SourceFile } from '../../source/source-file'
import type { GivenStrings } from '../../templates/tracing/trace'
import type { RunningBuild } from '../planning/running-build'
import { DEFAULT_SITEMAP } from '../script/settings'
import type { Workspace } from '../workspace'

const known = new WeakMap<RunningBuild, GivenStrings>()

/** A sitemap counts also where the site reads it with classes of its own. */
export function givenStringsOf(workspace: Workspace, build: RunningBuild): GivenStrings {
  if (!known.has(build)) {
    const paths = [build.sitemapPath ?? resolvePath(workspace.root, DEFAULT_SITEMAP), workspace.scriptPlace.file.path]
    const strings = new Map<string, Place[]>()
    for (const path of paths) {
      const file = workspace.readAside(path)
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
