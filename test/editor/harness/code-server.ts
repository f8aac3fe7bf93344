/** VS Code from the npm registry, shown in a browser, for machines that cannot download the desktop program. */
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { launchBrowser } from './browser'
import { CACHE } from './cache'

const VERSION = '4.139.1'
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`
const NODE_VERSION = '24.24.0'

const FOLDER = join(CACHE, `code-server-${VERSION}`)
const INSTALLED_MARK = join(FOLDER, 'installed')
const NODE_FOLDER = join(FOLDER, 'node_modules', NODE_PACKAGE)
const NODE = join(NODE_FOLDER, 'bin', 'node')
const ENTRY = join(FOLDER, 'node_modules/code-server/out/node/entry.js')

function hasCodeServer() {
  return existsSync(INSTALLED_MARK)
}

export function fetchCodeServer() {
  if (!hasCodeServer()) install()
  return { installExtension, launch }
}

function install() {
  console.warn(`Installing code-server ${VERSION} (about 800 MB) into ${FOLDER}`)
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(join(FOLDER, 'package.json'), '{ "private": true }')
  const vscode = join(FOLDER, 'node_modules/code-server/lib/vscode')
  npm(FOLDER, ['install', '--ignore-scripts', '-E', `code-server@${VERSION}`, `${NODE_PACKAGE}@${NODE_VERSION}`])
  npm(vscode, ['install', '--omit=dev', '--ignore-scripts'])
  npm(join(vscode, 'extensions'), ['install', '--omit=dev', '--ignore-scripts'])
  npm(vscode, ['rebuild', '@vscode/spdlog', '@vscode/native-watchdog'], {
    PATH: join(NODE_FOLDER, 'bin') + delimiter + process.env.PATH,
    npm_config_nodedir: NODE_FOLDER,
    JOBS: '2',
  })
  writeFileSync(INSTALLED_MARK, '')
}

function npm(cwd, args, variables = {}) {
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, env: { ...process.env, ...variables }, stdio: 'inherit' })
}

function environmentIn(home) {
  return { PATH: process.env.PATH, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: '{}' }
}

function installExtension({ home, flags }, vsix) {
  execFileSync(NODE, [ENTRY, ...flags, '--install-extension', vsix], { env: environmentIn(home) })
}

async function launch({ home, flags }, folder) {
  const browser = await launchBrowser()
  const serverFlags = ['--auth=none', '--bind-addr=127.0.0.1:0', '--disable-telemetry', '--disable-update-check']
  const server = spawn(NODE, [ENTRY, ...flags, ...serverFlags], { env: environmentIn(home), detached: true })
  const exited = once(server, 'exit')
  async function close() {
    await browser.close()
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await exited
  }
  try {
    const address = await addressOf(server)
    const page = await browser.newPage({ viewport: { width: 1400, height: 850 } })
    const query = new URLSearchParams({ folder, payload: '[["skipWelcome","true"]]' })
    await page.goto(`${address}/?${query}`, { timeout: 120_000 })
    return { page, close }
  } catch (error) {
    await close()
    throw error
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = ''
    function read(chunk) {
      log += chunk
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\D/.exec(log)
      if (address) resolve(address[1])
    }
    server.stdout.on('data', read)
    server.stderr.on('data', read)
    server.on('close', () => reject(new Error(`code-server ended:\n${log}`)))
  })
}
