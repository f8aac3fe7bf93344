import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { resolvePath } from '../source/paths'
import { replaceFile, sweepTemporaryFiles } from './replace-file'

export function stateFolderOf(projectFolder: string): string {
  return resolvePath(projectFolder, '.ssg')
}

/** Makes `.ssg/`, which git ignores, and clears it of what killed builds have left. */
export function prepareStateFolder(projectFolder: string): void {
  const folder = stateFolderOf(projectFolder)
  mkdirSync(folder, { recursive: true })
  sweepTemporaryFiles(folder, readdirSync(folder))
  const ignoreFile = `${folder}/.gitignore`
  if (!existsSync(ignoreFile)) replaceFile(ignoreFile, (path) => writeFileSync(path, '*\n'))
}
