import { withoutIndex } from '../../site/tasks/target-paths'
import { listFiles } from '../../source/listing'
import { parentOf } from '../../source/paths'
import type { Span } from '../../source/source-file'
import { isTextFile } from '../../texts/extensions'
import { relativeLink, spellLink } from '../html/spelling'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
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
    const named = site.targets.arePretty && setting.form === 'url' ? withoutIndex(target) : target
    return spellLink(
      typed.startsWith('/') ? `/${named}` : relativeLink(setting.folder, named),
      setting.form,
      from.file.at(span),
    )
  }
  return fileCompletions(targets, typed, span, spell)
}

/**
 * The files in and below the text's folder, as they lie from the text.
 * @param start the folder that they are named from, where that is not the text's
 */
export function filesBeside(
  { index }: Site,
  { file }: TextDocument,
  typed: string,
  span: Span,
  fits: (name: string) => boolean = (name) => !isTextFile(name),
  start = parentOf(file.path),
): Completions {
  const paths = listFiles(index.fileSystem, start).paths.filter(fits)
  return fileCompletions(paths, typed, span, (path) => spellLink(path, 'url', file.at(span)))
}
