import { folderOf, textsImpliedBy } from '../../site/links/link-paths'
import { resolvePath } from '../../source/paths'
import { isAsciiDocFile } from '../../texts/extensions'
import { defaultsFor } from '../../texts/front-matter/defaults'
import type { FrontMatterEntry } from '../../texts/front-matter/front-matter'
import { firstOf, isTyped, topOf, type TextDocument } from '../index/text-index'
import { frontMatterReadBy, OWN_FRONT_MATTER } from '../model/front-matter-keys'
import type { Site } from '../model/site'
import { lineOfEntry } from './front-matter-edits'

/** For a site that has none yet. */
export const FIRST_TEMPLATE = `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>\${ escape(text.title) }</title>
</head>
<body>
<h1>\${ escape(text.title) }</h1>
<%= text.render() %>
</body>
</html>
`

/** Enough to tell which format most of a template's texts have. */
const SAMPLED_TEXTS = 200

/**
 * A text with the keys that its template reads and `defaults` does not give, beside that template's other texts and in
 * the format of most of them.
 * @param today as `2024-03-09`
 */
export function newText(
  site: Site,
  title: string,
  templateName: string,
  today: string,
): { path: string; text: string } {
  const { index } = site
  const siblings = firstOf(index.texts.using(templateName).texts, SAMPLED_TEXTS)
  const isAsciiDoc = siblings.filter(({ name }) => isAsciiDocFile(name)).length > siblings.length / 2
  const { top, folder } = placeFor(site, templateName, siblings)
  const given = defaultsFor(folder, index.settings.defaults)
  const lineOf = (key: string, value: string): string => lineOfEntry(isAsciiDoc ? 'asciidoc' : 'yaml', key, value)
  const naming = given.get('template')?.text === templateName ? [] : [lineOf('template', templateName)]
  const others = [...valuesFor(site, templateName, today)].flatMap(([key, value]) =>
    given.has(key) ? [] : lineOf(key, value),
  )
  const header = isAsciiDoc
    ? [`= ${title}`, ...naming, ...others]
    : ['---', ...naming, lineOf('title', title), ...others, '---']

  for (let number = 1; ; number++) {
    const stem = `${top}${folder}${nameFor(title) || 'text'}${number > 1 ? `-${number}` : ''}`
    if (textsImpliedBy(stem).some((path) => index.kindOf(path))) continue
    return { path: `${stem}.${isAsciiDoc ? 'adoc' : 'md'}`, text: `${header.join('\n')}\n\n` }
  }
}

/** The folder of texts, and the one below it. Each has its final `/`. */
function placeFor(
  { index }: Site,
  templateName: string,
  siblings: readonly TextDocument[],
): { top: string; folder: string } {
  const [sibling] = siblings
  const top = `${sibling ? topOf(sibling) : resolvePath(index.root, 'texts')}/`
  const ofDefaults = index.settings.defaults.find(({ entries }) => entries.get('template')?.text === templateName)
  // An `index` has its folder to itself.
  return { top, folder: ofDefaults?.folder ?? folderOf(sibling?.name.replace(/\/_?index\.\w+$/, '') ?? '') }
}

/** Of the keys that the template reads, and those that all its texts have. */
function valuesFor(site: Site, templateName: string, today: string): Map<string, string> {
  const { code, names, texts } = site.index
  const template = code.get(names.template.get(templateName) ?? '')
  const group = texts.using(templateName)
  const read = template ? frontMatterReadBy(site, template) : new Map<string, string | undefined>()
  const isShared = (entries: ReadonlyMap<unknown, FrontMatterEntry>): boolean =>
    entries.size === group.texts.size && firstOf(entries.values(), 1).every(isTyped)
  const shared = [...group.keys].flatMap(([key, { entries }]) => (isShared(entries) ? key : []))
  // A post may have its date from its name, and a part may read it of a text that is passed on.
  const showsDate =
    template && [...site.reachedFrom(template)].some(({ file }) => /(?<!frontMatter)\.date\b/.test(file.text))
  const permalinks = site.index.settings.defaults.map(
    ({ entries }) => entries.get('template')?.text === templateName && entries.get('permalink')?.text,
  )
  const needsDate = showsDate || permalinks.some((permalink) => /:(?:year|month|day)/.test(permalink || ''))
  const keys = [...read.keys(), ...shared, ...(needsDate ? ['date'] : [])].filter(
    (key) => key !== 'title' && key !== 'slug' && !OWN_FRONT_MATTER.has(key),
  )
  const valueOf = (key: string): string => {
    if (read.get(key)?.startsWith('getDate') || key === 'date') return today
    return read.get(key) === 'getBoolean' ? 'false' : ''
  }
  return new Map(keys.map((key) => [key, valueOf(key)]))
}

function nameFor(title: string): string {
  return title
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '')
}
