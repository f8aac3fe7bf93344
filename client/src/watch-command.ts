import { tasks, window } from 'vscode'
import type { BuildChoices } from './build-choices'
import { checkTrust } from './messages'
import { chooseProject, nameOfProject } from './projects'
import type { Server } from './server'
import type { SsgTasks } from './tasks'

/** Starts `ssg watch` in a terminal, for the last chosen build, or stops it. */
export async function toggleWatch(server: Server, provider: SsgTasks, choices: BuildChoices): Promise<void> {
  const project = checkTrust('Watching') && (await chooseProject(server))
  if (!project) return
  const task = provider.taskIn(project, 'watch', choices.last(project))
  if (!task) throw new Error(`Add ${nameOfProject(project)} to the workspace to watch it.`)
  const running = tasks.taskExecutions.find(({ task: { definition } }) =>
    ['type', 'command', 'project'].every((key) => definition[key] === task.definition[key]),
  )
  if (!running) return void (await tasks.executeTask(task))
  running.terminate()
  window.setStatusBarMessage(`No longer watching ${nameOfProject(project)}.`, 5000)
}
