import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  // With the colours coming from another thread, a key that is pressed at once acts as in plain text.
  'editor.experimental.asyncTokenization': false,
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

export const SAVE_ALL_KEY = 'Control+Alt+F8'

const KEYBINDINGS = [
  { key: 'ctrl+alt+f8', command: 'workbench.action.files.saveFiles' },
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
