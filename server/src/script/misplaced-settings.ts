/** Advice for a setting that is misspelt, or stands in the wrong block. */
import { builtInClass } from '../groovy/runtime/registry'
import { lazy } from '../source/lazy'
import { warningAt, type Problem } from '../source/problem'
import type { Place } from '../source/source-file'
import { didYouMean } from '../source/suggestions'

const BLOCKS_BY_DELEGATE = {
  AllBuilds: "'build { }' or 'allBuilds { }'",
  SiteSpec: "'siteSpec { }'",
  Urls: "'urls { }'",
  Markdown: "'markdown { }'",
  Asciidoc: "'asciidoc { }'",
  Markup: "'markup { }'",
  Types: "'types { }'",
  SourceProviders: "'providers { }'",
  TaskFactories: "'taskFactories { }'",
  Pages: "'pages { }'",
  Assets: "'assets { }'",
}

/** For each setting and call, the first block that has it. */
const blocksByName = lazy(() => {
  const blocks = new Map<string, { readonly block: string; readonly isAssigned: boolean }>()
  for (const [delegate, block] of Object.entries(BLOCKS_BY_DELEGATE)) {
    const ancestors = builtInClass(`com.jessebrault.ssg.buildscript.delegates.${delegate}Delegate`)?.ancestors ?? []
    const own = ancestors.filter(({ name }) => !/^(?:java|groovy)\.lang\./.test(name))
    for (const { name, propertyName = name } of own.flatMap(({ methods }) => [...methods.values()].flat())) {
      if (!blocks.has(propertyName)) blocks.set(propertyName, { block, isAssigned: propertyName !== name })
    }
  }
  return blocks
})

/** A sentence with its leading space, or `''`. */
function whereItBelongs(name: string): string {
  const found = blocksByName().get(name)
  return found ? ` '${name}${found.isAssigned ? ' = …' : ''}' belongs inside ${found.block}.` : ''
}

export function withAdviceOnPlace(problem: Problem, scriptPath: string): Problem {
  const { code, place, message } = problem
  if (code !== 'unknown-name' || place.file.path !== scriptPath) return problem
  const advice = whereItBelongs(place.file.textOf(place.span))
  return advice === '' ? problem : { ...problem, message: message.replace(/ Did you mean .*/, '') + advice }
}

/**
 * Groovy makes a variable of the script of any name that no block knows, so ssg accepts `outdir = 'x'` in silence.
 * `undefined` where the variable may be meant.
 */
export function checkNewVariable(name: string, place: Place, isInsideBlock: boolean): Problem | undefined {
  const isPlainAssignment = /^\w+$/.test(name) && place.file.textOf(place.span) === name
  if (!isPlainAssignment || new RegExp(`\\b${name}\\b(?!\\s*=(?![=~]))`).test(place.file.text)) return undefined
  const hint = whereItBelongs(name) || didYouMean(name, blocksByName().keys())
  if (hint === '' && !isInsideBlock) return undefined
  const advice = hint || " Values of your own belong inside 'globals { }'."
  return warningAt(place, 'unknown-setting', `This has no effect: there is no setting '${name}' here.${advice}`)
}
