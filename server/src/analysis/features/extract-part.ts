/** Moves a selection into a new part, and passes it the variables that it uses. */
import type { Reference } from '../../groovy/types/typed-program'
import { usageOf } from '../../groovy/types/usage'
import { resolvePath } from '../../source/paths'
import { SourceFile, type Span } from '../../source/source-file'
import type { Fix } from '../edits'
import type { CodeDocument } from '../index/code-document'
import { isOfBinding, isOfModel } from '../model/keys-read'
import type { Site } from '../model/site'

const EXTENSIONS = { gsp: 'gsp', ejs: 'ejs', markup: 'groovy' }

/** `undefined` where the selection cannot stand on its own, or the page would change. */
export function extractPart(site: Site, document: CodeDocument, selection: Span): Fix | undefined {
  const { file, language, parsed } = document
  const selected = file.textOf(selection)
  const span = { start: selection.start + selected.search(/\S|$/), end: selection.start + selected.trimEnd().length }
  if (language === 'groovy' || span.start >= span.end || parsed.problems.length > 0 || !isWhole(document, span)) {
    return undefined
  }
  const isInside = ({ start, end }: Span): boolean => start >= span.start && end <= span.end
  const { references } = site.typed(document)
  const isOuterLocal = ({ resolution }: Reference): boolean =>
    resolution.kind === 'local' && !isInside(resolution.local.span)
  const isUsedLater = references.some(
    (each) => !isInside(each.span) && each.resolution.kind === 'local' && !isOuterLocal(each),
  )
  const inside = references.filter((each) => isInside(each.span))
  const isOfSitemap = ({ name }: Reference): boolean => site.variables.sitemap().key(name) !== undefined
  const passed = inside.filter((each) => isOuterLocal(each) || (isOfModel(each, document) && !isOfSitemap(each)))
  const { assignments } = usageOf(parsed.program)
  const isAssigned = passed.some(({ name }) => assignments.get(name)?.some(isInside))
  const callsOwn = inside.some(
    ({ resolution, receiver }) =>
      !receiver && resolution.kind === 'member' && resolution.members[0].place?.file === file,
  )
  const writesElsewhere = language === 'markup' && passed.some(({ use }) => use === 'call')
  if (isUsedLater || isAssigned || callsOwn || writesElsewhere) return undefined

  let text = file.textOf(span)
  for (const reference of passed.toReversed()) {
    const { node } = reference
    const { start } = reference.span
    const parent = document.parentOf(node)
    const key = parent?.kind === 'entry' && parent.start === start ? `${file.textOf(node)}: ` : ''
    text = `${text.slice(0, start - span.start)}${key}binding.${text.slice(start - span.start)}`
  }
  const imports = parsed.program.imports
    .map((each) => (language === 'gsp' ? `<% ${file.textOf(each)} %>` : `${file.textOf(each)}\n`))
    .join('')
  const path = unusedPath(site, EXTENSIONS[language])
  if (document.withFile(new SourceFile(path.absolute, text)).parsed.problems.length > 0) return undefined
  const keys = new Map([
    ...inside.filter(isOfBinding).map(({ name }) => [name, `binding.${name}`] as const),
    ...passed.map(({ name }) => [name, name] as const),
  ])
  const entries = Array.from(keys, ([key, value]) => `${key}: ${value}`).join(', ')
  const render = `parts['${path.name}'].render(${language === 'ejs' && entries ? `{ ${entries} }` : entries})`
  const call = { gsp: `<%= ${render} %>`, ejs: `<%- ${render} %>`, markup: `yieldUnescaped ${render}` }[language]
  return {
    title: 'Extract into a part',
    edits: [{ place: file.at(span), text: call }],
    creates: { path: path.absolute, text: imports + text },
  }
}

/** Markup is cut between statements, and the others between their tags. */
function isWhole(document: CodeDocument, { start, end }: Span): boolean {
  if (document.language === 'markup') {
    const isStatement = ({ kind }: { kind: string }): boolean =>
      /^(?:expression|declaration|if|for|forIn|while|switch)$/.test(kind)
    return (
      document.nodesAt(start).some((node) => isStatement(node) && node.start === start) &&
      document.nodesAt(end).some((node) => isStatement(node) && node.end === end)
    )
  }
  const { text } = document.file
  const isAtEdge = (offset: number): boolean =>
    offset === 0 ||
    offset === text.length ||
    text.startsWith('<%', offset) ||
    text.endsWith('%>', offset) ||
    document.textSpans.some((each) => each.start <= offset && offset <= each.end)
  return isAtEdge(start) && isAtEdge(end)
}

function unusedPath({ index }: Site, extension: string): { name: string; absolute: string } {
  for (let number = 1; ; number++) {
    const name = `extracted${number > 1 ? number : ''}.${extension}`
    const absolute = resolvePath(index.root, `parts/${name}`)
    if (!index.kindOf(absolute)) return { name, absolute }
  }
}
