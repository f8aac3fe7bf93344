import { GroovyFile } from '../../groovy/library/io/file'
import { abstractMethod, constructor, declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'

export const TaskClass = defineClass('com.jessebrault.ssg.task.Task', 'A piece of the work of a build.', {
  form: 'interface',
})
export const AbstractTaskClass = defineClass('com.jessebrault.ssg.task.AbstractTask', 'A task that keeps its name.', {
  isAbstract: true,
  implements: [TaskClass],
})
export const TaskFactoryClass = defineClass('com.jessebrault.ssg.task.TaskFactory', 'Makes tasks for a build.', {
  form: 'interface',
})
const TaskSpecClass = defineClass('com.jessebrault.ssg.task.TaskSpec', 'What a task factory knows of its build.')

export class NamedTask implements GroovyObject {
  constructor(
    readonly groovyClass: GroovyClass,
    readonly name: string,
  ) {}
}

export class TaskSpec implements GroovyObject {
  readonly groovyClass: GroovyClass = TaskSpecClass

  constructor(readonly build: Build) {}
}

declare(TaskClass, () => [
  abstractMethod('String getName()', 'What messages call it.'),
  abstractMethod(
    'Collection<Diagnostic> execute(Collection<Task> allTasks)',
    'Does the work, and gives what went wrong.',
  ),
])

declare(AbstractTaskClass, () => [
  constructor(
    'AbstractTask(String name)',
    'A task of this name.',
    (name: string) => new NamedTask(AbstractTaskClass, name),
  ),
  property('String name', 'What messages call it.', (self: NamedTask) => self.name),
  method('String toString()', 'Its name.', (self: NamedTask) => self.name),
])

declare(TaskFactoryClass, () => [
  abstractMethod('Result<Collection<Task>> getTasks(TaskSpec spec)', 'The tasks for one build.'),
])

declare(TaskSpecClass, () => [
  property('String buildName', 'The name of the build.', ({ build }: TaskSpec) => build.name),
  property(
    'File outputDir',
    'The only folder that tasks can write to.',
    ({ build }: TaskSpec) => new GroovyFile(currentSiteHost().shown(build.outputDir)),
  ),
  property('SiteSpec siteSpec', 'The title and the address of the site.', ({ build }: TaskSpec) => build.siteSpec),
  property('Map<String, Object> globals', 'The globals of the build.', ({ build }: TaskSpec) => build.globals),
])
