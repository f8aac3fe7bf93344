import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chooseEdition, EDITIONS } from './editions'
import { newProfile } from './profile'

/** The global set-up of the editor tests: packages dist/ and installs the .vsix in real VS Code. */
export default async function setup(project) {
  const edition = await chooseEdition()
  const vscode = await EDITIONS[edition]()
  const scratch = mkdtempSync(join(tmpdir(), 'ssg-'))

  function install() {
    const vsix = join(scratch, 'ssg.vsix')
    execFileSync(process.execPath, [join(import.meta.dirname, '../../../scripts/package.mjs'), vsix])
    rmSync(join(scratch, 'extensions'), { recursive: true, force: true })
    vscode.installExtension(newProfile(scratch), vsix)
  }

  install()
  project.onTestsRerun(install)
  project.provide('vscode', { edition, scratch })
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
}
