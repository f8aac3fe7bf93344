/** Every diagnostic of the editor, for a whole project at once. */
import { UNLIMITED, type Steps } from '../build/steps'
import { ProblemList } from '../site/problem-list'
import type { ProjectOptions } from '../site/running/project-options'
import type { Problem } from '../source/problem'
import { Analysis } from './analysis'
import { findingsIn } from './checks'
import { withoutRepeats } from './checks/repeats'
import type { SiteCheck } from './site-check'

export function checkProject(
  { root, fileSystem, buildSrcDirs }: ProjectOptions,
  check: SiteCheck,
  onProgress?: (done: number, total: number) => void,
  limit: Steps = UNLIMITED,
): Problem[] {
  const survey = limit.runScript(() => check.survey())
  const analysis = new Analysis(root, fileSystem, buildSrcDirs)
  if (survey.facts) analysis.learn(survey.facts)
  const { site } = analysis
  const { documents } = site.index
  const found = new ProblemList()
  found.addAll(documents.flatMap((document) => findingsIn(site, document)))
  const steps = check.run()
  let ofRendering: Problem[] = []
  limit.repeat(() => {
    const step = steps.next()
    if (step.done) ofRendering = step.value
    else onProgress?.(step.value.done, step.value.total)
    return !step.done
  })
  return withoutRepeats([found.toArray(), survey.problems, ofRendering]).sort(byPlace)
}

function byPlace({ place: a }: Problem, { place: b }: Problem): number {
  if (a.file.path === b.file.path) return a.span.start - b.span.start
  return a.file.path < b.file.path ? -1 : 1
}
