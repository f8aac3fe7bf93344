import { loadScript, rebuild, runBuild } from './build-jobs'
import { checkPages, reportPages, surveySite } from './check-jobs'
import { PREVIEW_JOBS } from './preview-jobs'
import { runOneTest } from './test-jobs'

/** All that a worker can be asked to do. Each is a `Job`, and `ProjectWorker.run` takes its types from here. */
export const JOBS = {
  loadScript,
  runBuild,
  rebuild,
  surveySite,
  checkPages,
  reportPages,
  runOneTest,
  ...PREVIEW_JOBS,
}
