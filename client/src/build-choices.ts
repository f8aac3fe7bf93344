import { EventEmitter, window, type CancellationToken, type Memento } from 'vscode'
import { nameOfProject } from './projects'

/** Asks which build to run, and remembers the answer for each project. */
export class BuildChoices {
  private readonly namesByProject = new Map<string, readonly string[]>()
  private readonly changed = new EventEmitter<void>()
  readonly onDidChange = this.changed.event

  constructor(private readonly memory: Memento) {}

  /** `undefined` also while the script lacks that build, as after it was renamed. */
  last(project: string): string | undefined {
    const name = this.memory.get<string>(keyOf(project))
    const isGone = name !== 'default' && this.namesByProject.get(project)?.includes(name ?? '') === false
    return isGone ? undefined : name
  }

  noteBuilds(project: string, names: readonly string[]): void {
    this.namesByProject.set(project, names)
    this.changed.fire()
  }

  async ask(project: string, names: readonly string[], cancellation: CancellationToken): Promise<string | null> {
    this.noteBuilds(project, names)
    const last = this.last(project)
    const items = [
      ...names.filter((name) => name === last).map((label) => ({ label, description: 'last used' })),
      ...names.filter((name) => name !== last).map((label) => ({ label })),
    ]
    const placeHolder = `Which build of ${nameOfProject(project)}?`
    const picked = await window.showQuickPick(items, { placeHolder }, cancellation)
    if (!picked) return null
    await this.memory.update(keyOf(project), picked.label)
    this.changed.fire()
    return picked.label
  }
}

function keyOf(project: string): string {
  return `lastBuild:${project}`
}
