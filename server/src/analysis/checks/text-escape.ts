import { warningsOfTextEscapes } from '../../templates/gsp/text-escapes'
import type { Check } from './check'

export const textEscape: Check = {
  code: 'text-escape',
  severity: 'warning',
  run({ document: { file }, report }) {
    for (const { place, message } of warningsOfTextEscapes(file)) {
      const text = `\\${file.textOf(place.span)}`
      report(place.span, message, { fixes: [{ title: `Change to '${text}'`, edits: [{ place, text }] }] })
    }
  },
}
