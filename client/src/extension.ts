import { commands, tasks, window, workspace, type Disposable, type ExtensionContext, type Uri } from 'vscode'
import { BuildChoices } from './build-choices'
import { BuildCommand } from './build-command'
import { closeTags } from './closing-tags'
import { initProject, resumeInit } from './init-command'
import { KnownProjects } from './known-projects'
import { showUsers } from './locations'
import { showFailure } from './messages'
import { newText } from './new-text-command'
import { highlightPlainFiles } from './plain-files'
import { Preview } from './preview/preview'
import { Server } from './server'
import { StartUp } from './start-up'
import { showStatus } from './status-bar'
import { SsgTasks } from './tasks'
import { TestView } from './test-view'
import { WatchCommand } from './watch-command'

let runningServer: Server | undefined

export function activate(context: ExtensionContext): void {
  const server = new Server(context)
  const output = window.createOutputChannel('SSG')
  const startUp = new StartUp(server)
  const projects = new KnownProjects(server)
  const choices = new BuildChoices(context.workspaceState)
  const build = new BuildCommand(server, output)
  const preview = new Preview(server, choices, context.extensionUri)
  const taskProvider = new SsgTasks(() => startUp.findProjects(), context.asAbsolutePath('dist/ssg.js'))
  const watch = new WatchCommand(server, taskProvider, choices)
  context.subscriptions.push(
    output,
    projects,
    startUp,
    preview,
    watch,
    server.onNotification('ssg/output', ({ text }) => output.append(text)),
    server.onQuestion('ssg/chooseBuild', ({ project, names }, cancellation) =>
      choices.ask(project, names, cancellation),
    ),
    workspace.onDidGrantWorkspaceTrust(() => server.hasStarted && server.request('ssg/grantTrust', {})),
    showStatus(projects, choices, build, watch),
    highlightPlainFiles(server, projects),
    closeTags(server),
    new TestView(server, projects),
    tasks.registerTaskProvider('ssg', taskProvider),
    commands.registerCommand('ssg.showUsers', (uri: string) => showUsers(server, uri)),
    command('ssg.newText', () => newText(server)),
    command('ssg.watch', () => watch.toggle()),
    command('ssg.init', () => initProject(server, context.globalState)),
    command('ssg.build', () => build.run()),
    command('ssg.showOutput', async () => output.show(true)),
    command('ssg.openPreview', (file) => preview.open(file)),
  )
  runningServer = server
  resumeInit(context.globalState).catch(showFailure)
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop()
}

/** Left to VS Code, a refusal by the server would be shown as a fault of the command. */
function command(name: string, run: (file?: Uri) => Promise<void>): Disposable {
  return commands.registerCommand(name, (file?: Uri) => run(file).catch(showFailure))
}
