import {
  Disposable,
  TestMessage,
  TestRunProfileKind,
  tests,
  Uri,
  type CancellationToken,
  type TestItem,
  type TestRunRequest,
} from 'vscode'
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
    const leavesOf = (item: TestItem): TestItem[] => {
      if (request.exclude?.includes(item)) return []
      return item.children.size === 0 ? [item] : [...item.children].flatMap(([, child]) => leavesOf(child))
    }
    const chosen = (request.include ?? [...this.controller.items].map(([, item]) => item)).flatMap(leavesOf)
    const projectOf = (item: TestItem): string => (item.parent ? projectOf(item.parent) : item.id)
    try {
      for (const project of new Set(chosen.map(projectOf))) {
        const items = new Map(chosen.filter((item) => projectOf(item) === project).map((item) => [item.id, item]))
        items.forEach((item) => run.started(item))
        for (const { id, state, milliseconds, output, failures } of await this.server.request(
          'ssg/runTests',
          { project, ids: [...items.keys()] },
          cancellation,
        )) {
          const item = items.get(id) as TestItem
          run.appendOutput(output.replace(/\r?\n/g, '\r\n'), undefined, item)
          const messages = failures.map(({ message, location }) =>
            Object.assign(new TestMessage(message), { location: locationOf(location) }),
          )
          if (state === 'failed') run.failed(item, messages, milliseconds)
          else run[state](item, milliseconds)
        }
      }
    } finally {
      run.end()
    }
  }
}
