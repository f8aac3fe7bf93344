import { observingProbes } from '../../groovy/runtime/probes'
import type { Output } from '../../output/output'
import type { Origin } from '../../templates/tracing/origins'
import { Trace, type GivenStrings } from '../../templates/tracing/trace'
import { ValueRecording } from '../values/recording'
import type { RenderResult } from './render-page'

export function traceRender(
  render: () => RenderResult,
  { onRunning }: TraceOptions = {},
  given?: GivenStrings,
): TracedRender {
  const trace = new Trace(onRunning, given)
  const values = new ValueRecording()
  const result = observingProbes(values, () => trace.record(render))
  // A template with a syntax error never gets to run.
  for (const { place } of result.problems) trace.use(place.file)
  return { ...result, origins: trace.resultOf(result.html ?? '').origins, usedFiles: trace.usedFiles, values }
}

export interface TraceOptions {
  readonly output?: Output
  /** Told the path of the template to blame if the render should never end, whenever that changes. */
  readonly onRunning?: (path: string) => void
}

export interface TracedRender extends RenderResult {
  /** Of `html`. `originAt` finds the place that wrote an offset. */
  readonly origins: readonly Origin[]
  /** The absolute paths of the templates, parts, layouts, includes and texts' bodies, also where the page failed. */
  readonly usedFiles: ReadonlySet<string>
  /** Empty unless the project records values. */
  readonly values: ValueRecording
}
