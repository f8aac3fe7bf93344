import { findTests } from '../../build/testing/find-tests'
import { TestRun, type TestResult } from '../../build/testing/run-tests'
import type { JobContext } from './job'

let run: TestRun | undefined

/** Of the unsaved buffers. */
export function runOneTest(id: string, { project: { root, fileSystem, console }, beginStep }: JobContext): TestResult {
  const test = findTests(root, fileSystem).find((each) => each.id === id)
  if (!test) return { state: 'skipped', problems: [], milliseconds: 0 }
  beginStep(test.place.file.path)
  return (run ??= new TestRun({ root, fileSystem, console })).run(test)
}
