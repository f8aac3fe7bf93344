/** MarkupTemplateEngine and its resolvers, for Groovy code that renders templates itself. */
import { GroovyFile } from '../../groovy/library/io/file'
import { GroovyMap } from '../../groovy/runtime/collections'
import { classOf } from '../../groovy/runtime/core-classes'
import { abstractMethod, constructor, declare, method, property } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import { currentEnvironment, currentHost } from '../../groovy/runtime/host'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { ClassLoaderClass, sourceFileOf } from '../../groovy/scripting/shell'
import { TemplateClass } from '../../groovy/scripting/template-engines'
import { fromSystemPath } from '../../source/paths'
import { MarkupConfiguration } from './configuration'
import { MarkupEngine, MarkupEngineClass, type MarkupTemplate, type ModelTypes } from './markup-engine'
import { findResource, findTemplate, missingTemplate } from './resolver'

const ENGINE = 'groovy.text.markup.MarkupTemplateEngine'
const MakerClass = defineClass(`${ENGINE}$MarkupTemplateMaker`, 'A compiled markup template.', {
  implements: [TemplateClass],
})
const ResolverClass = defineClass('groovy.text.markup.TemplateResolver', 'Finds layouts and includes.', {
  form: 'interface',
})
const DefaultResolverClass = defineClass(
  `${ENGINE}$DefaultTemplateResolver`,
  'Finds templates through a class loader.',
  {
    implements: [ResolverClass],
  },
)
const CachingResolverClass = defineClass(`${ENGINE}$CachingTemplateResolver`, 'The same as DefaultTemplateResolver.', {
  extends: DefaultResolverClass,
})
const FolderLoaderClass = defineClass('java.net.URLClassLoader', 'Finds templates and other files in folders.', {
  extends: ClassLoaderClass,
})

interface Maker extends GroovyObject {
  readonly template: MarkupTemplate
}

interface FolderLoader extends GroovyObject {
  readonly folders: readonly string[]
}

interface DefaultResolver extends GroovyObject {
  loader: Value
  configuration: MarkupConfiguration
}

/** Any loader finds the files of the project and of its class path. */
function rootsOf(loader: Value): string[] {
  const own = classOf(loader).isSubtypeOf(FolderLoaderClass) ? (loader as FolderLoader).folders : []
  return [...own, currentHost().root, ...currentEnvironment().loader.classPath]
}

function folderLoader(locations: Value[], parent: Value = null): FolderLoader {
  return { groovyClass: FolderLoaderClass, folders: [...locations.map(pathOf), ...rootsOf(parent)] }
}

/** Of a File, or of a `file:` URL. */
function pathOf(location: Value): string {
  if (location instanceof GroovyFile) return location.absolutePath
  return fromSystemPath(decodeURIComponent(stringOf(location).replace(/^file:(?:\/\/)?(?:\/(?=[A-Za-z]:))?/, '')))
}

function urlOf(path: string): Value {
  return invoke(invoke(new GroovyFile(path), 'toURI', []), 'toURL', [])
}

function createEngine(loader: Value, configuration = new MarkupConfiguration(), resolver: Value = null): MarkupEngine {
  if (resolver === null) {
    return new MarkupEngine(configuration, (path) => findTemplate(rootsOf(loader), configuration.locale, path))
  }
  invoke(resolver, 'configure', [loader ?? folderLoader([]), configuration])
  return new MarkupEngine(configuration, (path) => {
    const location = invoke(resolver, 'resolveTemplate', [path])
    if (location === null || !currentHost().fileSystem.status(pathOf(location))) {
      throw missingTemplate(rootsOf(loader), path)
    }
    return pathOf(location)
  })
}

function makerOf(template: MarkupTemplate): Maker {
  return { groovyClass: MakerClass, template }
}

function compileSource(engine: MarkupEngine, source: Value, types?: GroovyMap | null): Maker {
  const modelTypes: ModelTypes = new Map(Array.from(types ?? [], ([name, type]) => [stringOf(name), stringOf(type)]))
  const readable = classOf(source).name === 'java.net.URL' ? new GroovyFile(pathOf(source)) : source
  return makerOf(engine.compile(sourceFileOf(readable, 'Template1.groovy'), modelTypes))
}

declare(MarkupEngineClass, () => [
  constructor(
    'MarkupTemplateEngine(TemplateConfiguration configuration = DEFAULT)',
    'An engine that finds layouts in the project.',
    (configuration?: MarkupConfiguration) => createEngine(null, configuration),
  ),
  constructor(
    'MarkupTemplateEngine(ClassLoader? loader, TemplateConfiguration configuration, TemplateResolver? resolver = null)',
    'An engine that finds layouts through the loader or the resolver.',
    createEngine,
  ),
  constructor(
    'MarkupTemplateEngine(ClassLoader? loader, File folder, TemplateConfiguration configuration)',
    'An engine that finds layouts in the folder.',
    (loader: Value, folder: GroovyFile, configuration: MarkupConfiguration) =>
      createEngine(folderLoader([folder], loader), configuration),
  ),
  property('TemplateConfiguration templateConfiguration', 'Its options.', (self: MarkupEngine) => self.configuration),
  method(
    'Template createTemplate(Object source, String name = null)',
    'Compiles a string, File, Reader or URL.',
    (self: MarkupEngine, source: Value) => compileSource(self, source),
  ),
  method(
    'Template createTemplateByPath(String path)',
    'Compiles the file that a layout of that path would be.',
    (self: MarkupEngine, path: string) => makerOf(self.templateAt(path)),
  ),
  method(
    'Template createTypeCheckedModelTemplate(Object source, Map<String, String>? types)',
    'Compiles a template, and checks it against the types.',
    compileSource,
  ),
  method(
    'Template createTypeCheckedModelTemplateByPath(String path, Map<String, String>? types)',
    'Compiles a file, and checks it against the types.',
    (self: MarkupEngine, path: string, types: GroovyMap | null) =>
      compileSource(self, new GroovyFile(self.resolve(path)), types),
  ),
  method('URL resolveTemplate(String path)', 'Where the layout of that path is.', (self: MarkupEngine, path: string) =>
    urlOf(self.resolve(path)),
  ),
])

declare(MakerClass, () => [
  method(
    'BaseTemplate make(Map? model = [:])',
    'The template with that model. `toString()` and `writeTo(out)` render it.',
    (self: Maker, model?: GroovyMap | null) => self.template.make(model ?? new GroovyMap()),
  ),
])

const CONFIGURE = 'void configure(ClassLoader loader, TemplateConfiguration configuration)'
const RESOLVE = 'URL resolveTemplate(String path)'

declare(ResolverClass, () => [
  abstractMethod(CONFIGURE, 'Is called once, by the engine.'),
  abstractMethod(RESOLVE, 'Where the template of that path is.'),
])

declare(DefaultResolverClass, () => [
  method(
    CONFIGURE,
    'Is called once, by the engine.',
    (self: DefaultResolver, loader: Value, configuration: MarkupConfiguration) => {
      Object.assign(self, { loader, configuration })
    },
  ),
  method(RESOLVE, 'Where the template of that path is.', ({ loader, configuration }: DefaultResolver, path: string) =>
    urlOf(findTemplate(rootsOf(loader), configuration.locale, path)),
  ),
])

for (const groovyClass of [DefaultResolverClass, CachingResolverClass]) {
  const create = (): DefaultResolver => ({ groovyClass, loader: null, configuration: new MarkupConfiguration() })
  declare(groovyClass, () => [constructor(`${groovyClass.simpleName}()`, 'A resolver.', create)])
}

declare(FolderLoaderClass, () => [
  constructor(
    'URLClassLoader(URL[] folders, ClassLoader? parent = null)',
    'A loader that looks in the folders first.',
    folderLoader,
  ),
])

declare(ClassLoaderClass, () => [
  method('URL getResource(String path)', 'Where the file of that path is, or null.', (self: Value, path: string) => {
    const found = findResource(rootsOf(self), path)
    return found === undefined ? null : urlOf(found)
  }),
])
