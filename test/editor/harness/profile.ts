import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const QUIET_SETTINGS = {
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

/** A user who has never run VS Code. All profiles in `scratch` share their extensions. */
export function newProfile(scratch: string, settings = {}) {
  const home = mkdtempSync(join(scratch, 'p'))
  mkdirSync(join(home, 'User'))
  writeFileSync(join(home, 'User', 'settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }))
  return { home, flags: [`--user-data-dir=${home}`, `--extensions-dir=${join(scratch, 'extensions')}`] }
}
