import type { Check } from './check'

const RESULTS: Readonly<Record<string, string | undefined>> = { s: 'a space', b: 'a backspace', f: 'a form feed' }

/** Groovy reads the text of a GSP as a string. Nobody means these three there, as they may mean `\n` or `\t`. */
export const textEscape: Check = {
  code: 'text-escape',
  severity: 'warning',
  run({ document, report }) {
    const { file, language, textSpans } = document
    for (const text of language === 'gsp' ? textSpans : []) {
      for (const { 1: letter, index } of file.textOf(text).matchAll(/\\([^])/g)) {
        if (RESULTS[letter] === undefined) continue
        const span = { start: text.start + index, end: text.start + index + 2 }
        const fixes = [{ title: `Change to '\\\\${letter}'`, edits: [{ place: file.at(span), text: `\\\\${letter}` }] }]
        report(
          span,
          `In a GSP, '\\${letter}' is written into the page as ${RESULTS[letter]}. To keep it, double the backslash.`,
          { fixes },
        )
      }
    }
  },
}
