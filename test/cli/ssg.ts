import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const COMMAND = join(import.meta.dirname, '../../dist/ssg.js')

/** Runs the bundled command in a folder. @param line its arguments, between spaces */
export function ssg(folder, line, env = {}) {
  const args = line.split(' ').filter(Boolean)
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env } }
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options)
  return { status, stdout, stderr }
}
