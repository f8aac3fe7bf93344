/** Loads the languages of highlight.js one by one. All 193 together take as long as a small build. */
import type { HLJSApi, LanguageFn } from 'highlight.js'
import { lazy } from '../../source/lazy'
import ALIASES from './aliases.json'

/** The bundler puts each language into a file of its own, and fills in their folder. */
const FOLDER = process.env.SSG_LANGUAGE_FOLDER ?? 'highlight.js/lib/languages'
const OWN_ALIASES = { gsp: 'xml', ejs: 'xml' }

const core = lazy(() => require('highlight.js/lib/core') as HLJSApi)

const languagesByName = lazy(() => {
  const ofAliases = Object.entries(ALIASES).flatMap(([name, aliases]) => aliases.map((alias) => [alias, name] as const))
  const own = Object.keys(ALIASES).map((name) => [name, name] as const)
  return new Map([...ofAliases, ...Object.entries(OWN_ALIASES), ...own])
})

/** `undefined` for a name that is neither that of a language nor an alias. */
export function languageNamed(name: string): string | undefined {
  return languagesByName().get(name.toLowerCase())
}

function register(highlighter: HLJSApi, language: string): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The name is only known now.
  highlighter.registerLanguage(language, require(`${FOLDER}/${language}`) as LanguageFn)
}

/** One that has only this language, and so leaves others within it plain. */
export function highlighterOf(language: string): HLJSApi {
  const highlighter = core().newInstance()
  register(highlighter, language)
  return highlighter
}

export const completeHighlighter = lazy(() => {
  const highlighter = core().newInstance()
  for (const language of Object.keys(ALIASES)) register(highlighter, language)
  return highlighter
})
