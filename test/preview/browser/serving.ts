import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { COMMAND } from '../../cli/ssg'
import { folderWith, writeFiles } from '../../temporary-folder'

/** Runs `ssg serve` on a site until the test ends. */
export async function serving(files, flags = ['--port', '0']) {
  const folder = folderWith({ 'ssgBuilds.groovy': '', ...files })
  const child = spawn(process.execPath, [COMMAND, 'serve', ...flags], { cwd: folder })
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  let messages = ''
  child.stderr.on('data', (chunk) => (messages += chunk))
  await expect.poll(() => messages).toMatch(/ at http\S+\n/)
  return {
    folder,
    url: /http:\/\/127\S+/.exec(messages)[0],
    messages: () => messages,
    save: (changed) => writeFiles(folder, changed),
  }
}
