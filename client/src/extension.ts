import { commands, tasks, window, workspace, type Disposable, type ExtensionContext, type Uri } from 'vscode'
import { BuildChoices } from './build-choices'
import { BuildCommand } from './build-command'
import { initProject } from './init-command'
import { KnownProjects } from './known-projects'
import { highlightMarkupFiles } from './markup-files'
import { Preview } from './preview/preview'
import { Server } from './server'
import { startForProjects } from './start-up'
import { showStatus } from './status-bar'
import { SsgTasks } from './tasks'
import { closeTags } from './closing-tags'
import { showUsers } from './locations'
import { newText } from './new-text-command'
import { TestView } from './test-view'
import { toggleWatch } from './watch-command'

let runningServer: Server | undefined

export function activate(context: ExtensionContext): void {
  const server = new Server(context)
  const output = window.createOutputChannel('SSG')
  const projects = new KnownProjects(server)
  const choices = new BuildChoices(context.workspaceState)
  const build = new BuildCommand(server, output)
  const preview = new Preview(server, choices, context.extensionUri)
  const taskProvider = new SsgTasks(projects, context.asAbsolutePath('dist/ssg.js'))
  context.subscriptions.push(
    output,
    projects,
    preview,
    server.onNotification('ssg/output', ({ text }) => output.append(text)),
    server.onQuestion('ssg/chooseBuild', ({ project, names }, cancellation) =>
      choices.ask(project, names, cancellation),
    ),
    workspace.onDidGrantWorkspaceTrust(() => server.hasStarted && server.request('ssg/grantTrust', {})),
    showStatus(projects, choices, build),
    highlightMarkupFiles(server, projects),
    closeTags(server),
    new TestView(server, projects),
    tasks.registerTaskProvider('ssg', taskProvider),
    commands.registerCommand('ssg.showUsers', (uri: string) => showUsers(server, uri)),
    command('ssg.newText', () => newText(server)),
    command('ssg.watch', () => toggleWatch(server, taskProvider, choices)),
    command('ssg.init', () => initProject(server)),
    command('ssg.build', () => build.run()),
    command('ssg.showOutput', async () => output.show(true)),
    command('ssg.openPreview', (file) => preview.open(file)),
  )
  runningServer = server
  context.subscriptions.push(startForProjects(server))
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop()
}

/** Left to VS Code, a refusal by the server would be shown as a fault of the command. */
function command(name: string, run: (file?: Uri) => Promise<void>): Disposable {
  return commands.registerCommand(name, (file?: Uri) =>
    run(file).catch((error: Error) => void window.showErrorMessage(error.message)),
  )
}
