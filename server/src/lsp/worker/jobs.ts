import { PREVIEW_JOBS } from '../preview/jobs'
import { loadScript, runBuild } from './build-jobs'

/** All that a worker can be asked to do. Each is a `Job`, and `SiteWorker.run` takes its types from here. */
export const JOBS = {
  loadScript,
  runBuild,
  ...PREVIEW_JOBS,
}
