import { GroovyFile } from '../../groovy/library/io/file'
import type { GroovyMap } from '../../groovy/runtime/collections'
import { declare, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { normalizeTarget } from '../../output/output'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { nameOfModel } from '../sources/models'
import { Source, type TemplateSource } from '../sources/source'
import { Text } from '../sources/text'
import type { VisibleSources } from '../sources/visible-sources'
import { AbstractTaskClass, NamedTask, TaskClass } from './task'

export const HtmlTaskClass = defineClass('com.jessebrault.ssg.html.HtmlTask', 'A task that makes one page.', {
  form: 'interface',
  implements: [TaskClass],
})
export const AbstractHtmlTaskClass = defineClass('com.jessebrault.ssg.html.AbstractHtmlTask', 'A built-in HTML task.', {
  isAbstract: true,
  extends: AbstractTaskClass,
  implements: [HtmlTaskClass],
})

function defineHtmlTask(name: string, documentation: string): GroovyClass {
  return defineClass(`com.jessebrault.ssg.html.${name}`, documentation, { extends: AbstractHtmlTaskClass })
}

export const TextToHtmlTaskClass = defineHtmlTask('TextToHtmlTask', 'Renders a text with its template.')
export const PageToHtmlTaskClass = defineHtmlTask('PageToHtmlTask', 'Renders a page.')
export const ModelToHtmlTaskClass = defineHtmlTask('ModelToHtmlTask', 'Renders a model with a template.')

const NAME_PREFIXES = new Map([
  [TextToHtmlTaskClass, 'textToHtml'],
  [PageToHtmlTaskClass, 'pageToHtml'],
  [ModelToHtmlTaskClass, 'modelToHtml'],
])

const TaskInputClass = defineClass('com.jessebrault.ssg.task.TaskInput', 'What a page is made from.')
const HtmlOutputClass = defineClass('com.jessebrault.ssg.html.HtmlOutput', 'Where a page is written.')

/** All that tells one page from another. */
export interface HtmlSpec {
  /** A text, a page or a model. */
  readonly subject: Value
  /** Or the reason why there is none. */
  readonly template: TemplateSource | Problem
  readonly targetPath: string
  /** What chose the target. */
  readonly place: Place
  /** The variables that this page has beside those of all pages. */
  readonly variables?: GroovyMap
}

/** The `input` or the `output` of a task. */
interface TaskSide extends GroovyObject {
  readonly task: HtmlTask
}

export class HtmlTask extends NamedTask {
  readonly sourcePath: string
  /** As it was given where it leads out of the output folder. */
  readonly targetPath: string
  readonly text: Text | null
  readonly input: TaskSide = { groovyClass: TaskInputClass, task: this }
  readonly output: TaskSide = { groovyClass: HtmlOutputClass, task: this }

  constructor(
    groovyClass: GroovyClass,
    readonly spec: HtmlSpec,
    readonly sources: VisibleSources,
    readonly build: Build,
  ) {
    super(groovyClass, `${NAME_PREFIXES.get(groovyClass)}:${spec.targetPath}`)
    const { subject, targetPath } = spec
    this.sourcePath = subject instanceof Source ? subject.path : nameOfModel(subject)
    this.targetPath = normalizeTarget(targetPath) ?? targetPath
    this.text = subject instanceof Text ? subject : null
  }
}

declare(HtmlTaskClass, () => [
  property('TaskInput input', 'What the page is made from.', (self: HtmlTask) => self.input),
  property('Class<HtmlTask> type', 'Its class, as `taskTypes` has it.', (self: HtmlTask) => self.groovyClass),
  property('HtmlOutput output', 'Where the page is written.', (self: HtmlTask) => self.output),
  ...['htmlPath', 'path'].map((name) =>
    property(`String ${name}`, 'The path of the page in the output.', (self: HtmlTask) => self.targetPath),
  ),
])

declare(TaskInputClass, () => [
  ...['path', 'name'].map((name) =>
    property(`String ${name}`, "The path of the source, or a model's name.", ({ task }: TaskSide) => task.sourcePath),
  ),
  property('Text? text', 'The text, when the page is made from one.', ({ task }: TaskSide) => task.text),
])

declare(HtmlOutputClass, () => [
  ...['htmlPath', 'name'].map((name) =>
    property(`String ${name}`, 'The path of the page in the output.', ({ task }: TaskSide) => task.targetPath),
  ),
  property(
    'File file',
    'The file of the page, with the output folder.',
    ({ task }: TaskSide) => new GroovyFile(currentSiteHost().shown(`${task.build.outputDir}/${task.targetPath}`)),
  ),
])
