/**
 * `ssg serve` and `ssg watch` run users' code as the editor does. They are a bundle of their own, so that the other
 * commands start without it.
 */
import type { ScriptOptions } from '../site/running/project-options'
import type { Problem } from '../source/problem'
import { RunningPreview } from './running-preview'
import { SavedProject, type SavedProjectSetup } from './saved-project'

export { Rebuilding } from './rebuilding'

interface PreviewOptions extends SavedProjectSetup {
  readonly build: string
  readonly options: ScriptOptions
  onPrint(text: string): void
  onProblems(problems: readonly Problem[]): void
}

/** It follows the files until it is disposed of. */
export function createPreview(setup: PreviewOptions): { preview: RunningPreview; dispose(): void } {
  const saved = new SavedProject(setup)
  const preview = new RunningPreview({
    ...setup,
    surroundings: saved,
  })
  function dispose(): void {
    preview.dispose()
    saved.dispose()
  }
  return { preview, dispose }
}
