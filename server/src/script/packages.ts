/** Where the classes of ssg can be imported from. They moved between its versions, and scripts name any of them. */
import { builtInClass, builtInClasses, defineAlias } from '../groovy/runtime/registry'
import { lazy } from '../source/lazy'

const ROOT = 'com.jessebrault.ssg'

/** Each class, and its other names. */
const ALIASES: Record<string, readonly string[]> = {
  SiteSpec: ['buildscript.SiteSpec'],
  'buildscript.Build': ['Build'],
  'buildscript.BuildScriptBase': ['BuildScriptBase'],
  'buildscript.OutputDir': ['OutputDir'],
  'buildscript.SourceProviders': ['buildscript.dsl.SourceProviders'],
  'buildscript.delegates.BuildDelegate': ['buildscript.dsl.BuildDelegate', 'buildscript.BuildClosureDelegate'],
  'buildscript.delegates.AllBuildsDelegate': ['buildscript.dsl.AllBuildsDelegate'],
  'buildscript.delegates.GlobalsDelegate': ['buildscript.dsl.GlobalsDelegate'],
  'buildscript.delegates.SiteSpecDelegate': ['buildscript.dsl.SiteSpecDelegate'],
  'buildscript.delegates.SourceProvidersDelegate': ['buildscript.dsl.SourceProvidersDelegate'],
  'buildscript.delegates.TaskFactoriesDelegate': ['buildscript.dsl.TaskFactoriesDelegate'],
  'buildscript.delegates.TypesDelegate': ['buildscript.dsl.TypesDelegate'],
  'dsl.EmbeddablePart': ['part.EmbeddablePart'],
  'dsl.EmbeddableTextsCollection': ['text.EmbeddableTextsCollection'],
  'dsl.TaskCollection': ['task.TaskCollection', 'task.TaskContainer'],
  'dsl.tagbuilder.TagBuilder': ['tagbuilder.TagBuilder'],
  'dsl.urlbuilder.UrlBuilder': ['url.UrlBuilder'],
  'html.PageToHtmlTask': ['task.SpecialPageToHtmlFileTask'],
  'html.TextToHtmlTask': ['task.TextToHtmlFileTask'],
  'page.Page': ['specialpage.SpecialPage'],
  'text.Text': ['dsl.EmbeddableText', 'text.EmbeddableText'],
  'util.Diagnostic': ['Diagnostic'],
  'util.Result': ['Result'],
}

/** The packages whose classes need no import. Call it once all of them are defined. */
export const ssgPackages = lazy((): string[] => {
  for (const [name, aliases] of Object.entries(ALIASES)) {
    const type = builtInClass(`${ROOT}.${name}`)
    if (!type) throw new Error(`The class ${name} has aliases but is not defined.`)
    for (const alias of aliases) defineAlias(`${ROOT}.${alias}`, type)
  }
  const names = [...builtInClasses().keys()].filter((name) => name.startsWith(`${ROOT}.`))
  return [...new Set(names.map((name) => name.slice(0, name.lastIndexOf('.'))))]
})
