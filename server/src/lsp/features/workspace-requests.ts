import type { Server } from '../server'
import { pathOf } from '../uris'
import { classify } from '../../analysis/index/roles'

/** What a client has to know, or to tell, about the workspace. */
export function workspaceRequests(server: Server): void {
  const { projects, trust } = server
  const projectUris = (): string[] => projects.all.map(({ uri }) => uri)

  server.onRequest('ssg/projects', () => {
    projects.search()
    return projectUris()
  })
  server.onRequest('ssg/projectOf', ({ uri }) => {
    const path = pathOf(uri)
    return (path && projects.adoptProjectOf(path)?.uri) || null
  })
  server.onRequest('ssg/isMarkup', ({ uri }) => {
    const path = pathOf(uri)
    const found = classify((path && projects.adoptProjectOf(path)?.relativePath(path)) ?? '')
    return found?.role !== 'text' && found?.language === 'markup'
  })
  server.onRequest('ssg/grantTrust', () => {
    trust.grant()
    return null
  })
  projects.onDidChange(() => server.notify('ssg/projectsChanged', { projects: projectUris() }))
}
