import {
  Disposable,
  TestMessage,
  TestRunProfileKind,
  tests,
  Uri,
  type CancellationToken,
  type TestController,
  type TestItem,
  type TestItemCollection,
  type TestRun,
  type TestRunRequest,
} from 'vscode'
import type { TestEntry, TestOutcome } from '../../server/src/lsp/protocol'
import type { KnownProjects } from './known-projects'
import { locationOf } from './locations'
import { checkTrust } from './messages'
import { nameOfProject } from './projects'
import type { Server } from './server'

/** The tests of `ssg test` in the Testing view: projects, their files, and the methods of those. */
export class TestView implements Disposable {
  /** Made for the first test, since it puts the Testing view into the activity bar. */
  private controller: TestController | undefined
  private readonly subscriptions: Disposable
  private shownProjects: readonly string[] = []

  constructor(
    private readonly server: Server,
    projects: KnownProjects,
  ) {
    this.subscriptions = Disposable.from(
      server.onNotification('ssg/testsChanged', ({ project }) => void this.refresh(project)),
      projects.onDidChange(() => this.showProjects(projects.all)),
    )
  }

  dispose(): void {
    this.subscriptions.dispose()
    this.controller?.dispose()
  }

  private showProjects(projects: readonly string[]): void {
    const gone = this.shownProjects.filter((project) => !projects.includes(project))
    const added = projects.filter((project) => !this.shownProjects.includes(project))
    for (const project of gone) this.controller?.items.delete(project)
    for (const project of added) void this.refresh(project)
    this.shownProjects = projects
  }

  private async refresh(project: string): Promise<void> {
    const entries = await this.server.request('ssg/tests', { project }).catch(() => [])
    if (entries.length === 0) return this.controller?.items.delete(project)
    this.controller ??= this.createController()
    this.controller.items.add(treeOf(this.controller, project, entries))
  }

  private createController(): TestController {
    const controller = tests.createTestController('ssg', 'SSG')
    const run = (request: TestRunRequest, cancellation: CancellationToken): Promise<void> =>
      this.run(controller, request, cancellation)
    controller.createRunProfile('Run', TestRunProfileKind.Run, run, true)
    return controller
  }

  private async run(
    controller: TestController,
    request: TestRunRequest,
    cancellation: CancellationToken,
  ): Promise<void> {
    if (!checkTrust('Testing')) return
    const run = controller.createTestRun(request)
    const chosen = (request.include ?? itemsOf(controller.items)).flatMap((item) => testsIn(item, request))
    try {
      for (const project of new Set(chosen.map(projectOfTest))) {
        const items = chosen.filter((item) => projectOfTest(item) === project)
        for (const item of items) run.started(item)
        const ids = items.map(({ id }) => id)
        const outcomes = await this.server.request('ssg/runTests', { project, ids }, cancellation)
        for (const outcome of outcomes) report(run, items[ids.indexOf(outcome.id)], outcome)
      }
    } finally {
      run.end()
    }
  }
}

function treeOf(controller: TestController, project: string, entries: readonly TestEntry[]): TestItem {
  const root = controller.createTestItem(project, nameOfProject(project), Uri.parse(project))
  for (const entry of entries) {
    const { uri, range } = locationOf(entry)
    const fileId = `file ${entry.fileName}`
    const file = root.children.get(fileId) ?? controller.createTestItem(fileId, entry.fileName, uri)
    const item = controller.createTestItem(entry.id, entry.name, uri)
    item.range = range
    root.children.add(file)
    file.children.add(item)
  }
  return root
}

function itemsOf(collection: TestItemCollection): TestItem[] {
  return Array.from(collection, ([, item]) => item)
}

function testsIn(item: TestItem, request: TestRunRequest): TestItem[] {
  if (request.exclude?.includes(item)) return []
  return item.children.size === 0 ? [item] : itemsOf(item.children).flatMap((child) => testsIn(child, request))
}

function projectOfTest(item: TestItem): string {
  return item.parent ? projectOfTest(item.parent) : item.id
}

function report(run: TestRun, item: TestItem, { state, milliseconds, output, failures }: TestOutcome): void {
  // The output is shown in a terminal.
  run.appendOutput(`${item.label} ${state}.\n${output}`.replace(/\r?\n/g, '\r\n'), undefined, item)
  if (state === 'passed') return run.passed(item, milliseconds)
  if (state === 'skipped') return run.skipped(item)
  const messages = failures.map(({ message, location }) =>
    Object.assign(new TestMessage(message), { location: locationOf(location) }),
  )
  run.failed(item, messages, milliseconds)
}
