import { window, type CancellationToken, type Memento } from 'vscode'
import { nameOfProject } from './projects'

/** Asks which build to run, and remembers the answer for each project. */
export class BuildChoices {
  constructor(private readonly memory: Memento) {}

  last(project: string): string | undefined {
    return this.memory.get(keyOf(project))
  }

  async ask(project: string, names: readonly string[], cancellation: CancellationToken): Promise<string | null> {
    const last = this.last(project)
    const items = [
      ...names.filter((name) => name === last).map((label) => ({ label, description: 'last used' })),
      ...names.filter((name) => name !== last).map((label) => ({ label })),
    ]
    const placeHolder = `Which build of ${nameOfProject(project)}?`
    const picked = await window.showQuickPick(items, { placeHolder }, cancellation)
    if (!picked) return null
    await this.memory.update(keyOf(project), picked.label)
    return picked.label
  }
}

function keyOf(project: string): string {
  return `lastBuild:${project}`
}
