import type { RenderResult } from '../../site/rendering/render-page'
import { traceRender } from '../../site/rendering/traced-render'
import type { Build } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import type { Text } from '../../site/sources/text'
import type { Problem } from '../../source/problem'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import type { PlannedText } from '../project'

export function planText(host: SiteHost, build: Build, text: Text): PlannedText {
  function render(): RenderResult {
    const problems: Problem[] = []
    const used = new Set<string>()
    const html = host.perform({ problems, build, used }, text.file.at(), () => build.texts.render(text))
    return { html, problems, used: [...used] }
  }
  const { parsed, file } = text
  const asciiDocBody: PlannedText['asciiDocBody'] = () =>
    parsed instanceof AsciiDocText ? parsed.body(text.asciiDocSettingsIn(build)) : undefined
  return { sourceFile: text.sourceFile, sourcePath: text.path, file, asciiDocBody, trace: () => traceRender(render) }
}
