import { hostFor, runBuildScript } from '../script/run-script'
import type { ProjectOptions } from '../site/running/project-options'
import { planBuild } from './planning/plan-build'
import type { Project } from './project'

export function loadProject(options: ProjectOptions): Project {
  const host = hostFor(options)
  const script = runBuildScript(host, options)
  return {
    root: options.root,
    problems: script.problems,
    buildNames: script.builds.runnableNames,
    declaredBuildNames: script.builds.declaredNames,
    problemWithBuild(buildName) {
      const found = script.builds.findRunnable(buildName, host.scriptPlace)
      return 'message' in found ? found : undefined
    },
    isRepeatable: () => host.isRepeatable,
    takeInEdit: (path) => host.takeInEdit(path),
    plan: (buildName, planOptions = {}) => planBuild(host, script, buildName, planOptions),
  }
}
