import { Formatter } from '../../server/src/analysis/formatting/formatter'
import { siteWith } from '../analysis/site-with'

/** The files after `ssg format`. One that is refused has the reason in place of its text. */
export function formattedSite(files, { unit = undefined, ranAs = {} } = {}) {
  const { site } = siteWith(files, ranAs)
  const formatter = new Formatter(site)
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => {
      const document = site.index.code.get(`/site/${path}`)
      const result = document ? formatter.format(document, unit ?? (document.hasTags ? '  ' : '    ')) : { text }
      return [path, result.text ?? `Refused: ${result.refusal.message}`]
    }),
  )
}

export function formatted(path, text, others = {}, options = {}) {
  return formattedSite({ ...others, [path]: text }, options)[path]
}
