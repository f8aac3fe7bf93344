/** What stands inside `build { }` and `allBuilds { }`. */
import type { Closure } from '../groovy/runtime/closure'
import { declare, method, property, type Declaration } from '../groovy/runtime/declare'
import { raiseProblem, UnsupportedOperationException } from '../groovy/runtime/exceptions'
import type { GroovyClass } from '../groovy/runtime/groovy-class'
import { defineClass } from '../groovy/runtime/registry'
import type { GroovyObject, Value } from '../groovy/runtime/value'
import { callPlace } from '../site/running/calls'
import {
  Block,
  DEFAULT_SITEMAP,
  type BlockName,
  type DeclaredSettings,
  type OutputDirSetting,
} from './declared-settings'

const AllBuildsDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.AllBuildsDelegate',
  'The settings that any build can have.',
)
const BuildDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.BuildDelegate',
  'The settings of one build.',
  { extends: AllBuildsDelegateClass },
)
const ConfigDelegateClass = defineClass<GroovyObject>(
  'com.jessebrault.ssg.buildscript.delegates.ConfigDelegate',
  'The `config` block of ssg 0.1, which must be empty.',
  { dynamic: { get: refuseConfig, set: refuseConfig, call: refuseConfig } },
)

export class AllBuildsDelegate implements GroovyObject {
  readonly groovyClass: GroovyClass = AllBuildsDelegateClass
  readonly settings: DeclaredSettings = { blocks: [] }
}

export class BuildDelegate extends AllBuildsDelegate {
  override readonly groovyClass: GroovyClass = BuildDelegateClass

  constructor(public name: string | undefined) {
    super()
  }
}

function refuseConfig(): never {
  const example = "providers { types -> texts TextsProviders.from(new File('more'), types.textTypes) }"
  const message = `Only an empty 'config' block is accepted. Add sources with 'providers', as in: ${example}`
  return raiseProblem(UnsupportedOperationException, 'config-block', message)
}

function block(name: BlockName, spelling: string, closureType: string, documentation: string): Declaration {
  return method(
    `void ${spelling}(boolean inherit = true, {this ${closureType} -> void} block)`,
    documentation,
    ({ settings }: AllBuildsDelegate, inherits: boolean | undefined, code: Closure) => {
      settings.blocks.push(new Block(name, inherits === false, callPlace(), code))
    },
  )
}

function outputDirProperty(signature: string, kind: OutputDirSetting['kind'], documentation: string): Declaration {
  return property(
    signature,
    documentation,
    ({ settings: { outputDir } }: AllBuildsDelegate) => (outputDir?.kind === kind ? outputDir.value : null),
    ({ settings }: AllBuildsDelegate, value: Value) => {
      settings.outputDir = { value, kind, place: callPlace() }
    },
  )
}

function switchProperty(name: 'drafts' | 'onlyListedPages', documentation: string): Declaration {
  return property(
    `boolean ${name}`,
    documentation,
    ({ settings }: AllBuildsDelegate) => settings[name] ?? false,
    ({ settings }: AllBuildsDelegate, isOn: boolean) => {
      settings[name] = isOn
    },
  )
}

const ADDS_SOURCES = 'Adds providers of texts, pages, templates, parts and models.'
const ADDS_FACTORIES = 'Registers and configures the factories that make tasks.'

declare(AllBuildsDelegateClass, () => [
  ...['outDir', 'outputDir'].map((name) =>
    outputDirProperty(`Object ${name}`, 'folder', 'The output folder, as a string or a File.'),
  ),
  outputDirProperty(
    'Function<Build, OutputDir> outputDirFunction',
    'function',
    'Computes the output folder of a build.',
  ),
  method(
    'void outputDirFunction({Closure<OutputDir> -> Object} mapper)',
    'Gets the inherited function, and gives the one of this build.',
    ({ settings }: AllBuildsDelegate, value: Closure) => {
      settings.outputDir = { value, kind: 'mapper', place: callPlace() }
    },
  ),
  switchProperty('drafts', 'Whether texts with `draft: true` are built.'),
  switchProperty('onlyListedPages', 'Whether a source of `pages/` is rendered only where `pages { }` lists it.'),
  property(
    'String? sitemap',
    'The file whose blocks become variables of the templates, or null for none. At first `sitemap.groovy`.',
    ({ settings: { sitemap } }: AllBuildsDelegate) => (sitemap ? sitemap.path : DEFAULT_SITEMAP),
    ({ settings }: AllBuildsDelegate, path: string | null) => {
      settings.sitemap = { path, place: callPlace() }
    },
  ),
  block('siteSpec', 'siteSpec', 'SiteSpecDelegate, SiteSpec', 'Sets the title and the address of the site.'),
  block('globals', 'globals', 'GlobalsDelegate, Map<String, Object>', 'Sets values that all templates see.'),
  block('defaults', 'defaults', 'DefaultsDelegate', "Gives front matter to all texts. A text's own key wins."),
  method(
    'void defaults(String folder, boolean inherit = true, {this DefaultsDelegate -> void} block)',
    "Gives front matter to the texts below a folder, as in `defaults('posts') { template = 'post.gsp' }`.",
    ({ settings }: AllBuildsDelegate, folder: string, inherits: boolean | undefined, code: Closure) => {
      settings.blocks.push(new Block('defaults', inherits === false, callPlace(), code, folder))
    },
  ),
  block('urls', 'urls', 'UrlsDelegate', "Switches on pretty addresses, links from the site's root, and redirects."),
  block('types', 'types', 'TypesDelegate, TypesContainer', 'Chooses the formats that sources can have.'),
  block('sources', 'providers', 'SourceProvidersDelegate, TypesContainer', ADDS_SOURCES),
  block('sources', 'sources', 'SourceProvidersDelegate, SourceProviders, TypesContainer', ADDS_SOURCES),
  block('taskFactories', 'taskFactories', 'TaskFactoriesDelegate, SourceProviders', ADDS_FACTORIES),
  block(
    'taskFactories',
    'taskFactories',
    'TaskFactoriesDelegate, List<TaskFactorySpec>, SourceProviders',
    ADDS_FACTORIES,
  ),
  block(
    'pages',
    'pages',
    'PagesDelegate',
    'Renders a source of `pages/` any number of times, each with its own model.',
  ),
  block('markup', 'markup', 'MarkupDelegate', 'Sets the options of markup templates.'),
  block('markdown', 'markdown', 'MarkdownDelegate', 'Switches on additions to Markdown, such as footnotes and parts.'),
  block(
    'asciidoc',
    'asciidoc',
    'AsciidocDelegate',
    'Sets the attributes of AsciiDoc texts, and who highlights their code.',
  ),
  block('assets', 'assets', 'AssetsDelegate', 'Names more folders to copy into the output.'),
  method(
    'void config({this ConfigDelegate -> void} block)',
    'From ssg 0.1. It must be empty.',
    (_self: Value, code: Closure) => {
      const delegate = { groovyClass: ConfigDelegateClass }
      code.delegatingTo(delegate).apply(code.parameterCount === 1 ? [delegate] : [])
    },
  ),
])

declare(BuildDelegateClass, () => [
  property(
    'String? name',
    'What `ssg build -b` calls this build.',
    (self: BuildDelegate) => self.name ?? null,
    (self: BuildDelegate, name: string | null) => {
      self.name = name ?? undefined
    },
  ),
])
