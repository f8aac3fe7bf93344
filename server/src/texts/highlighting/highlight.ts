import { completeHighlighter, languageNamed } from './languages'
import { highlightQuickly } from './scanner'

/** HTML with the `hljs-…` classes of highlight.js; `undefined` for a language that it does not know. */
export function highlight(code: string, name: string): string | undefined {
  const language = languageNamed(name)
  if (language === undefined) return undefined
  return (
    highlightQuickly(code, language) ?? completeHighlighter().highlight(code, { language, ignoreIllegals: true }).value
  )
}
