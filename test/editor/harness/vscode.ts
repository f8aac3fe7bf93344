import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { writeFiles } from '../../lsp/folders'
import { fetchCodeServer } from './code-server'
import { fetchDesktop } from './desktop'
import { Workbench } from './workbench'

const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'files.simpleDialog.enable': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'window.dialogStyle': 'custom',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
}

async function fetchVsCode() {
  const wanted = process.env.SSG_TEST_EDITOR
  if (wanted === 'desktop') return fetchDesktop()
  if (wanted === 'code-server') return fetchCodeServer()
  if (wanted) throw new Error(`SSG_TEST_EDITOR is '${wanted}', but must be 'desktop' or 'code-server'.`)
  try {
    return await fetchDesktop()
  } catch (error) {
    console.warn(`Desktop VS Code cannot be used, so the editor tests run in code-server. ${error.message}`)
    return fetchCodeServer()
  }
}

/** Packages dist/ and installs it in real VS Code. */
export async function installPackagedExtension() {
  const vscode = await fetchVsCode()
  const scratch = mkdtempSync(join(tmpdir(), 'ssg-'))
  function newProfile() {
    const home = mkdtempSync(join(scratch, 'p'))
    writeFiles(home, { 'User/settings.json': JSON.stringify(SETTINGS) })
    return { home, flags: [`--user-data-dir=${home}`, `--extensions-dir=${join(scratch, 'extensions')}`] }
  }

  const vsix = join(scratch, 'ssg.vsix')
  execFileSync(process.execPath, [join(import.meta.dirname, '../../../scripts/package.mjs'), vsix])
  vscode.installExtension(newProfile(), vsix)

  return {
    /** A window that lasts for the current test. */
    async openWindow(folder, { isTrusted = true } = {}) {
      const profile = newProfile()
      if (isTrusted) profile.flags.push('--disable-workspace-trust')
      const { page, close } = await vscode.launch(profile, folder)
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
    },
    remove: () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }),
  }
}
