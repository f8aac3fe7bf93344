/**
 * Lets the preview see what the code of templates computes. Code has probes only where its host has asked for them when
 * it was compiled, so a build pays nothing.
 */
import type { SourceFile, Span } from '../../source/source-file'
import type { Value } from './value'

/** An expression or a variable whose values are noted, or a branch of which it is noted that it runs. */
export interface Probe extends Span {
  readonly file: SourceFile
  /** The same for all copies of one file, since that may be compiled as a part and as an include. */
  readonly key: string
}

export interface ProbeObserver {
  sawGroovy(probe: Probe, value: Value): void
  sawJavaScript(probe: Probe, value: unknown): void
  entered(branch: Probe): void
  started(template: SourceFile): void
}

export let probeObserver: ProbeObserver | undefined
let isSealed = false
const branches = new WeakMap<SourceFile, Probe[]>()

export function valueProbe(file: SourceFile, { start, end }: Span): Probe {
  return { file, start, end, key: `${start} ${end} ${file.path}` }
}

export function branchProbe(file: SourceFile, span: Span): Probe {
  const probe = valueProbe(file, span)
  if (!branches.get(file)?.push(probe)) branches.set(file, [probe])
  return probe
}

export function branchesOf(file: SourceFile): readonly Probe[] {
  return branches.get(file) ?? []
}

export function observingProbes<T>(observer: ProbeObserver | undefined, action: () => T): T {
  const previous = probeObserver
  probeObserver = observer
  isSealed = false
  try {
    return action()
  } finally {
    probeObserver = previous
  }
}

export function noteValue(probe: Probe, value: Value): Value {
  probeObserver?.sawGroovy(probe, value)
  return value
}

export function noteBranch(probe: Probe): void {
  probeObserver?.entered(probe)
}

/**
 * Runs an action that must not run any Groovy code of the user's, which even going through a map may ask for: for a
 * key's `hashCode`, or to compare. Such code throws instead.
 */
export function withoutUsersCode<T>(action: () => T): T {
  isSealed = true
  try {
    return action()
  } finally {
    isSealed = false
  }
}

/** The first thing that each method and closure does, where code has probes. */
export function refuseIfSealed(): void {
  if (isSealed) throw new Error("A look at a value has led to the user's code.")
}
