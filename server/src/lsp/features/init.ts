import { initProject } from '../../site/starting/init'
import { Refusal } from '../guard'
import type { Server } from '../server'
import { pathOf } from '../uris'

export function init(server: Server): void {
  server.onRequest('ssg/init', ({ folder, kind }) => {
    const root = pathOf(folder)
    if (root === undefined) throw new Refusal('A project needs a folder on a disk.')
    const { created, kept, problems } = initProject(root, kind)
    server.files.noteDiskChanges([root])
    if (problems.length === 0) return { created, kept }
    throw new Refusal(problems.map(({ place, message }) => `${place.file.path}: ${message}`).join('\n'))
  })
}
