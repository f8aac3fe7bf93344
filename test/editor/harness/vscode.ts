import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, onTestFinished, test as plainTest } from 'vitest'
import { fromSystemPath } from '../../../server/src/source/paths'
import { writeFiles } from '../../temporary-folder'
import { EDITIONS } from './editions'
import { newProfile, TIDY_KEY } from './profile'
import { Workbench } from './workbench'

const ROOT = join(import.meta.dirname, '../../..')

interface Options {
  /** A folder of the repository, such as `examples/night-sky`, whose files lie beneath `files`. */
  readonly copyOf?: string
}

function fill(folder: string, files, { copyOf }: Options) {
  if (copyOf) cpSync(join(ROOT, copyOf), folder, { recursive: true })
  writeFiles(folder, files)
}

async function openWindow(files, options: Options, isTrusted: boolean) {
  const { edition, scratch } = inject('vscode')
  const folder = `${fromSystemPath(realpathSync(mkdtempSync(join(scratch, 'w'))))}/site`
  mkdirSync(folder)
  fill(folder, files, options)
  const profile = newProfile(scratch)
  if (isTrusted) profile.flags.push('--disable-workspace-trust')
  const vscode = await EDITIONS[edition]()
  const { page, close } = await vscode.launch(profile, folder)
  // Playwright would make every frame prefer light colours.
  await page.emulateMedia({ colorScheme: null })
  return { workbench: new Workbench(page, folder), close }
}

function screenshotOfFailure(workbench: Workbench, { name }) {
  return workbench.screenshot(`failed-${name.replace(/\W+/g, '-')}`)
}

/** A window with the packaged extension for the current test alone, which may leave it in any state. */
export async function ownWindowWith(files = {}, { isTrusted = true } = {}) {
  const { workbench, close } = await openWindow(files, {}, isTrusted)
  onTestFinished(async ({ task }) => {
    try {
      if (task.result.state === 'fail') await screenshotOfFailure(workbench, task)
    } finally {
      await close()
    }
  })
  await workbench.ready()
  return workbench
}

let shared

async function closeShared() {
  await shared?.close()
  shared = undefined
}

/** The `test` of all editor tests, which closes their window after the last of them. */
export const test = plainTest.extend({
  sharedWindow: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads what a fixture needs from this pattern.
    async ({}, use) => {
      await use(undefined)
      await closeShared()
    },
    { scope: 'worker', auto: true },
  ],
})

/**
 * Puts these files into the folder of the window that all tests share, since opening one takes longer than most tests
 * do. The folder is emptied afterwards. After a failure, the next test gets a new window.
 */
export async function vscodeWith(files = {}, options: Options = {}) {
  if (shared) fill(shared.workbench.folder, files, options)
  shared ??= await openWindow(files, options, true)
  const workbench: Workbench = shared.workbench
  onTestFinished(async ({ task }) => {
    let isTidy = false
    try {
      if (task.result.state === 'fail') return await screenshotOfFailure(workbench, task)
      await tidy(workbench)
      isTidy = true
    } finally {
      if (!isTidy) await closeShared()
    }
  })
  await workbench.ready()
  const hasProject = options.copyOf || Object.keys(files).some((path) => path.endsWith('ssgBuilds.groovy'))
  if (hasProject) await workbench.statusItem('SSG: ').waitFor()
  return workbench
}

async function tidy(workbench: Workbench) {
  const { page, folder } = workbench
  const discard = page.getByRole('dialog').getByRole('button', { name: "Don't Save" })
  async function closeEditors() {
    await workbench.focusWorkbench()
    if (await discard.isVisible()) await discard.click()
    else await workbench.press(TIDY_KEY)
    return page.locator('.tabs-container .tab').count()
  }
  await expect.poll(closeEditors, { interval: 200 }).toBe(0)
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, maxRetries: 5 })
  await workbench.statusItem('SSG: ').waitFor({ state: 'hidden' })
}
