import { lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { replaceFile } from '../../output/replace-file'
import { parentOf, resolvePath } from '../../source/paths'
import { errorAt, type Problem } from '../../source/problem'
import { SCRIPT_NAME } from '../../source/script-name'
import { SourceFile } from '../../source/source-file'
import { commonCauseOf, reasonOf } from '../../source/system-errors'
import { SKELETON } from './skeleton'
import { filesOfStarter, isStarter, type Starter } from './starters'

/** Paths are relative to the project, and that of a folder ends in `/`. */
interface InitResult {
  readonly created: readonly string[]
  /** What was there already, and is as it was. */
  readonly kept: readonly string[]
  readonly problems: readonly Problem[]
}

const FOLDERS = ['pages/', 'parts/', 'templates/', 'texts/']
const PLAIN_KINDS = { empty: { [SCRIPT_NAME]: '' }, skeleton: SKELETON }

/** Never overwrites and never throws. @param root absolute; it is made if need be */
export function initProject(root: string, kind: 'empty' | 'skeleton' | Starter): InitResult {
  const created: string[] = []
  const kept: string[] = []
  const problems: Problem[] = []
  let hasDiskFailed = false

  /** @param make says whether it made something */
  function attempt(name: string, make: (path: string) => boolean): void {
    if (hasDiskFailed) return
    const path = resolvePath(root, name)
    try {
      const list = make(path) ? created : kept
      if (path !== root) list.push(name)
    } catch (error) {
      hasDiskFailed = commonCauseOf(error) !== undefined
      problems.push(errorAt(new SourceFile(path, '').at(), 'write-failed', `This cannot be made: ${reasonOf(error)}.`))
    }
  }

  attempt('.', makeFolder)
  if (problems.length > 0) return { created, kept, problems }
  const files = isStarter(kind) ? filesOfStarter(kind) : PLAIN_KINDS[kind]
  if (!isStarter(kind)) for (const folder of FOLDERS) attempt(folder, makeFolder)
  for (const [name, text] of Object.entries(files)) attempt(name, (path) => makeFile(path, text))
  return { created, kept, problems }
}

function makeFolder(path: string): boolean {
  return mkdirSync(path, { recursive: true }) !== undefined
}

function makeFile(path: string, text: string): boolean {
  makeFolder(parentOf(path))
  if (lstatSync(path, { throwIfNoEntry: false })) return false
  replaceFile(path, (temporary) => writeFileSync(temporary, text))
  return true
}
