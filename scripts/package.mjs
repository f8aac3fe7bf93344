// Packages what is in dist/ as an extension, into the file named by the argument or else into NAME-VERSION.vsix.
import { createVSIX } from '@vscode/vsce'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const root = dirname(import.meta.dirname)
const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const packagePath = process.argv[2] ?? join(root, `${name}-${version}.vsix`)

// With no repository to point at, the README's links have to stay relative.
await createVSIX({
  cwd: root,
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
})

console.log(`
To install the extension, run this, or "Extensions: Install from VSIX..." in VS Code:

  code --install-extension "${packagePath}"

Then open ${join(root, 'examples', 'night-sky')}, open one of its texts, and run "SSG: Open Preview".
`)
