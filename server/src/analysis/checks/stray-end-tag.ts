import { nearNames } from '../../source/suggestions'
import { FILLER } from '../html/masking'
import type { CodeDocument } from '../index/code-document'
import type { Check, CodeContext } from './check'
import { leftOpenIn, mayOpen, tagBalanceOf } from './tag-balance'
import { WRITES_NO_MARKUP } from './written-values'

/** HTML lets their start tags be left out. */
const IMPLIED = /^(?:html|head|body|tbody|colgroup)$/
const READS_FILES = /\bnew File\b|\bFiles\.|\breadFile/

export const strayEndTag: Check = {
  code: 'stray-end-tag',
  severity: 'warning',
  run(context) {
    const { site, document, report } = context
    if (!document.hasTags || document.role === 'other' || WRITES_NO_MARKUP.test(document.name)) return
    const { leftOpen, unopened } = tagBalanceOf(document)
    const partners = unopened.length > 0 ? partnersOf(context) : []
    if (partners.some(({ file }) => READS_FILES.test(file.text))) return
    const explains = partners.flatMap((partner) =>
      // `</div><div>` in a part lies within an element of its caller.
      partner === document && document.role !== 'part' ? [] : [...tagBalanceOf(partner).leftOpen],
    )
    const included = unopened.length > 0 ? site.files.includedFiles() : []
    explains.push(...included.flatMap((path) => leftOpenIn(site.index.read(path)?.text ?? '')))
    for (const tag of unopened) {
      if (IMPLIED.test(tag.name) || tag.name.includes(FILLER) || mayOpen(explains, tag.name)) continue
      const end = document.file.text.indexOf('>', tag.end) + 1 || tag.end
      const removal = { place: document.file.at({ start: tag.start - 2, end }), text: '' }
      const fixes = [{ title: `Remove '</${tag.name}>'`, edits: [removal] }]
      report(tag, `This end tag closes nothing: no <${tag.name}> is open.`, {
        near: nearNames(tag.name, leftOpen),
        fixes,
      })
    }
  },
}

/** The file, and all that can have a share in one of its pages. */
function partnersOf({ site, document }: CodeContext): CodeDocument[] {
  const isWhole = ({ role, file }: CodeDocument): boolean =>
    role === 'page'
      ? [...site.files.usersOf(file.path).values()].flat().every(({ kind }) => kind === 'page')
      : role === 'template'
  const others = [...site.index.code.values()].filter((other) => other !== document && other.role !== 'test')
  return [document, ...others.filter((other) => !isWhole(document) || !isWhole(other))]
}
