import type { CancellationToken } from 'vscode-languageserver'
import { Stopped } from '../../build/stopped'
import { findTests } from '../../build/testing/find-tests'
import type { TestResult } from '../../build/testing/run-tests'
import type { ProjectWorker } from '../../live/project-worker'
import { formatProblem } from '../../source/format-problem'
import { describeNote } from '../diagnostics'
import { rangeOf } from '../positions'
import type { TestOutcome } from '../protocol'
import type { Server } from '../server'
import { workerFor } from '../surroundings'

export function tests(server: Server): void {
  const { files, projects } = server

  server.onRequest('ssg/tests', ({ project: uri }) => {
    const { root, fileSystem } = server.requireProject(uri)
    return findTests(root, fileSystem).map(({ id, name, fileName, place }) => ({
      id,
      name,
      fileName,
      uri: files.uriOf(place.file.path),
      range: rangeOf(place),
    }))
  })

  server.onRequest('ssg/runTests', async ({ project: uri, ids }, cancellation) => {
    const project = server.requireProject(uri)
    const worker = workerFor(server, project)
    const outcomes: TestOutcome[] = []
    try {
      // A test that has to be stopped takes its worker with it, and the others still run.
      for (const id of ids) {
        const outcome = await runTest(server, worker, project.root, id, cancellation)
        if (!outcome) break
        outcomes.push(outcome)
      }
      return outcomes
    } finally {
      worker.dispose()
    }
  })

  projects.onDidOpen((project) =>
    project.onDidChange((changes) => {
      const isOfTests = changes.some(({ path }) => /^(?:test(?:\/|$)|$)/.test(project.relativePath(path) ?? ''))
      if (isOfTests) server.notify('ssg/testsChanged', { project: project.uri })
    }),
  )
}

/** `undefined` when it was cancelled. */
async function runTest(
  { files }: Server,
  worker: ProjectWorker,
  folder: string,
  id: string,
  cancellation: CancellationToken,
): Promise<TestOutcome | undefined> {
  let printed = ''
  const result = await worker
    .run('runOneTest', id, { cancellation, onPrint: (text) => (printed += text) })
    .catch((error: unknown): TestResult | undefined => {
      if (!(error instanceof Stopped)) throw error
      return error.problem && { state: 'failed', problems: [error.problem], milliseconds: 0 }
    })
  if (!result) return undefined
  const { state, milliseconds, problems } = result
  const reports = problems.map((problem) => `${formatProblem(problem, { folder })}\n`)
  const failures = problems.map(({ message, place, notes = [] }) => ({
    message: [message, ...notes.map(describeNote)].join('\n'),
    location: files.locationOf(place),
  }))
  return { id, state, milliseconds, output: printed + reports.join(''), failures }
}
