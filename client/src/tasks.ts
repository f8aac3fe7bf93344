import { relative, resolve, sep } from 'node:path'
import {
  ProcessExecution,
  Task,
  TaskGroup,
  Uri,
  workspace,
  type TaskDefinition,
  type TaskProvider,
  type WorkspaceFolder,
} from 'vscode'
import type { KnownProjects } from './known-projects'

/** As `taskDefinitions` in package.json has it. */
interface SsgTask extends TaskDefinition {
  readonly command: string
  readonly project?: string
  readonly build?: string
  readonly args?: readonly string[]
}

const OFFERED_COMMANDS = ['build']

/** Runs the `ssg` command that comes with the extension, on VS Code's own Node.js. */
export class SsgTasks implements TaskProvider {
  constructor(
    private readonly projects: KnownProjects,
    private readonly commandPath: string,
  ) {}

  provideTasks(): Task[] {
    return this.projects.all.flatMap((project) => {
      const root = Uri.parse(project)
      const folder = workspace.getWorkspaceFolder(root)
      if (!folder) return []
      const path = relative(folder.uri.fsPath, root.fsPath).replaceAll(sep, '/')
      return OFFERED_COMMANDS.map((command) =>
        this.taskFor({ type: 'ssg', command, ...(path && { project: path }) }, folder),
      )
    })
  }

  resolveTask({ definition, scope }: Task): Task | undefined {
    const folder = typeof scope === 'object' ? scope : workspace.workspaceFolders?.[0]
    return folder && typeof definition.command === 'string' ? this.taskFor(definition as SsgTask, folder) : undefined
  }

  private taskFor(definition: SsgTask, folder: WorkspaceFolder): Task {
    const { command, project, build, args = [] } = definition
    const words = [this.commandPath, command, ...(build ? ['--build', build] : []), ...args]
    const execution = new ProcessExecution(process.execPath, words, {
      cwd: resolve(folder.uri.fsPath, project ?? '.'),
      // A problem matcher can start paths only at the workspace's folder.
      env: { ELECTRON_RUN_AS_NODE: '1', SSG_PATHS_FROM: folder.uri.fsPath },
    })
    const name = [command, build, project && `- ${project}`].filter(Boolean).join(' ')
    const task = new Task(definition, folder, name, 'ssg', execution, '$ssg')
    if (command === 'build') task.group = TaskGroup.Build
    return task
  }
}
