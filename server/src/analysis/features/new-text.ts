import { folderOf } from '../../site/links/link-paths'
import { resolvePath } from '../../source/paths'
import { defaultsFor } from '../../texts/defaults'
import { isAsciiDocFile, TEXT_EXTENSIONS } from '../../texts/extensions'
import { firstOf, isTyped } from '../index/text-index'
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

/** Enough to find the folder that most of a template's texts are in. */
const SAMPLED_TEXTS = 200

/**
 * A text with the keys that its template reads and that `defaults` does not give, in the folder of that template's texts.
 * @param today as `2024-03-09`
 */
export function newText(
  site: Site,
  title: string,
  templateName: string,
  today: string,
): { path: string; text: string } {
  const { index } = site
  const template = index.code.get(index.names.template.get(templateName) ?? '')
  const group = index.texts.using(templateName)
  const siblings = firstOf(group.texts, SAMPLED_TEXTS)
  // A text that is an `index` has its folder to itself.
  const [sibling] = siblings.filter(({ name }) => !/\/_?index\.\w+$/.test(name)).concat(siblings)
  const ofDefaults = index.settings.defaults.find(
    ({ entries }) => entries.get('template')?.text === templateName,
  )?.folder
  const below =
    ofDefaults ??
    (sibling
      ? folderOf(sibling.name).replace(/^(.*\/)?[^/]+\/$/, /\/_?index\.\w+$/.test(sibling.name) ? '$1' : '$&')
      : '')
  const top = sibling ? sibling.file.path.slice(0, -sibling.name.length) : `${resolvePath(index.root, 'texts')}/`
  const isAsciiDoc = siblings.filter(({ name }) => isAsciiDocFile(name)).length > siblings.length / 2

  const read = template ? frontMatterReadBy(site, template) : new Map<string, string | undefined>()
  const shared = [...group.keys].filter(
    ([, { entries }]) => entries.size === group.texts.size && firstOf(entries.values(), 1).every(isTyped),
  )
  const given = defaultsFor(below, index.settings.defaults)
  const keys = [...new Set([...read.keys(), ...shared.map(([key]) => key)])].filter(
    (key) => key !== 'title' && key !== 'slug' && !OWN_FRONT_MATTER.has(key) && !given.has(key),
  )
  const valueOf = (key: string): string => {
    if (read.get(key)?.startsWith('getDate') || key === 'date') return today
    return read.get(key) === 'getBoolean' ? 'false' : ''
  }
  const lineOf = (key: string, value: string): string => lineOfEntry(isAsciiDoc ? 'asciidoc' : 'yaml', key, value)
  const naming = given.get('template')?.text === templateName ? [] : [lineOf('template', templateName)]
  const others = keys.map((key) => lineOf(key, valueOf(key)))
  const header = isAsciiDoc
    ? [`= ${title}`, ...naming, ...others]
    : ['---', ...naming, lineOf('title', title), ...others, '---']

  const name = nameFor(title) || 'text'
  for (let number = 1; ; number++) {
    const stem = `${top}${below}${name}${number > 1 ? `-${number}` : ''}`
    const isFree = [...TEXT_EXTENSIONS.map((extension) => stem + extension), `${stem}/index.md`].every(
      (path) => !index.kindOf(path),
    )
    if (isFree) return { path: `${stem}.${isAsciiDoc ? 'adoc' : 'md'}`, text: `${header.join('\n')}\n\n` }
  }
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
