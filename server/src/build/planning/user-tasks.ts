/** The work that users' own code does in a build. */
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import { getProperty } from '../../groovy/runtime/properties'
import type { Value } from '../../groovy/runtime/value'
import { MemoryOutput } from '../../output/memory-output'
import type { LinkableFiles } from '../../site/links/linkable-files'
import { TaskCollection } from '../../site/rendering/site-collections'
import type { Build } from '../../site/running/build'
import { expectCollection } from '../../site/running/expectations'
import type { SiteHost } from '../../site/running/site-host'
import { diagnosticsIn } from '../../site/tasks/results'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import type { PlannedTask } from '../project'

/** @param place where its factory was registered */
export function planUserTask(
  host: SiteHost,
  task: Value,
  place: Place,
  build: Build,
  files: () => LinkableFiles,
): PlannedTask {
  const name = stringOf(getProperty(task, 'name'))
  return {
    name,
    execute(output = new MemoryOutput(build.outputDir)) {
      const problems: Problem[] = []
      const used = new Set<string>()
      host.perform({ problems, build, output, used }, place, () => {
        const result = invoke(task, 'execute', [new TaskCollection(build)]) ?? []
        const diagnostics = diagnosticsIn(expectCollection(result, `The task '${name}' must return`))
        for (const { problem } of diagnostics) problems.push(problem)
      })
      for (const { targetPath, sourceFile } of [...used].flatMap((path) => files().at(path) ?? [])) {
        const failure = output.copy(targetPath, sourceFile)
        if (failure) problems.push(failure.problemAt(place))
      }
      const note = { message: `while running the task '${name}' from`, place }
      return problems.map((problem) => ({ ...problem, notes: [...(problem.notes ?? []), note] }))
    },
  }
}

/** Planning changes nothing on disk, so files that a factory or a provider wrote wait until the build runs. */
export function planEarlyFiles({ files }: MemoryOutput, place: Place): PlannedTask[] {
  return Array.from(files, ([target, file]) => ({
    name: `write:${target}`,
    execute(output) {
      const failure =
        'content' in file ? output?.write(target, file.content, file.isEdit) : output?.copy(target, file.source)
      return failure ? [failure.problemAt(place)] : []
    },
  }))
}
