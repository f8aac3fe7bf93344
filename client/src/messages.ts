import { commands, window, workspace } from 'vscode'

/** Shows a message whose buttons are the keys of `actions`. It returns at once, since a message may never be closed. */
export function offer(
  show: (message: string, ...buttons: string[]) => Thenable<string | undefined>,
  message: string,
  actions: Readonly<Record<string, () => unknown>>,
): void {
  void show(message, ...Object.keys(actions)).then((button) => button && actions[button]())
}

/** Where the workspace is not trusted, explains why `action` needs that. */
export function checkTrust(action: string): boolean {
  if (!workspace.isTrusted) {
    offer(window.showWarningMessage, `${action} runs the code of this project, so it needs a trusted workspace.`, {
      'Manage Workspace Trust': () => commands.executeCommand('workbench.trust.manage'),
    })
  }
  return workspace.isTrusted
}

export function explainMissingProject(situation: string): void {
  offer(window.showWarningMessage, `${situation} A project is a folder with ssgBuilds.groovy.`, {
    'Create a Project': () => commands.executeCommand('ssg.init'),
    'Open a Folder': () => commands.executeCommand('vscode.openFolder'),
  })
}

export function showFailure(error: Error): void {
  void window.showErrorMessage(error.message)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
