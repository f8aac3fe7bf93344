import { Trace, type GivenStrings } from '../../templates/tracing/trace'
import type { Problem } from '../../source/problem'
import type { RunningBuild } from '../planning/running-build'
import type { PlannedText, RenderResult, TracedRender, TraceOptions } from '../project'
import type { Text } from '../sources/text'
import type { Workspace } from '../workspace'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'

export function traceRender(
  render: () => RenderResult,
  { onRunning }: TraceOptions = {},
  given?: GivenStrings,
): TracedRender {
  const trace = new Trace(onRunning, given)
  const result = trace.record(render)
  // A template with a syntax error never gets to run.
  for (const { place } of result.problems) trace.use(place.file)
  return { ...result, origins: trace.resultOf(result.html ?? '').origins, usedFiles: trace.usedFiles }
}

export function planText(workspace: Workspace, build: RunningBuild, text: Text): PlannedText {
  function render(): RenderResult {
    const problems: Problem[] = []
    return { html: workspace.perform({ problems, build }, text.file.at(), () => text.render()), problems }
  }
  const { parsed, file } = text
  const asciiDocBody: PlannedText['asciiDocBody'] = () =>
    parsed instanceof AsciiDocText ? parsed.body(text.asciiDocSettingsIn(build)) : undefined
  return { sourceFile: text.sourceFile, sourcePath: text.path, file, asciiDocBody, trace: () => traceRender(render) }
}
