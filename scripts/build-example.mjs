// Builds the example site with the bundled command.
import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'

const root = dirname(import.meta.dirname)
const site = join(root, 'examples', 'night-sky')

const { status } = spawnSync(process.execPath, [join(root, 'dist', 'ssg.js'), 'build'], { cwd: site, stdio: 'inherit' })
if (status !== 0) process.exit(1)
console.log(`The example site starts at ${join(site, 'build', 'index.html')}\n`)
