import { homedir } from 'node:os'
import { join } from 'node:path'

/** Outside the checkout, so that `npm ci` and fresh clones keep what was fetched. */
export const CACHE =
  process.env.SSG_TEST_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'ssg-tools')
