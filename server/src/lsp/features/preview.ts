import { randomUUID } from 'node:crypto'
import { RunningPreview } from '../../live/running-preview'
import { DEFAULT_BUILD } from '../../script/build-list'
import { Refusal } from '../guard'
import type { PreviewAccess } from '../protocol'
import type { Server } from '../server'
import { surroundingsOf } from '../surroundings'
import { pathOf } from '../uris'
import type { OpenProject } from '../workspace/open-project'

interface Session {
  readonly project: OpenProject
  readonly preview: RunningPreview
  readonly editorKey: string
  readonly root: Promise<string>
}

/** The one preview of an editor's window. */
export function preview(server: Server): void {
  let session: Session | undefined

  function start(project: OpenProject): Session {
    stop()
    const editorKey = randomUUID()
    const preview = new RunningPreview({
      surroundings: surroundingsOf(server, project),
      build: DEFAULT_BUILD,
      options: {},
      editorKey,
      onPrint: (text) => server.notify('ssg/output', { text }),
    })
    project.onDidClose(() => session?.project === project && stop())
    return (session = { project, preview, editorKey, root: preview.server.listen(0) })
  }

  function stop(): null {
    session?.preview.dispose()
    session = undefined
    return null
  }

  function running(): RunningPreview {
    if (!session) throw new Refusal('The preview is not running. Reload it.')
    return session.preview
  }

  server.onRequest('ssg/startPreview', async ({ project: uri, build = DEFAULT_BUILD }): Promise<PreviewAccess> => {
    server.trust.require()
    const project = server.requireProject(uri)
    const { preview, editorKey, root } = session?.project === project ? session : start(project)
    preview.server.build = build
    // The build that was last used may have been renamed since.
    const isGone = (await preview.check()).some(({ code }) => code === 'unknown-build')
    if (isGone) preview.server.build = DEFAULT_BUILD
    return { root: await root, editorKey, build: preview.server.build }
  })
  server.onRequest('ssg/forwardPreview', ({ url }) => {
    running().server.forward(url)
    return null
  })
  server.onRequest('ssg/previewAddress', ({ uri, current }) => {
    const { site, server: pages } = running()
    return site.addressFor(pages.build, pathOf(uri) ?? '', current)
  })
  server.onRequest('ssg/previewOverview', () => running().site.overview(running().server.build))
  server.onRequest('ssg/stopPreview', stop)
}
