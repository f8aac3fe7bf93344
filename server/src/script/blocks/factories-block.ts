import type { Closure } from '../../groovy/runtime/closure'
import { declare, method, property, staticMethod } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { instantiate } from '../../groovy/runtime/instantiation'
import { arrayOf } from '../../groovy/runtime/iteration'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Build } from '../../site/running/build'
import { blaming, callPlace } from '../../site/running/calls'
import { expectAll, expectCollection, expectInstance } from '../../site/running/expectations'
import type { SiteHost } from '../../site/running/site-host'
import { Provider } from '../../site/sources/providers'
import { HtmlFactory, PageFactoryClass, TextFactoryClass } from '../../site/tasks/html-factories'
import { specsOfTexts } from '../../site/tasks/html-specs'
import { Result } from '../../site/tasks/results'
import { TaskClass, TaskFactoryClass, TaskSpec } from '../../site/tasks/task'
import type { Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { Block } from '../declared-settings'
import type { SourceProviders } from './sources-block'

const FactorySpecClass = defineClass('com.jessebrault.ssg.task.TaskFactorySpec', 'A task factory as it was registered.')
const FactoriesDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.TaskFactoriesDelegate',
  'What stands inside `taskFactories { }`.',
)

class FactorySpec implements GroovyObject {
  readonly groovyClass: GroovyClass = FactorySpecClass
  readonly configurers: ((factory: Value) => void)[] = []

  constructor(
    readonly name: string,
    readonly place: Place,
    private readonly create: () => Value,
  ) {}

  /** Reports the diagnostics of the factory. */
  tasksFor(host: SiteHost, build: Build): Value[] {
    const factory = expectInstance(this.create(), TaskFactoryClass, `What is registered as '${this.name}' must be`)
    for (const configure of this.configurers) configure(factory)
    const given = invoke(factory, 'getTasks', [new TaskSpec(build)])
    const { value = [], diagnostics } = given instanceof Result ? given : new Result(given)
    for (const { problem } of diagnostics) host.report(problem)
    const subject = `The factory '${this.name}' must give`
    return expectAll(expectCollection(value, subject), TaskClass, subject)
  }
}

interface FactoriesDelegate extends GroovyObject {
  readonly specs: Map<string, FactorySpec>
}

export function configureFactories(
  scriptPlace: Place,
  blocks: readonly Block[],
  sources: SourceProviders,
): FactorySpec[] {
  const specs = new Map(builtInFactories(scriptPlace, sources).map((spec) => [spec.name, spec]))
  const delegate: FactoriesDelegate = { groovyClass: FactoriesDelegateClass, specs }
  for (const block of blocks) {
    const inherited = [...specs.values()]
    if (block.replaces) specs.clear()
    block.run(delegate, inherited, sources)
  }
  return [...specs.values()]
}

function builtInFactories(scriptPlace: Place, sources: SourceProviders): FactorySpec[] {
  const specFor = (name: string, factoryClass: GroovyClass, subjects: Provider): FactorySpec =>
    new FactorySpec(name, scriptPlace, () => {
      const factory = new HtmlFactory(factoryClass)
      factory.allTextsProvider = new Provider(sources.texts)
      factory.allPartsProvider = new Provider(sources.parts)
      factory.allModelsProvider = new Provider(sources.models)
      factory.subjectsProvider = subjects
      return factory
    })
  return [
    specFor('textToHtml', TextFactoryClass, textSpecsOf(sources)),
    specFor('pageToHtml', PageFactoryClass, new Provider(sources.pages)),
  ]
}

function textSpecsOf({ texts, templates, settings }: SourceProviders): Provider {
  return new Provider(() =>
    specsOfTexts(texts(), templates(), settings.urls.has('pretty')).map((spec) => new Result(spec)),
  )
}

function register({ specs }: FactoriesDelegate, name: string, create: () => Value, configure?: Closure): void {
  const spec = new FactorySpec(name, callPlace(), create)
  if (configure) spec.configurers.push((factory) => runConfigurer(configure, factory))
  specs.set(name, spec)
}

function configure({ specs }: FactoriesDelegate, name: string, type: GroovyClass | undefined, code: Closure): void {
  const place = callPlace()
  const spec = specs.get(name)
  if (!spec) {
    const message = `No task factory is registered as '${name}'.${didYouMean(name, specs.keys())}`
    raiseProblem(IllegalArgumentException, 'unknown-factory', message)
  }
  spec.configurers.push((factory) =>
    blaming(place, () =>
      runConfigurer(code, expectInstance(factory, type ?? TaskFactoryClass, `The factory '${name}' must be`)),
    ),
  )
}

/** The factory is `it`, and its properties can also be named alone. */
function runConfigurer(code: Closure, factory: Value): void {
  code.delegatingTo(factory).apply(code.parameterCount === 0 ? [] : [factory])
}

declare(defineClass('com.jessebrault.ssg.html.TextToHtmlSpecProviders', 'Makes providers of specs.'), () => [
  staticMethod(
    'CollectionProvider<Result<TextToHtmlSpec>> from(SourceProviders sources)',
    'A spec for each text that names a template, as `textToHtml` has.',
    textSpecsOf,
  ),
])

declare(FactorySpecClass, () => [
  property('String name', 'What it was registered as.', (self: FactorySpec) => self.name),
])

declare(FactoriesDelegateClass, () => [
  method(
    'void register(String name, {-> F} supplier, {this F, F -> void} configure = {})',
    "Adds a factory, or replaces the one of that name, as in `register('feed', FeedFactory::new)`.",
    (self: FactoriesDelegate, name: string, supplier: Closure, code?: Closure) =>
      register(self, name, () => supplier.call(), code),
  ),
  method(
    'void register(String name, Class<F> type, {this F, F -> void} configure = {})',
    'Adds a factory of this class, or replaces the one of that name.',
    (self: FactoriesDelegate, name: string, type: GroovyClass, code?: Closure) =>
      register(self, name, () => instantiate(type, []), code),
  ),
  method(
    'void registerAll(Collection<TaskFactorySpec> specs)',
    'Adds factories as they were registered, such as the inherited ones in `taskFactories(false)`.',
    ({ specs }: FactoriesDelegate, others: Value) => {
      const subject = 'What is registered must be'
      for (const spec of expectAll<FactorySpec>(arrayOf(others), FactorySpecClass, subject)) specs.set(spec.name, spec)
    },
  ),
  method(
    'void configure(String name, Class<F> type = TaskFactory, {this F, F -> void} configure)',
    'Changes a factory that is registered already, such as `textToHtml` or `pageToHtml`.',
    configure,
  ),
])
