import { lazy } from '../source/lazy'

const highlighter = lazy(() => {
  const highlightJs = require('highlight.js') as typeof import('highlight.js').default
  highlightJs.registerAliases(['gsp', 'ejs'], { languageName: 'xml' })
  return highlightJs
})

/** HTML with the `hljs-…` classes of highlight.js; `undefined` for a language that it does not know. */
export function highlight(code: string, language: string): string | undefined {
  if (language === '' || !highlighter().getLanguage(language)) return undefined
  return highlighter().highlight(code, { language, ignoreIllegals: true }).value
}
