import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Markdown that people wrote: all of it that the packages bring. */
export function realTexts() {
  return readdirSync(join(import.meta.dirname, '../../node_modules'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(?:md|markdown)$/i.test(entry.name))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
    .map((path) => ({ path, source: readFileSync(path, 'utf8') }))
}
