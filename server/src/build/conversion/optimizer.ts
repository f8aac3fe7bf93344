/**
 * The V8 of Node.js 20 has no middle tier, and hands each warm function to its slowest compiler, on another core. That
 * pays while a core is idle, and costs a sixth of a build while all are converting. Later versions wait longer anyway.
 */
const AFFECTED_VERSION = '11.3.'
const FLAGS = {
  standard: '--interrupt-budget=67584 --turbo-inlining',
  sparing: '--interrupt-budget=500000 --no-turbo-inlining',
}

/** For the whole process. Cached code is only taken under the flags that it was saved with, which are the standard. */
export function setOptimizing(mode: keyof typeof FLAGS): void {
  if (!process.versions.v8.startsWith(AFFECTED_VERSION)) return
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8')
  setFlagsFromString(FLAGS[mode])
}
