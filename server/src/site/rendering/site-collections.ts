/** `texts`, `models`, `tasks` and `taskTypes`. */
import { optionalOf } from '../../groovy/library/collections/optional'
import { isInstance } from '../../groovy/runtime/core-classes'
import { declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { noteUnknown } from '../running/misses'
import { nameOfModel, valueOfModel } from '../sources/models'
import { Text } from '../sources/text'
import type { VisibleSources } from '../sources/visible-sources'
import { AbstractHtmlTaskClass, PageToHtmlTaskClass, TextToHtmlTaskClass } from '../tasks/html-tasks'
import { SharedCollection, SharedCollectionClass } from './shared-collection'

function defineCollection(name: string, element: string, documentation: string): GroovyClass {
  const options = { extends: [SharedCollectionClass, `<${element}>`] as const }
  return defineClass(`com.jessebrault.ssg.dsl.${name}`, documentation, options)
}

const TextCollectionClass = defineCollection('EmbeddableTextsCollection', 'Text', 'All texts, sorted by path.')
const ModelCollectionClass = defineCollection('ModelCollection', 'Model', 'The models of a build.')
const TaskCollectionClass = defineCollection('TaskCollection', 'Task', 'The tasks of a build.')
const TaskTypesClass = defineClass('com.jessebrault.ssg.task.TaskTypeContainer', 'The classes of tasks, by old names.')

export const TASK_TYPES: GroovyObject = { groovyClass: TaskTypesClass }

export class TextCollection extends SharedCollection {
  constructor(private readonly sources: VisibleSources) {
    super(TextCollectionClass, sources.texts)
  }

  protected noteRead(): void {
    currentSiteHost().activity.reads?.note('texts')
  }

  withPath(path: string): Value {
    const known = this.sources.textsByPath()
    const text = this.isChanged
      ? this.items.find((item) => item instanceof Text && item.path === path)
      : known.get(path)
    return text ?? noteUnknown('text', path, () => known.keys())
  }
}

export class ModelCollection extends SharedCollection {
  constructor(private readonly sources: VisibleSources) {
    super(ModelCollectionClass, sources.models)
  }

  protected noteRead(): void {
    currentSiteHost().noteUnrepeatable()
  }

  named(name: string): Value {
    const known = this.sources.modelsByName()
    const model = this.isChanged ? this.items.find((item) => nameOfModel(item) === name) : known.get(name)
    return model ?? noteUnknown('model', name, () => known.keys())
  }

  namedOfType(name: string, type: GroovyClass): Value {
    return this.items.find((model) => nameOfModel(model) === name && isInstance(valueOfModel(model), type)) ?? null
  }
}

export class TaskCollection extends SharedCollection {
  constructor(private readonly build: Build) {
    super(TaskCollectionClass, build.tasks.all)
  }

  protected noteRead(): void {
    const host = currentSiteHost()
    const { tasks } = this.build
    if (tasks.ofType(AbstractHtmlTaskClass).length < tasks.all.length) host.noteUnrepeatable()
    host.activity.reads?.note('texts')
  }

  ofType(type: GroovyClass): Value[] {
    return this.isChanged ? this.items.filter((task) => isInstance(task, type)) : this.build.tasks.ofType(type).slice()
  }
}

declare(TextCollectionClass, () => [
  method('Text? getAt(String path)', 'The text with this path, or null.', (self: TextCollection, path: string) =>
    self.withPath(path),
  ),
])

declare(ModelCollectionClass, () => [
  method('Model? getByName(String name)', 'The model of this name, or null.', (self: ModelCollection, name: string) =>
    self.named(name),
  ),
  method(
    'Optional<Model> findByName(String name)',
    'The model of this name, if any.',
    (self: ModelCollection, name: string) => optionalOf(self.named(name)),
  ),
  method(
    'Model<R>? getByNameAndType(String name, Class<R> type)',
    'The model of this name whose value is of this class, or null.',
    (self: ModelCollection, name: string, type: GroovyClass) => self.namedOfType(name, type),
  ),
  method(
    'Optional<Model<R>> findByNameAndType(String name, Class<R> type)',
    'The model of this name whose value is of this class, if any.',
    (self: ModelCollection, name: string, type: GroovyClass) => optionalOf(self.namedOfType(name, type)),
  ),
  method(
    'List<Model<R>> findAllByType(Class<R> type)',
    'The models whose values are of this class.',
    (self: ModelCollection, type: GroovyClass) => self.items.filter((model) => isInstance(valueOfModel(model), type)),
  ),
])

declare(TaskCollectionClass, () =>
  ['byType', 'findAllByType'].map((name) =>
    method(`List<R> ${name}(Class<R> type)`, 'The tasks of this class.', (self: TaskCollection, type: GroovyClass) =>
      self.ofType(type),
    ),
  ),
)

declare(TaskTypesClass, () => [
  property('Class<TextToHtmlTask> textToHtmlFile', 'The tasks that render texts.', () => TextToHtmlTaskClass),
  property('Class<PageToHtmlTask> specialPageToHtmlFile', 'The tasks that render pages.', () => PageToHtmlTaskClass),
])
