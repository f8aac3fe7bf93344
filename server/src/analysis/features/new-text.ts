import { resolvePath } from '../../source/paths'
import { firstOf } from '../index/text-index'
import type { Site } from '../model/site'
import { frontMatterReadBy, OWN_FRONT_MATTER } from './front-matter-completion'

/**
 * A text with the keys that its template reads, in the folder of that template's other texts.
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
  const read = template ? frontMatterReadBy(site, template) : new Map<string, string | undefined>()
  const shared = [...group.keys].filter(([, { entries }]) => entries.size === group.texts.size).map(([key]) => key)
  const keys = [...new Set([...read.keys(), ...shared])].filter((key) => key !== 'title' && !OWN_FRONT_MATTER.has(key))
  const valueOf = (key: string): string => {
    if (read.get(key) === 'getDate' || key === 'date') return ` ${today}`
    return read.get(key) === 'getBoolean' ? ' false' : ''
  }
  const quoted = /^[["'{>|&*!#]/.test(title) ? JSON.stringify(title) : title
  const text = [
    '---',
    `template: ${templateName}`,
    `title: ${quoted}`,
    ...keys.map((key) => `${key}:${valueOf(key)}`),
    '---',
    '',
    '',
  ].join('\n')

  const [sibling] = firstOf(group.texts, 1)
  const folder = sibling ? sibling.file.path.replace(/[^/]*$/, '') : `${resolvePath(index.root, 'texts')}/`
  const extension = sibling && !/\.md$/i.test(sibling.name) ? 'adoc' : 'md'
  const slug = slugOf(title) || 'text'
  for (let number = 1; ; number++) {
    const path = `${folder}${slug}${number > 1 ? `-${number}` : ''}.${extension}`
    if (!index.kindOf(path)) return { path, text }
  }
}

function slugOf(title: string): string {
  return title
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '')
}
