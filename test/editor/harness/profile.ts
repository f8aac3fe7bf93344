import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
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

/** Leaves a window as it was before a test. */
export const TIDY_KEY = 'Control+Alt+F9'

const KEYBINDINGS = [
  {
    key: 'ctrl+alt+f9',
    command: 'runCommands',
    args: {
      commands: [
        'workbench.action.closeQuickOpen',
        'workbench.action.files.saveFiles',
        'workbench.action.closeAllGroups',
        'workbench.action.terminal.killAll',
        'workbench.action.closePanel',
        'notifications.clearAll',
        'workbench.view.explorer',
      ],
    },
  },
]

/** A user who has never run VS Code. All profiles in `scratch` share their extensions. */
export function newProfile(scratch: string) {
  const home = mkdtempSync(join(scratch, 'p'))
  mkdirSync(join(home, 'User'))
  writeFileSync(join(home, 'User', 'settings.json'), JSON.stringify(QUIET_SETTINGS))
  writeFileSync(join(home, 'User', 'keybindings.json'), JSON.stringify(KEYBINDINGS))
  return { home, flags: [`--user-data-dir=${home}`, `--extensions-dir=${join(scratch, 'extensions')}`] }
}
