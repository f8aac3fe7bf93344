import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, inject, onTestFinished } from 'vitest'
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

/**
 * One window for the tests of a file, since opening one takes longer than most tests do. The result puts a test's files
 * into its folder, which is emptied afterwards. After a failure, the next test gets a new window.
 */
export function sharedWindow() {
  let window
  async function close() {
    await window?.close()
    window = undefined
  }
  afterAll(close)

  return async function vscodeWith(files = {}, options: Options = {}) {
    if (window) fill(window.workbench.folder, files, options)
    window ??= await openWindow(files, options, true)
    const workbench: Workbench = window.workbench
    onTestFinished(async ({ task }) => {
      let isTidy = false
      try {
        if (task.result.state === 'fail') return await screenshotOfFailure(workbench, task)
        await tidy(workbench)
        isTidy = true
      } finally {
        if (!isTidy) await close()
      }
    })
    await workbench.ready()
    const hasProject = options.copyOf || Object.keys(files).some((path) => path.endsWith('ssgBuilds.groovy'))
    if (hasProject) await workbench.statusItem('SSG: ').waitFor()
    return workbench
  }
}

async function tidy(workbench: Workbench) {
  const { page, folder } = workbench
  await workbench.focusWorkbench()
  await workbench.press(TIDY_KEY)
  await page.locator('.tabs-container .tab').first().waitFor({ state: 'detached' })
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, maxRetries: 5 })
  await workbench.statusItem('SSG: ').waitFor({ state: 'hidden' })
  expect(readdirSync(folder)).toEqual([])
}
