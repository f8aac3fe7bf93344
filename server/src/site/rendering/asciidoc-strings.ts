import { resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { convertAsciiDoc } from '../../texts/asciidoc/convert'
import { parseFrontMatter } from '../../texts/front-matter/front-matter'
import type { Settings } from '../running/build'
import { callPlace, currentSiteHost } from '../running/calls'

/** Its includes start at the project. The string has no place, so its problems stand at the call. */
export function htmlOfAsciiDoc(source: string, build: Settings): string {
  const host = currentSiteHost()
  const { root, fileSystem } = host
  const file = new SourceFile(resolvePath(root, 'string.adoc'), source)
  const settings = { root, fileSystem, attributes: build.asciidoc }
  const { html, problems } = convertAsciiDoc(file, parseFrontMatter(file, ''), settings)
  for (const problem of problems) {
    host.report(problem.place.file === file ? { ...problem, place: callPlace() } : problem)
  }
  return html
}
