/** Every diagnostic of the editor, for a whole project at once. */
import { ProblemList } from '../site/problem-list'
import type { ProjectOptions } from '../site/running/project-options'
import type { Problem } from '../source/problem'
import { Analysis } from './analysis'
import { findingsIn } from './checks'
import { withoutRepeats } from './checks/repeats'
import type { SiteCheck, Survey } from './site-check'

/** It throws `Stopped` where the script passes the limit of the check's steps. */
export function checkProject(
  options: ProjectOptions,
  check: SiteCheck,
  onProgress?: (done: number, total: number) => void,
): Problem[] {
  const { facts, problems } = check.survey()
  const steps = check.run()
  for (;;) {
    const { done, value } = steps.next()
    if (done) return withStaticProblems(options, facts, [problems, value])
    onProgress?.(value.done, value.total)
  }
}

/** Adds what can be found without running any code to the problems of a run. */
export function withStaticProblems(
  { root, fileSystem, buildSrcDirs }: ProjectOptions,
  facts: Survey['facts'],
  ofRun: readonly (readonly Problem[])[],
): Problem[] {
  // All its other problems would follow from that.
  const ofVersion = ofRun.flat().find(({ code }) => code === 'unsupported-version')
  if (ofVersion) return [ofVersion]
  const analysis = new Analysis(root, fileSystem, buildSrcDirs)
  if (facts) analysis.learn(facts)
  const { site } = analysis
  const found = new ProblemList()
  found.addAll(site.index.documents.flatMap((document) => findingsIn(site, document)))
  return withoutRepeats([found.toArray(), ...ofRun]).sort(byPlace)
}

function byPlace({ place: a }: Problem, { place: b }: Problem): number {
  if (a.file.path === b.file.path) return a.span.start - b.span.start
  return a.file.path < b.file.path ? -1 : 1
}
