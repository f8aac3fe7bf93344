import { resolve } from 'node:path'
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
import { environmentWith, LIMITS } from '../../server/src/source/limits'
import { pathInProject } from './project-paths'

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
    private readonly findProjects: () => Promise<readonly string[]>,
    private readonly commandPath: string,
  ) {}

  async provideTasks(): Promise<Task[]> {
    const projects = await this.findProjects()
    return projects.flatMap((project) => OFFERED_COMMANDS.flatMap((command) => this.taskIn(project, command) ?? []))
  }

  /** `undefined` for a project outside the workspace. */
  taskIn(project: string, command: string, build?: string): Task | undefined {
    const folder = workspace.getWorkspaceFolder(Uri.parse(project))
    if (!folder) return undefined
    const path = pathInProject(folder.uri.toString(), project)
    return this.taskFor({ type: 'ssg', command, ...(path && { project: path }), ...(build && { build }) }, folder)
  }

  resolveTask(task: Task): Task | undefined {
    const folder = workspaceFolderOf(task)
    const { definition } = task
    return folder && typeof definition.command === 'string' ? this.taskFor(definition as SsgTask, folder) : undefined
  }

  private taskFor(definition: SsgTask, folder: WorkspaceFolder): Task {
    const { command, project, build, args = [] } = definition
    const words = [this.commandPath, command, ...(build ? ['--build', build] : []), ...args]
    const execution = new ProcessExecution(process.execPath, words, {
      cwd: projectIn(folder, definition).fsPath,
      // A problem matcher can start paths only at the workspace's folder.
      env: {
        ELECTRON_RUN_AS_NODE: '1',
        SSG_PATHS_FROM: folder.uri.fsPath,
        ...environmentWith((name) => workspace.getConfiguration('ssg').get(name, LIMITS[name].standard)),
      },
    })
    const name = [command, build, project && `- ${project}`].filter(Boolean).join(' ')
    const task = new Task(definition, folder, name, 'ssg', execution, command === 'watch' ? '$ssg-watch' : '$ssg')
    // The command line would show only the long paths of Node.js and of the extension.
    task.presentationOptions = { echo: false, clear: true }
    task.isBackground = command === 'watch' || command === 'serve'
    if (command === 'build') task.group = TaskGroup.Build
    if (command === 'test') task.group = TaskGroup.Test
    return task
  }
}

/** `undefined` where no folder is open. */
export function projectOfTask(task: Task): Uri | undefined {
  const folder = workspaceFolderOf(task)
  return folder && projectIn(folder, task.definition as SsgTask)
}

function workspaceFolderOf({ scope }: Task): WorkspaceFolder | undefined {
  return typeof scope === 'object' ? scope : workspace.workspaceFolders?.[0]
}

function projectIn(folder: WorkspaceFolder, { project = '.' }: SsgTask): Uri {
  return Uri.file(resolve(folder.uri.fsPath, project))
}
