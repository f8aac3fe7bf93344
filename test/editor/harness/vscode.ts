import { cpSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { folderWith, writeFiles } from '../../temporary-folder'
import { EDITIONS } from './editions'
import { newProfile } from './profile'
import { Workbench } from './workbench'

const ROOT = join(import.meta.dirname, '../../..')

interface WindowOptions {
  /** A folder of the repository, such as `examples/night-sky`, whose files lie beneath `files`. */
  readonly copyOf?: string
  readonly isTrusted?: boolean
  readonly settings?: object
}

/** Opens a new folder with these files in VS Code with the packaged extension, for the current test. */
export async function vscodeWith(files = {}, { copyOf, isTrusted = true, settings }: WindowOptions = {}) {
  const folder = `${folderWith()}/site`
  mkdirSync(folder)
  if (copyOf) cpSync(join(ROOT, copyOf), folder, { recursive: true })
  writeFiles(folder, files)

  const { edition, scratch } = inject('vscode')
  const profile = newProfile(scratch, settings)
  if (isTrusted) profile.flags.push('--disable-workspace-trust')
  const vscode = await EDITIONS[edition]()
  const { page, close } = await vscode.launch(profile, folder)
  // Playwright would make every frame prefer light colours.
  await page.emulateMedia({ colorScheme: null })
  const workbench = new Workbench(page, folder)
  onTestFinished(async ({ task }) => {
    try {
      if (task.result.state === 'fail') await workbench.screenshot(`failed-${task.name.replace(/\W+/g, '-')}`)
    } finally {
      await close()
    }
  })
  await workbench.ready()
  return workbench
}
