import { classify } from '../../analysis/index/roles'
import { isAsciiDocFile } from '../../texts/extensions'
import type { Server } from '../server'
import { pathOf } from '../uris'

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
  server.onRequest('ssg/sharedLanguage', ({ uri }) => {
    const path = pathOf(uri)
    const found = classify((path && projects.adoptProjectOf(path)?.relativePath(path)) ?? '')
    if (found?.role === 'text') return isAsciiDocFile(found.name) ? 'asciidoc' : null
    return found?.language === 'markup' ? 'markup' : null
  })
  server.onRequest('ssg/isSource', ({ uri }) => {
    const path = pathOf(uri)
    return path !== undefined && (projects.of(path)?.analysis.site.isSource(path) ?? false)
  })
  server.onRequest('ssg/isDocument', ({ uri }) => server.projectDocumentAt(uri) !== undefined)
  server.onRequest('ssg/grantTrust', () => {
    trust.grant()
    return null
  })
  projects.onDidChange(() => server.notify('ssg/projectsChanged', { projects: projectUris() }))
}
