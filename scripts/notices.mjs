import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/

/** The licences of the packages that `inputs`, paths relative to `root`, belong to. */
export function noticesFor(root, inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []))
  const notices = new Set([...folders].map((folder) => noticeOf(join(root, folder))))
  return ['This product bundles the following packages.\n', ...[...notices].sort()].join(`\n${'-'.repeat(80)}\n\n`)
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|(?:thirdparty)?notice)/i.test(file))
  if (files.length === 0) {
    const { license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    if (!license) throw new Error(`The package ${name} names no licence, so it cannot be bundled.`)
    return `${name}\n\nLicence: ${license}. Author: ${author?.name ?? author}.\n`
  }
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`
}
