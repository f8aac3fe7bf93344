import { constructor, declare, method, property, type Declaration } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Build } from '../running/build'
import { expectAll } from '../running/expectations'
import { ModelClass } from '../sources/models'
import { emptyProvider, itemsOf } from '../sources/providers'
import type { TemplateSource } from '../sources/source'
import { PAGES, PARTS, TEXTS } from '../sources/source-kinds'
import type { Text } from '../sources/text'
import { VisibleSources } from '../sources/visible-sources'
import { ModelSpecClass, TextSpecClass, type TemplatedSpec } from './html-specs'
import { HtmlTask, ModelToHtmlTaskClass, PageToHtmlTaskClass, TextToHtmlTaskClass, type HtmlSpec } from './html-tasks'
import { Result } from './results'
import { pageTarget } from './target-paths'
import { TaskFactoryClass, type TaskSpec } from './task'

const RenderFactoryClass = defineClass(
  'com.jessebrault.ssg.task.AbstractRenderTaskFactory',
  'A factory whose pages see texts, parts and models.',
  { isAbstract: true, implements: [TaskFactoryClass] },
)

export class HtmlFactory implements GroovyObject {
  allTextsProvider: Value = emptyProvider()
  allPartsProvider: Value = emptyProvider()
  allModelsProvider: Value = emptyProvider()
  /** Gives what becomes pages. Each class of factory has its own name for it. */
  subjectsProvider: Value = emptyProvider()

  constructor(readonly groovyClass: GroovyClass) {}
}

type ProviderField = Exclude<keyof HtmlFactory, 'groovyClass'>

function providerProperty(field: ProviderField, signature: string, documentation: string): Declaration {
  return property(
    signature,
    documentation,
    (self: HtmlFactory) => self[field],
    (self: HtmlFactory, provider: Value) => {
      self[field] = provider
    },
  )
}

declare(RenderFactoryClass, () => [
  constructor(
    'AbstractRenderTaskFactory()',
    'A factory with empty providers.',
    () => new HtmlFactory(RenderFactoryClass),
  ),
  providerProperty('allTextsProvider', 'CollectionProvider<Text> allTextsProvider', 'Gives the `texts` of its pages.'),
  providerProperty('allPartsProvider', 'CollectionProvider<Part> allPartsProvider', 'Gives the `parts` of its pages.'),
  providerProperty(
    'allModelsProvider',
    'CollectionProvider<Model> allModelsProvider',
    'Gives the `models` of its pages.',
  ),
])

interface FactoryKind {
  readonly taskClass: GroovyClass
  /** The signatures of the provider of its subjects. */
  readonly providers: readonly string[]
  readonly subjectClass: GroovyClass
  specOf(subject: Value, build: Build): HtmlSpec
}

function defineFactory(documentation: string, kind: FactoryKind): GroovyClass {
  const factoryClass = defineClass(`${kind.taskClass.name}Factory`, documentation, { extends: RenderFactoryClass })
  declare(factoryClass, () => [
    constructor(`${factoryClass.simpleName}()`, 'A factory with empty providers.', () => new HtmlFactory(factoryClass)),
    ...kind.providers.map((signature) => providerProperty('subjectsProvider', signature, 'Gives what becomes pages.')),
    method(
      'Result<Collection<Task>> getTasks(TaskSpec spec)',
      'One task for each page.',
      (self: HtmlFactory, spec: TaskSpec) => tasksOf(self, kind, spec),
    ),
  ])
  return factoryClass
}

function tasksOf(factory: HtmlFactory, kind: FactoryKind, { build }: TaskSpec): Result {
  const provided = <T extends Value>(field: ProviderField, type: GroovyClass): T[] =>
    expectAll<T>([...new Set(itemsOf(factory[field]))], type, `This factory's ${field} must give`)
  const sources = new VisibleSources(
    provided<Text>('allTextsProvider', TEXTS.sourceClass).filter((text) => text.isIn(build)),
    provided<TemplateSource>('allPartsProvider', PARTS.sourceClass),
    provided('allModelsProvider', ModelClass),
  )
  const results = [...new Set(itemsOf(factory.subjectsProvider))].map((item) =>
    item instanceof Result ? item : new Result(item),
  )
  const values = results.map(({ value }) => value).filter((value) => value !== undefined)
  const tasks = expectAll(values, kind.subjectClass, `The provider of a ${factory.groovyClass.simpleName} must give`)
    .map((subject) => new HtmlTask(kind.taskClass, kind.specOf(subject, build), sources, build))
    .filter(({ text }) => text === null || text.isIn(build))
  return new Result(
    tasks,
    results.flatMap(({ diagnostics }) => diagnostics),
  )
}

export const TextFactoryClass = defineFactory('Makes pages of texts.', {
  taskClass: TextToHtmlTaskClass,
  providers: ['specProvider', 'specsProvider'].map((name) => `CollectionProvider<Result<TextToHtmlSpec>> ${name}`),
  subjectClass: TextSpecClass,
  specOf: (spec: TemplatedSpec) => spec,
})

export const PageFactoryClass = defineFactory('Renders pages.', {
  taskClass: PageToHtmlTaskClass,
  providers: ['CollectionProvider<Page> pagesProvider'],
  subjectClass: PAGES.sourceClass,
  specOf: (page: TemplateSource, { urls }) => ({
    subject: page,
    template: page,
    targetPath: pageTarget(page.path, urls.has('pretty')),
    place: page.file.at(),
  }),
})

defineFactory('Makes pages of models.', {
  taskClass: ModelToHtmlTaskClass,
  providers: ['CollectionProvider<ModelToHtmlSpec> specsProvider'],
  subjectClass: ModelSpecClass,
  specOf: (spec: TemplatedSpec) => spec,
})
