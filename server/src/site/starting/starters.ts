import { readFileSync } from 'node:fs'
import { DiskFileSystem } from '../../source/disk-file-system'
import { listFiles } from '../../source/listing'
import { fromSystemPath, resolvePath } from '../../source/paths'

export const STARTERS = ['blog', 'docs', 'project'] as const

export type Starter = (typeof STARTERS)[number]

export function isStarter(name: string): name is Starter {
  return (STARTERS as readonly string[]).includes(name)
}

/** By their paths in the new project. It works in the bundles of dist/, beside which media/ lies. */
export function filesOfStarter(starter: Starter): Record<string, string> {
  const entries = ['common', starter].flatMap((name) => {
    const folder = resolvePath(fromSystemPath(__dirname), `../media/starters/${name}`)
    const { paths } = listFiles(new DiskFileSystem(), folder)
    // npm leaves files of the name `.gitignore` out of a package.
    return paths.map((path) => [path.replace(/^gitignore$/, '.gitignore'), readFileSync(`${folder}/${path}`, 'utf8')])
  })
  return Object.fromEntries(entries) as Record<string, string>
}
