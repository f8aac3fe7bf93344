import {
  Disposable,
  TestMessage,
  TestRunProfileKind,
  tests,
  Uri,
  type CancellationToken,
  type TestItem,
  type TestItemCollection,
  type TestRun,
  type TestRunRequest,
} from 'vscode'
import type { TestOutcome } from '../../server/src/lsp/protocol'
import type { KnownProjects } from './known-projects'
import { locationOf } from './locations'
import { checkTrust } from './messages'
import { nameOfProject } from './projects'
import type { Server } from './server'

/** The tests of `ssg test` in the Testing view: projects, their files, and the methods of those. */
export class TestView implements Disposable {
  private readonly controller = tests.createTestController('ssg', 'SSG')
  private readonly subscriptions: Disposable
  private shownProjects: readonly string[] = []

  constructor(
    private readonly server: Server,
    projects: KnownProjects,
  ) {
    this.controller.createRunProfile(
      'Run',
      TestRunProfileKind.Run,
      (request, cancellation) => this.run(request, cancellation),
      true,
    )
    this.subscriptions = Disposable.from(
      this.controller,
      server.onNotification('ssg/testsChanged', ({ project }) => void this.refresh(project)),
      projects.onDidChange(() => {
        for (const project of this.shownProjects)
          if (!projects.all.includes(project)) this.controller.items.delete(project)
        for (const project of projects.all) if (!this.shownProjects.includes(project)) void this.refresh(project)
        this.shownProjects = projects.all
      }),
    )
  }

  dispose(): void {
    this.subscriptions.dispose()
  }

  private async refresh(project: string): Promise<void> {
    const { controller } = this
    const entries = await this.server.request('ssg/tests', { project }).catch(() => [])
    if (entries.length === 0) return controller.items.delete(project)
    const root = controller.createTestItem(project, nameOfProject(project), Uri.parse(project))
    for (const { id, name, fileName, uri, range } of entries) {
      const file =
        root.children.get(`file ${fileName}`) ?? controller.createTestItem(`file ${fileName}`, fileName, Uri.parse(uri))
      const item = controller.createTestItem(id, name, Uri.parse(uri))
      item.range = locationOf({ uri, range }).range
      root.children.add(file)
      file.children.add(item)
    }
    controller.items.add(root)
  }

  private async run(request: TestRunRequest, cancellation: CancellationToken): Promise<void> {
    if (!checkTrust('Testing')) return
    const run = this.controller.createTestRun(request)
    const chosen = (request.include ?? itemsOf(this.controller.items)).flatMap((item) => testsIn(item, request))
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
  if (output !== '') run.appendOutput(output.replace(/\r?\n/g, '\r\n'), undefined, item)
  if (state === 'passed') return run.passed(item, milliseconds)
  if (state === 'skipped') return run.skipped(item)
  const messages = failures.map(({ message, location }) =>
    Object.assign(new TestMessage(message), { location: locationOf(location) }),
  )
  run.failed(item, messages, milliseconds)
}
