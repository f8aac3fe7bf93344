/** The work that users' own code does in a build. */
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import { getProperty } from '../../groovy/runtime/properties'
import type { Value } from '../../groovy/runtime/value'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { expectCollection } from '../expectations'
import { MemoryOutput } from '../output/memory-output'
import type { PlannedTask } from '../project'
import { TaskCollection } from '../rendering/site-collections'
import { diagnosticsIn } from '../tasks/results'
import { currentWorkspace } from '../workspace'
import type { RunningBuild } from './running-build'

/** @param place where its factory was registered */
export function planUserTask(task: Value, place: Place, build: RunningBuild): PlannedTask {
  const workspace = currentWorkspace()
  const name = stringOf(getProperty(task, 'name'))
  return {
    name,
    execute(output = new MemoryOutput(build.outputDir)) {
      const problems: Problem[] = []
      workspace.perform({ problems, build, output }, place, () => {
        const result = invoke(task, 'execute', [new TaskCollection(build)]) ?? []
        const diagnostics = diagnosticsIn(expectCollection(result, `The task '${name}' must return`))
        for (const { problem } of diagnostics) problems.push(problem)
      })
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
      const failure = 'content' in file ? output?.write(target, file.content) : output?.copy(target, file.source)
      return failure ? [failure.problemAt(place)] : []
    },
  }))
}
