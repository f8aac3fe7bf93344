import { ScriptClass } from '../../groovy/runtime/script'
import { walk } from '../../groovy/syntax/walk'
import { delegationIn } from '../../groovy/types/delegates'
import { asInstanceOf, guessed, type Type } from '../../groovy/types/type'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

/** The object that the site's own classes run a script against, as they do with a sitemap. */
export function scriptDelegateIn(site: Site): Type | undefined {
  const runners = [...site.index.code.values()].filter(
    ({ role, isBuildScript, file }) => (role === 'class' || isBuildScript) && /\bDelegatingScript\b/.test(file.text),
  )
  const delegates = runners.flatMap((runner) => delegatesOfScriptsIn(site, runner))
  // With several, it is not known which of them runs which script.
  return delegates.length === 1 ? guessed(delegates[0]) : undefined
}

function delegatesOfScriptsIn(site: Site, runner: CodeDocument): Type[] {
  const typed = site.typed(runner)
  const delegates: Type[] = []
  walk(typed.program, (node) => {
    const delegation = delegationIn(node)
    if (!delegation) return
    const code = typed.typeOf(delegation.code)
    if (asInstanceOf(code, ScriptClass)) delegates.push(typed.typeOf(delegation.delegate))
  })
  return delegates
}
