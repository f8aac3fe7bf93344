import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

function buildProduct() {
  execFileSync(process.execPath, [join(import.meta.dirname, 'build.mjs')], { stdio: 'inherit' })
}

/** The global set-up of the tests that run what is in dist/. */
export default function setup(project) {
  buildProduct()
  project.onTestsRerun(buildProduct)
}
