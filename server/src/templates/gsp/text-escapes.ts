import { parseGsp } from '../../groovy/syntax/parse'
import { walk } from '../../groovy/syntax/walk'
import { warningAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'

const RESULTS: Readonly<Record<string, string | undefined>> = { s: 'a space', b: 'a backspace', f: 'a form feed' }

export function mayHaveTextEscapes({ path, text }: SourceFile): boolean {
  return /\.gsp$/i.test(path) && /\\[sbf]/.test(text)
}

/**
 * Groovy reads the text of a GSP as a string. Nobody means these three escapes there, as they may mean `\n` or `\t`.
 */
export function warningsOfTextEscapes(file: SourceFile): Problem[] {
  if (!mayHaveTextEscapes(file)) return []
  const { program } = parseGsp(file)
  const warnings: Problem[] = []
  walk(program, (node) => {
    for (const part of node.kind === 'write' ? node.value.parts.filter(({ kind }) => kind === 'string') : []) {
      for (const { 1: letter, index } of file.textOf(part).matchAll(/\\([^])/g)) {
        const start = part.start + index
        if (!RESULTS[letter] || program.comments.some((comment) => comment.start <= start && start < comment.end))
          continue
        const message = `In a GSP, '\\${letter}' is written into the page as ${RESULTS[letter]}. To keep it, double the backslash.`
        warnings.push(warningAt(file.at({ start, end: start + 2 }), 'text-escape', message))
      }
    }
  })
  return warnings
}
