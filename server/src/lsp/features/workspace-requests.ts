import type { Server } from '../server'
import { pathOf } from '../uris'
import { codeKindOf } from '../workspace/code-files'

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
    return path !== undefined && codeKindOf(projects.adoptProjectOf(path)?.relativePath(path) ?? '') === 'markup'
  })
  server.onRequest('ssg/grantTrust', () => {
    trust.grant()
    return null
  })
  projects.onDidChange(() => server.notify('ssg/projectsChanged', { projects: projectUris() }))
}
