import { DEFAULT_BUILD } from '../../script/build-list'
import type { PreviewAccess } from '../protocol'
import type { Server } from '../server'
import { surroundingsOf } from '../surroundings'
import { pathOf } from '../uris'

export function preview(server: Server): void {
  const session = server.preview
  server.onRequest('ssg/startPreview', async ({ project: uri, build = DEFAULT_BUILD }): Promise<PreviewAccess> => {
    server.trust.require()
    const project = server.requireProject(uri)
    const { preview, editorKey, root } =
      session.current?.project === project
        ? session.current
        : session.start(project, surroundingsOf(server, project), (text) => server.notify('ssg/output', { text }))
    session.setBuild(build)
    // The build that was last used may have been renamed since.
    const isGone = (await preview.check()).some(({ code }) => code === 'unknown-build')
    if (isGone) session.setBuild(DEFAULT_BUILD)
    return { root: await root, editorKey, build: preview.server.build }
  })
  server.onRequest('ssg/forwardPreview', ({ url }) => {
    session.running.server.forward(url)
    return null
  })
  server.onRequest('ssg/previewAddress', async ({ uri, current }) => {
    const { site, server: pages } = session.running
    const address = await site.addressFor(pages.build, pathOf(uri) ?? '', current)
    session.setAddress(address)
    return address
  })
  server.onRequest('ssg/previewShows', ({ address }) => {
    session.setAddress(address)
    return null
  })
  server.onRequest('ssg/previewOverview', () => session.running.site.overview(session.running.server.build))
  server.onRequest('ssg/stopPreview', () => {
    session.stop()
    return null
  })
}
