import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, renameSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { median } from './report.mjs'
import { gnuTime } from './tools.mjs'

/**
 * Runs whole processes in turn, after one round that is not counted, and gives the medians of each by its name.
 * @param entries each has `command`, `folder`, and perhaps `prepare`, which is not timed
 */
export function inTurn(runs, entries) {
  const timer = gnuTime()
  const samples = Object.fromEntries(Object.keys(entries).map((name) => [name, []]))
  for (let round = 0; round <= runs; round++) {
    for (const [name, { command, folder, prepare }] of Object.entries(entries)) {
      prepare?.()
      // No run pays for what the one before it left to write.
      execFileSync('sync')
      const sample = measure([...timer, '-f', '%M', ...command], folder)
      if (round > 0) samples[name].push(sample)
    }
  }
  const mediansOf = (all) => ({
    time: median(all.map(({ time }) => time)),
    memory: median(all.map(({ memory }) => memory)),
  })
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, mediansOf(all)]))
}

function measure([command, ...args], cwd) {
  const start = performance.now()
  const { status, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] })
  const time = performance.now() - start
  if (status !== 0) throw new Error(`'${args.join(' ')}' failed in ${cwd}:\n${stderr}`)
  return { time, memory: Number(stderr.trimEnd().split('\n').at(-1)) / 1024 }
}

/**
 * A run without an output folder and without a record of earlier builds. They are moved away and not deleted, since
 * ext4 is slow to make files where many were just deleted.
 */
export function coldRun(command, folder, output) {
  function prepare() {
    const bin = mkdtempSync(join(dirname(folder), 'old-'))
    for (const name of [output, '.ssg'])
      if (existsSync(join(folder, name))) renameSync(join(folder, name), join(bin, name))
  }
  return { command, folder, prepare }
}
