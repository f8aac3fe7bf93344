import { Emitter } from 'vscode-languageserver'
import { Refusal } from './guard'

/** Whether the code of projects may run. `ProjectWorker` asks before every job. */
export class Trust {
  private readonly granted = new Emitter<void>()
  readonly onDidGrant = this.granted.event

  constructor(private isTrusted: boolean) {}

  get isGranted(): boolean {
    return this.isTrusted
  }

  grant(): void {
    if (this.isTrusted) return
    this.isTrusted = true
    this.granted.fire()
  }

  require(): void {
    if (!this.isTrusted) throw new Refusal('This runs the code of the project, so it needs a trusted workspace.')
  }
}
