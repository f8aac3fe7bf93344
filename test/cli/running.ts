import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { folderWith } from '../temporary-folder'
import { COMMAND } from './ssg'

/** Starts the command in a process group of its own, which ends with the test at the latest. */
export function running(folder, line, env = {}) {
  const child = spawn(process.execPath, [COMMAND, ...line.split(' ').filter(Boolean)], {
    cwd: folder,
    env: { ...process.env, ...env },
    detached: true,
  })
  const ended = once(child, 'close')
  const stop = () => (child.kill('SIGKILL'), ended)
  onTestFinished(stop)
  let said = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk))
  return { said: () => said, ended, stop, signalAll: (signal) => process.kill(-child.pid, signal) }
}

/** Runs `ssg serve`. `get` gives a file without what the preview adds to it, or the status where it has none. */
export async function served(folder, flags = '', env = {}) {
  const command = running(folder, `serve --port 0 ${flags}`, env)
  await expect.poll(command.said).toMatch(/ at http\S+\n/)
  const [url] = /http:\/\/127[^/]+\//.exec(command.said())
  async function get(target) {
    const response = await fetch(url + target)
    const text = await response.text()
    return response.ok ? text.replace(/<script [^>]*><\/script>| data-ssg="\d+"/g, '') : response.status
  }
  return { ...command, get }
}

/** The environment in which Node.js runs this code before the command. */
export function preloading(code) {
  return { NODE_OPTIONS: `--require ${JSON.stringify(`${folderWith({ 'first.cjs': code })}/first.cjs`)}` }
}

/** Files count as old enough for their stamps to be trusted, without the wait. */
export function withSettledFiles() {
  return preloading('const { now } = Date; Date.now = () => now() + 5000')
}
