import { commands, window, workspace, type Disposable, type ExtensionContext, type Uri } from 'vscode'
import { BuildChoices } from './build-choices'
import { BuildCommand } from './build-command'
import { initProject } from './init-command'
import { Preview } from './preview/preview'
import { trackActiveProject } from './projects'
import { Server } from './server'

let runningServer: Server | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new Server(context)
  const output = window.createOutputChannel('SSG')
  const choices = new BuildChoices(context.workspaceState)
  const build = new BuildCommand(server, output)
  const preview = new Preview(server, choices, context.extensionUri)
  context.subscriptions.push(
    output,
    preview,
    server.onNotification('ssg/output', ({ text }) => output.append(text)),
    server.onQuestion('ssg/chooseBuild', ({ project, names }, cancellation) =>
      choices.ask(project, names, cancellation),
    ),
    workspace.onDidGrantWorkspaceTrust(() => server.request('ssg/grantTrust', {})),
    command('ssg.init', () => initProject(server)),
    command('ssg.build', () => build.run()),
    command('ssg.openPreview', (file) => preview.open(file)),
  )
  await server.start()
  runningServer = server
  context.subscriptions.push(trackActiveProject(server))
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
