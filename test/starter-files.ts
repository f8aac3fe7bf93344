import { join } from 'node:path'
import { filesIn } from './temporary-folder'

/** As a map of path to text. */
export function starterFiles(name) {
  const of = (folder) => filesIn(join(import.meta.dirname, '../media/starters', folder))
  return { ...of('common'), ...of(name) }
}
