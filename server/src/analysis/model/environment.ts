/** Tells type inference where the code of each kind of file will run. */
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { builtInClass } from '../../groovy/runtime/registry'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { declaredModel, modelTypesIn } from '../../groovy/types/model-types'
import { layeredShape, OPEN_SHAPE, shapeWith } from '../../groovy/types/shapes'
import { asInstanceOf, instanceOf, mapOf, shapeOf, STRING, type Type } from '../../groovy/types/type'
import type { Access, Environment } from '../../groovy/types/typed-program'
import { usageOf } from '../../groovy/types/usage'
import { BuildScriptClass } from '../../script/script-base'
import { SitemapScriptClass } from '../../script/sitemap/sitemap-script'
import { TextClass } from '../../site/sources/text'
import { BaseTemplateClass } from '../../templates/markup/base-template'
import { javaScriptWith } from '../ejs/javascript'
import type { CodeDocument } from '../index/code-document'
import { frontMatterOf, textOf } from './front-matter-types'
import { scriptDelegateIn } from './script-delegate'
import type { Site } from './site'

const ARGS = {
  name: 'args',
  type: mapOf(undefined, STRING),
  places: [],
  samples: [],
  documentation: 'What `--scriptArgs` gives.',
}

function pagesDelegate(): GroovyClass {
  return builtInClass('com.jessebrault.ssg.buildscript.delegates.PagesDelegate') as GroovyClass
}

export function environmentOf(site: Site, document: CodeDocument): Environment {
  const common: Environment = {
    classes: site.classes,
    variables: OPEN_SHAPE,
    neighbours: Array.from(site.index.code.values(), ({ parsed }) => usageOf(parsed.program)),
    refine: (type, access) => (access ? refine(site, type, access) : type),
  }
  if (document.isBuildScript) return { ...common, baseClass: BuildScriptClass, variables: shapeWith([ARGS], true) }
  if (document.file.path === site.sitemap?.file.path) {
    return {
      ...common,
      baseClass: SitemapScriptClass,
      variables: layeredShape([OPEN_SHAPE, site.variables.sitemap()]),
      delegateFor: (call) => (!call.target && nameOfCall(call) === 'pages' ? instanceOf(pagesDelegate()) : undefined),
    }
  }
  if (site.isRunByUsersCode(document)) return { ...common, delegate: scriptDelegateIn(site) }
  if (!document.isTemplate) return common
  const variables = site.variables.of(document)
  if (document.language === 'gsp') return { ...common, variables }
  if (document.language === 'ejs') {
    return { ...common, variables, language: javaScriptWith(document.parsed.ownNames ?? new Set()) }
  }
  const declared = declaredModel(
    document.file,
    document.parsed,
    site.classes,
    modelTypesIn(document.parsed.program) ?? [],
  )
  const baseClass = baseTemplateOf(site) ?? BaseTemplateClass
  return { ...common, variables: layeredShape([variables, shapeWith(declared, true)]), baseClass, isBuilder: true }
}

/** Until the script has run, its source has to tell. */
function baseTemplateOf(site: Site): GroovyClass | undefined {
  if (site.facts.length > 0) return site.facts.map(({ markup }) => site.classes.load(markup.baseClass)).find(Boolean)
  const written = site.scripts
    .map(({ file }) => /\bbaseTemplateClass\s*=\s*([\w.]+)/.exec(file.text)?.[1])
    .find(Boolean)
  const words = written?.split('.') ?? []
  return site.classes
    .userClasses()
    .find((type) => words.includes(type.simpleName) && type.isSubtypeOf(BaseTemplateClass))
}

function refine(site: Site, type: Type, { node, receiver, name }: Access): Type {
  const { texts, names } = site.index
  const isUntraced = !shapeOf(type) && (receiver.kind === 'unknown' || asInstanceOf(receiver, TextClass))
  if (name === 'frontMatter' && isUntraced) return frontMatterOf([texts.all])
  if (name === 'getAt' && node.kind === 'index' && asInstanceOf(type, TextClass)) {
    const path = names.text.get(stringIn(node.index) ?? '')
    return path === undefined ? type : textOf([texts.only(path)])
  }
  if (!asInstanceOf(receiver, pagesDelegate())) return type
  if (name === 'globals') return site.variables.globals()
  return name === 'data' ? site.variables.data() : type
}
