import { findTests, TEST_FOLDER } from '../build/testing/find-tests'
import { TestRun } from '../build/testing/run-tests'
import { withTimeLimit } from '../build/time-limit'
import { formatProblem } from '../source/format-problem'
import type { Problem } from '../source/problem'
import { ExitCode, UsageError, type Arguments } from './command'
import { buildNamesOf, openProject, projectOptionsOf, silenced } from './open-project'
import type { Terminal } from './terminal'

const MARKS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' }

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const [name = ''] = args.operands
  const options = projectOptionsOf(args, terminal)
  const buildNames = buildNamesOf(args, withTimeLimit(silenced(options), openProject), terminal)
  if (!buildNames) return ExitCode.usage
  const tests = findTests(options.root, options.fileSystem).filter(({ id }) => `${TEST_FOLDER}/${id}`.includes(name))
  if (name && tests.length === 0) throw new UsageError(`No test has '${name}' in its path or name.`)
  const show = (problems: readonly Problem[]): void =>
    problems.forEach((problem) => terminal.print(`${formatProblem(problem, { folder: terminal.pathsFolder })}\n`))

  const testRun = new TestRun(options, buildNames)
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const test of tests) {
    const { state, problems } = withTimeLimit(options, (limit) => {
      limit.begin(test.place.file.path)
      return limit.run(() => testRun.run(test))
    })
    counts[state]++
    terminal.print(`${MARKS[state]} ${TEST_FOLDER}/${test.id.replace('#', ' ')}\n`)
    show(problems)
  }
  const ofDocuments = args.flags.has('strict') ? [...testRun.snippets().problems, ...testRun.snippets().untested] : []
  show(ofDocuments)
  if (tests.length === 0) terminal.say(`There are no tests in '${TEST_FOLDER}/'.`)
  terminal.print(
    `${counts.passed} passed, ${counts.failed + ofDocuments.length} failed${counts.skipped > 0 ? `, ${counts.skipped} skipped` : ''}\n`,
  )
  return counts.failed + ofDocuments.length > 0 ? ExitCode.problems : ExitCode.fine
}
