import { commands, tasks, Uri, window, workspace, type Disposable, type ExtensionContext } from 'vscode'
import { lazy } from '../../server/src/source/lazy'
import { insertAsInHtml } from './auto-insertion'
import { BuildChoices } from './build-choices'
import { BuildCommand } from './build-command'
import { indentClosures } from './closure-indentation'
import { embedFiles } from './embedding'
import { assignLanguages } from './file-languages'
import { initProject, resumeInit } from './init-command'
import { KnownProjects } from './known-projects'
import { dimSkippedCode, toggleLiveValues } from './live-values'
import { showUsers } from './locations'
import { showFailure } from './messages'
import { newText } from './new-text-command'
import { suggestInPartTags } from './part-tags'
import { Preview } from './preview/preview'
import { Server } from './server'
import { SiteView } from './site-view'
import { StartUp } from './start-up'
import { showStatus } from './status-bar'
import { SsgTasks } from './tasks'
import { TestView } from './test-view'
import { WatchCommand } from './watch-command'

let runningServer: Server | undefined

export function activate(context: ExtensionContext): void {
  const server = new Server(context)
  // The extension also wakes in folders without a project, where it must not show.
  const output = lazy(() => {
    const channel = window.createOutputChannel('SSG')
    context.subscriptions.push(channel)
    return channel
  })
  const startUp = new StartUp(server)
  const projects = new KnownProjects(server)
  const choices = new BuildChoices(context.workspaceState)
  const build = new BuildCommand(server, output)
  const preview = new Preview(server, choices, context.extensionUri)
  const taskProvider = new SsgTasks(() => startUp.findProjects(), context.asAbsolutePath('dist/ssg.js'))
  const watch = new WatchCommand(server, taskProvider, choices)
  context.subscriptions.push(
    projects,
    startUp,
    preview,
    watch,
    server.onNotification('ssg/output', ({ text }) => output().append(text)),
    server.onNotification('ssg/buildsFound', ({ project, names }) => choices.noteBuilds(project, names)),
    server.onQuestion('ssg/chooseBuild', ({ project, names }, cancellation) =>
      choices.ask(project, names, cancellation),
    ),
    workspace.onDidGrantWorkspaceTrust(() => server.hasStarted && server.request('ssg/grantTrust', {})),
    showStatus(projects, choices, build, watch),
    assignLanguages(server, projects),
    insertAsInHtml(server),
    indentClosures(projects),
    embedFiles(server, projects),
    suggestInPartTags(server),
    dimSkippedCode(server),
    new TestView(server, projects),
    new SiteView(server, projects, choices, preview),
    tasks.registerTaskProvider('ssg', taskProvider),
    commands.registerCommand('ssg.showUsers', (uri: string) => showUsers(server, uri)),
    command('ssg.newText', () => newText(server)),
    command('ssg.watch', () => watch.toggle()),
    command('ssg.init', () => initProject(server, context.globalState)),
    command('ssg.build', () => build.run()),
    command('ssg.showOutput', async () => output().show(true)),
    command('ssg.toggleLiveValues', toggleLiveValues),
    command('ssg.openPreview', (file) => preview.open(file)),
    command('ssg.previewSite', () => preview.open(projects.isActive ? undefined : Uri.parse(projects.current ?? ''))),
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
