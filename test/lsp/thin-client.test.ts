import { build } from 'esbuild'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test('the extension activates without loading the engine', async () => {
  const { metafile } = await build({
    absWorkingDir: join(import.meta.dirname, '../..'),
    entryPoints: ['client/src/extension.ts'],
    bundle: true,
    platform: 'node',
    packages: 'external',
    metafile: true,
    write: false,
  })
  const inputs = Object.keys(metafile.inputs)
  expect(inputs).toContain('client/src/server.ts')
  expect(inputs.filter((path) => /^server\/src\/(groovy|templates|texts|site|analysis)\//.test(path))).toEqual([])
})
