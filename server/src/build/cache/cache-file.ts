/** The files of `.ssg/` that only save time. One that is missing, damaged or of another version counts as empty. */
import { readFileSync, writeFileSync } from 'node:fs'
import { version } from '../../../../package.json'
import { replaceFile } from '../../output/replace-file'
import { prepareStateFolder, stateFolderOf } from '../../output/state-folder'

const FORMAT_VERSION = 1

/** The bundler fills in a hash of the engine's sources, since a mended engine may give other bytes. */
const ENGINE = [version, process.env.SSG_ENGINE_HASH, process.versions.icu].join(' ')

/** @param check may throw where the data has not the form that it expects */
export function readCacheFile<T>(root: string, name: string, check: (data: unknown) => T | undefined): T | undefined {
  try {
    const stored = JSON.parse(readFileSync(`${stateFolderOf(root)}/${name}.json`, 'utf8')) as Record<string, unknown>
    return stored.version === FORMAT_VERSION && stored.engine === ENGINE ? check(stored.data) : undefined
  } catch {
    return undefined
  }
}

export function writeCacheFile(root: string, name: string, data: unknown): void {
  try {
    prepareStateFolder(root)
    const text = JSON.stringify({ version: FORMAT_VERSION, engine: ENGINE, data })
    replaceFile(`${stateFolderOf(root)}/${name}.json`, (path) => writeFileSync(path, text))
  } catch {
    // The next build is only slower, and the record of the output reports a folder that cannot be written.
  }
}
