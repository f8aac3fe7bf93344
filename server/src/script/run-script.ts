import { GroovyMap } from '../groovy/runtime/collections'
import { invoke } from '../groovy/runtime/dispatch'
import { Binding } from '../groovy/runtime/script'
import type { ProjectOptions } from '../site/running/project-options'
import { SiteHost } from '../site/running/site-host'
import { nameOf, parentOf, resolvePath } from '../source/paths'
import { errorAt, hasErrors, type Problem } from '../source/problem'
import { SCRIPT_NAME } from '../source/script-name'
import { SourceFile } from '../source/source-file'
import { didYouMean } from '../source/suggestions'
import { standardFolders } from './blocks/output-dir'
import { BuildList } from './build-list'
import { withAdviceOnPlace } from './misplaced-settings'
import { ssgPackages } from './packages'
import { BuildScript, BuildScriptClass } from './script-base'

const LATER_SCRIPT_NAME = 'ssg/default.groovy'

export interface ScriptResult {
  readonly builds: BuildList
  readonly problems: readonly Problem[]
}

export function hostFor(options: ProjectOptions): SiteHost {
  return new SiteHost(options, { defaultImports: ssgPackages(), withAdvice: withAdviceOnPlace })
}

export function runBuildScript(host: SiteHost, options: ProjectOptions): ScriptResult {
  const { engine, reader, scriptPlace } = host
  const problems: Problem[] = []
  let builds = new BuildList()
  host.perform({ problems, isScript: true }, scriptPlace, () => {
    const file = reader.read(scriptPlace.file.path)
    if (!file) return hasErrors(problems) ? undefined : checkProjectWithoutScript(host, options)
    const args = new GroovyMap(Object.entries(options.scriptArgs ?? {}))
    const binding = new Binding(new GroovyMap([['args', args]]))
    const script = engine.compileScript(file, { baseClass: BuildScriptClass }).create(binding)
    if (script instanceof BuildScript) builds = script.builds
    invoke(script, 'run', [])
    problems.push(...builds.check())
  })
  return { builds, problems }
}

function checkProjectWithoutScript(host: SiteHost, { script }: ProjectOptions): void {
  const { fileSystem, root, scriptPlace } = host
  const { path } = scriptPlace.file
  const neighbours = (fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
  const hint = didYouMean(nameOf(path), neighbours)
  const hasSources = standardFolders().some((name) => fileSystem.status(resolvePath(root, name))?.kind === 'folder')
  const laterScript = resolvePath(root, LATER_SCRIPT_NAME)
  if (script !== undefined) {
    host.report(errorAt(scriptPlace, 'no-script', `There is no script '${host.shown(path)}'.${hint}`))
  } else if (fileSystem.status(laterScript)?.kind === 'file') {
    const message = `This is a project of ssg 0.4, since its script is ${LATER_SCRIPT_NAME}. Only those of ssg 0.1 and 0.2, with ${SCRIPT_NAME}, can be built here.`
    host.report(errorAt(new SourceFile(laterScript, '').at(), 'unsupported-version', message))
  } else if (!hasSources) {
    const advice = hint || " Run 'ssg init' to start a site here."
    const message = `This folder is no site: it has no ${SCRIPT_NAME} and no folder such as 'texts' or 'pages'.${advice}`
    host.report(errorAt(scriptPlace, 'no-project', message))
  }
}
