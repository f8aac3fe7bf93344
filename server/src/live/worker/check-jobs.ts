import { serialize } from 'node:v8'
import type { PageReports } from '../../analysis/site-view/reports'
import { SiteCheck, type Progress, type Survey } from '../../analysis/site-check'
import { hashOf } from '../../source/hash'
import type { Problem } from '../../source/problem'
import type { JobContext } from './job'

/** In milliseconds. Between two slices the server can say that the sources have changed. */
const SLICE = 80

let check: SiteCheck | undefined
let running: Generator<Progress, Problem[]> | undefined
let knownFacts: string | undefined

function checkOf({ project, beginStep }: JobContext): SiteCheck {
  if (check) return check
  const { root, fileSystem, console } = project
  project.onDidChange((paths) => check?.live.changed(paths))
  return (check = new SiteCheck({ root, fileSystem, console }, beginStep))
}

/** Starts a round of checking. It has no `facts` where the server has them already. */
export function surveySite(_input: null, context: JobContext): Survey {
  const { facts, problems } = checkOf(context).survey()
  running = undefined
  const hash = facts && hashOf(serialize(facts))
  const isNew = hash !== knownFacts
  knownFacts = hash ?? knownFacts
  return { facts: isNew ? facts : undefined, problems }
}

export function reportPages(_input: null, context: JobContext): PageReports {
  return checkOf(context).reports()
}

/** Goes on with the round. It gives the problems after the first slice, which has the open files, and at the end. */
export function checkPages(
  openPaths: readonly string[],
  context: JobContext,
): { isDone: boolean; problems?: readonly Problem[] } {
  const isFirst = !running
  const steps = (running ??= checkOf(context).run(openPaths))
  const deadline = Date.now() + SLICE
  for (;;) {
    const { value, done } = steps.next()
    if (done) return { isDone: true, problems: value }
    if (Date.now() > deadline) return { isDone: false, problems: isFirst ? value.problems() : undefined }
  }
}
