import { relativeLink, spellLink } from '../html/spelling'
import type { Document } from '../index/project-index'
import type { Site } from '../model/site'
import type { LinkSetting } from '../paths/source-link'
import { anchorCompletions } from './anchors'
import { fileCompletions, type Completions } from './completion-item'

interface Options {
  /** Which targets fit; all where it is left out. */
  readonly targets?: Iterable<string>
  /** Where what an item replaces ends; the cursor where it is left out. */
  readonly end?: number
}

/**
 * The pages and assets, or after a `#` the anchors of one.
 * @param typed the link up to the cursor
 */
export function linkCompletions(
  site: Site,
  from: Document,
  typed: string,
  offset: number,
  setting: LinkSetting,
  { targets = site.targets.all.keys(), end = offset }: Options = {},
): Completions {
  const hash = typed.indexOf('#')
  const span = { start: offset - typed.length + hash + 1, end }
  if (hash >= 0) return anchorCompletions(site, from, typed.slice(0, hash), setting, span)
  function spell(target: string): string {
    const named = setting.sourceExtension ? target.replace(/\.html$/, setting.sourceExtension) : target
    return spellLink(
      typed.startsWith('/') ? `/${named}` : relativeLink(setting.folder, named),
      setting.form,
      from.file.at(span),
    )
  }
  return fileCompletions(targets, typed.replace(/\.a(?:d(?:oc?)?)?$/, ''), span, spell)
}
