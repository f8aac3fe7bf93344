import { embeddingsOf } from '../../analysis/features/embedding'
import { offsetAt } from '../positions'
import type { Server } from '../server'
import { pathOf, uriOf } from '../uris'

export function embedding(server: Server): void {
  server.onRequest('ssg/embed', ({ uri, position, files }) => {
    const found = server.projectDocumentAt(uri)
    if (!found) return []
    const { site, document } = found
    const arrivals = files.map((file) => ({
      name: file.name,
      path: file.uri === undefined ? undefined : pathOf(file.uri),
    }))
    return embeddingsOf(site, document, offsetAt(document.file, position), arrivals).map(({ snippet, copyTo }) => ({
      snippet,
      copyTo: copyTo && uriOf(copyTo),
    }))
  })
}
