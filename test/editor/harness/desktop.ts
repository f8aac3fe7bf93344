import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron'
import { execSync } from 'node:child_process'
import { join } from 'node:path'
import { _electron as electron } from 'playwright-core'
import { CACHE } from './cache'

/** Throws where desktop VS Code cannot be shown or downloaded. */
export async function fetchDesktop() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('There is no display; xvfb-run would give one.')
  }
  const executablePath = await downloadAndUnzipVSCode({ cachePath: join(CACHE, 'desktop'), timeout: 10_000 })
  // A terminal of VS Code sets this, and it would make the program start as Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  return {
    installExtension({ flags }, vsix) {
      const words = [resolveCliPathFromVSCodeExecutablePath(executablePath), ...flags, '--install-extension', vsix]
      execSync(words.map((word) => `"${word}"`).join(' '), { env: { ...env, DONT_PROMPT_WSL_INSTALL: '1' } })
    },
    async launch({ flags }, folder) {
      const quiet = ['--no-sandbox', '--disable-updates', '--disable-telemetry', '--skip-welcome', '--new-window']
      const app = await electron.launch({ executablePath, env, args: [...flags, ...quiet, folder] })
      return { page: await app.firstWindow(), close: () => app.close() }
    },
  }
}
