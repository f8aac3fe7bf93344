import { Disposable, EventEmitter, tasks, window, type TaskExecution } from 'vscode'
import type { BuildChoices } from './build-choices'
import { checkTrust } from './messages'
import { pathInProject } from './project-paths'
import { chooseProject, nameOfProject } from './projects'
import type { Server } from './server'
import { projectOfTask, type SsgTasks } from './tasks'

/** Starts `ssg watch` in a terminal, for the last chosen build, or stops it. */
export class WatchCommand implements Disposable {
  /** Those from `tasks.json` too. */
  private readonly running = new Set<TaskExecution>(tasks.taskExecutions.filter(isWatch))
  private readonly startedOrEnded = new EventEmitter<void>()
  readonly onDidStartOrEnd = this.startedOrEnded.event
  private readonly subscriptions = Disposable.from(
    this.startedOrEnded,
    tasks.onDidStartTask(({ execution }) => {
      if (isWatch(execution)) this.running.add(execution)
      this.startedOrEnded.fire()
    }),
    tasks.onDidEndTask(({ execution }) => {
      this.running.delete(execution)
      this.startedOrEnded.fire()
    }),
  )

  constructor(
    private readonly server: Server,
    private readonly provider: SsgTasks,
    private readonly choices: BuildChoices,
  ) {}

  isRunning(project: string): boolean {
    return this.executionsIn(project).length > 0
  }

  async toggle(): Promise<void> {
    if (!checkTrust('Watching')) return
    const project = await chooseProject(this.server)
    if (!project) return
    if (this.isRunning(project)) {
      for (const execution of this.executionsIn(project)) execution.terminate()
      window.setStatusBarMessage(`No longer watching ${nameOfProject(project)}.`, 5000)
      return
    }
    const task = this.provider.taskIn(project, 'watch', this.choices.last(project))
    if (!task) throw new Error(`Add ${nameOfProject(project)} to the workspace to watch it.`)
    await tasks.executeTask(task)
  }

  dispose(): void {
    this.subscriptions.dispose()
  }

  private executionsIn(project: string): TaskExecution[] {
    return [...this.running].filter(({ task }) => {
      const folder = projectOfTask(task)
      return folder !== undefined && pathInProject(project, folder.toString()) === ''
    })
  }
}

function isWatch({ task: { definition } }: TaskExecution): boolean {
  return definition.type === 'ssg' && definition.command === 'watch'
}
