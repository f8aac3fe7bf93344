import { GroovyMap } from '../../groovy/runtime/collections'
import { invoke } from '../../groovy/runtime/dispatch'
import { Binding } from '../../groovy/runtime/script'
import { nameOf, parentOf, resolvePath } from '../../source/paths'
import { errorAt, hasErrors, type Problem } from '../../source/problem'
import { SCRIPT_NAME } from '../../source/script-name'
import { didYouMean } from '../../source/suggestions'
import { standardFolders } from '../planning/output-dir'
import type { ProjectOptions } from '../project'
import { type Workspace } from '../workspace'
import { BuildList } from './build-list'
import { BuildScript, BuildScriptClass } from './script-base'

export interface ScriptResult {
  readonly builds: BuildList
  readonly problems: readonly Problem[]
}

export function runBuildScript(workspace: Workspace, options: ProjectOptions): ScriptResult {
  const { engine, reader, scriptPlace } = workspace
  const problems: Problem[] = []
  let builds = new BuildList()
  workspace.perform({ problems }, scriptPlace, () => {
    const file = reader.read(scriptPlace.file.path)
    if (!file) return hasErrors(problems) ? undefined : checkProjectWithoutScript(workspace, options)
    const args = new GroovyMap(Object.entries(options.scriptArgs ?? {}))
    const binding = new Binding(new GroovyMap([['args', args]]))
    const script = engine.compileScript(file, { baseClass: BuildScriptClass }).create(binding)
    if (script instanceof BuildScript) builds = script.builds
    invoke(script, 'run', [])
    problems.push(...builds.check())
  })
  return { builds, problems }
}

function checkProjectWithoutScript(workspace: Workspace, { script }: ProjectOptions): void {
  const { fileSystem, root, scriptPlace } = workspace
  const { path } = scriptPlace.file
  const neighbours = (fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
  const hint = didYouMean(nameOf(path), neighbours)
  const hasSources = standardFolders().some((name) => fileSystem.status(resolvePath(root, name))?.kind === 'folder')
  if (script !== undefined) {
    workspace.report(errorAt(scriptPlace, 'no-script', `There is no script '${workspace.shown(path)}'.${hint}`))
  } else if (!hasSources) {
    const advice = hint || " Run 'ssg init' to start a site here."
    const message = `This folder is no site: it has no ${SCRIPT_NAME} and no folder such as 'texts' or 'pages'.${advice}`
    workspace.report(errorAt(scriptPlace, 'no-project', message))
  }
}
