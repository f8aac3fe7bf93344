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
import { environmentWith, LIMITS } from '../../server/src/source/limits'

/** As `taskDefinitions` in package.json has it. */
interface SsgTask extends TaskDefinition {
  readonly command: string
  readonly project?: string
  readonly build?: string
  readonly args?: readonly string[]
}

const OFFERED_COMMANDS = ['build', 'watch', 'check', 'test']

/** Runs the `ssg` command that comes with the extension, on VS Code's own Node.js. */
export class SsgTasks implements TaskProvider {
  constructor(
    private readonly projects: KnownProjects,
    private readonly commandPath: string,
  ) {}

  provideTasks(): Task[] {
    return this.projects.all.flatMap((project) =>
      OFFERED_COMMANDS.flatMap((command) => this.taskIn(project, command) ?? []),
    )
  }

  /** `undefined` for a project outside the workspace. */
  taskIn(project: string, command: string, build?: string): Task | undefined {
    const root = Uri.parse(project)
    const folder = workspace.getWorkspaceFolder(root)
    const path = folder && relative(folder.uri.fsPath, root.fsPath).replaceAll(sep, '/')
    return (
      folder && this.taskFor({ type: 'ssg', command, ...(path && { project: path }), ...(build && { build }) }, folder)
    )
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
      env: {
        ELECTRON_RUN_AS_NODE: '1',
        SSG_PATHS_FROM: folder.uri.fsPath,
        ...environmentWith((name) => workspace.getConfiguration('ssg').get(name, LIMITS[name].standard)),
      },
    })
    const name = [command, build, project && `- ${project}`].filter(Boolean).join(' ')
    const task = new Task(definition, folder, name, 'ssg', execution, command === 'watch' ? '$ssg-watch' : '$ssg')
    task.isBackground = command === 'watch' || command === 'serve'
    if (command === 'build') task.group = TaskGroup.Build
    if (command === 'test') task.group = TaskGroup.Test
    return task
  }
}
