import { findTests } from '../../site/testing/find-tests'
import { formatProblem } from '../../source/format-problem'
import type { TestOutcome } from '../protocol'
import { rangeOf } from '../positions'
import type { Server } from '../server'
import { SiteWorker } from '../worker/site-worker'
import { WorkerStopped } from '../worker/stopped'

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
    const worker = new SiteWorker(server, project)
    const outcomes: TestOutcome[] = []
    try {
      // A test that has to be stopped takes its worker with it, and the others still run.
      for (const id of ids) {
        let output = ''
        const result = await worker
          .run('runOneTest', id, { cancellation, onOutput: (text) => (output += text) })
          .catch((error: unknown) => {
            if (!(error instanceof WorkerStopped)) throw error
            return error.problem && { state: 'failed' as const, problems: [error.problem], milliseconds: 0 }
          })
        if (!result) break
        const failures = result.problems.map((problem) => ({
          message: formatProblem(problem, { folder: project.root }),
          location: files.locationOf(problem.place),
        }))
        outcomes.push({ id, state: result.state, milliseconds: result.milliseconds, output, failures })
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
