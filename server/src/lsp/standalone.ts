/**
 * `ssg serve` and `ssg watch` run users' code as the editor does. They are a bundle of their own, so that the other
 * commands start without it.
 */
import type { ScriptOptions } from '../site/project'
import type { Problem } from '../source/problem'
import { RunningPreview } from './preview/running-preview'
import { SavedProject, type SavedProjectSetup } from './watch/saved-project'

export { Rebuilding } from './watch/rebuilding'

interface PreviewOptions extends SavedProjectSetup {
  readonly build: string
  readonly options: ScriptOptions
  onOutput(text: string): void
  onProblems(problems: readonly Problem[]): void
}

/** It follows the files until it is disposed of. */
export function createPreview(setup: PreviewOptions): { preview: RunningPreview; dispose(): void } {
  const saved = new SavedProject(setup)
  const preview = new RunningPreview({
    ...setup,
    surroundings: saved,
    project: saved.project,
    noteDiskChanges: (paths) => saved.noteChanges(paths),
  })
  function dispose(): void {
    preview.dispose()
    saved.dispose()
  }
  return { preview, dispose }
}
