import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
]
const APT_INSTALL = 'apt-get update && apt-get install -y chromium'
const PLAYWRIGHT_INSTALL = 'npx playwright-core install chromium'

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser() ?? installBrowser(), args: FLAGS })
}

/** As a global set-up, so that no test's time limit counts the installation, and no two install at once. */
export function setup() {
  if (!findBrowser()) installBrowser()
}

function findBrowser() {
  const chosen = process.env.SSG_TEST_BROWSER
  if (chosen && !existsSync(chosen)) throw new Error(`SSG_TEST_BROWSER names ${chosen}, which does not exist.`)
  const onPath = NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  return chosen || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
}

function installBrowser() {
  const isRoot = process.getuid?.() === 0
  for (const command of isRoot ? [APT_INSTALL, PLAYWRIGHT_INSTALL] : [PLAYWRIGHT_INSTALL]) {
    console.warn(`No browser was found. Running: ${command}`)
    spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
    const browser = findBrowser()
    if (browser) return browser
  }
  throw new Error(
    'The editor tests need Chromium or Chrome. Set SSG_TEST_BROWSER to its path, or run one of these:\n' +
      `  sudo sh -c '${APT_INSTALL}'\n  ${PLAYWRIGHT_INSTALL}`,
  )
}
