/** What a plan says of its texts, once it is known which of them have pages. */
import type { SourceProviders } from '../../script/blocks/sources-block'
import { adviceOnLink } from '../../site/links/link-advice'
import type { LinkLookup } from '../../site/links/link-lookup'
import type { Build } from '../../site/running/build'
import type { SiteHost } from '../../site/running/site-host'
import { warningsOfHabits } from '../../site/sources/habits'
import type { Text } from '../../site/sources/text'
import { lazy } from '../../source/lazy'
import type { BuildPlan } from '../project'
import { planText } from './planned-text'

type TextSurvey = Pick<BuildPlan, 'texts' | 'linkableFiles' | 'draftCount' | 'pageless' | 'adviceOnLink'>

const READS_LAYOUT = /\bfrontMatter\W+(?:get\W+)?layout\b/

/** It reports what their authors will not expect. */
export function surveyTexts(host: SiteHost, build: Build, providers: SourceProviders, lookup: LinkLookup): TextSurvey {
  const texts = providers.texts()
  const hasPage = (text: Text): boolean => build.tasks.targetOf(text) !== undefined
  // A script may make pages by that key itself.
  const readsLayout = lazy(() => READS_LAYOUT.test(host.readAside(host.scriptPlace.file.path)?.text ?? ''))
  for (const text of texts) {
    for (const warning of warningsOfHabits(text, text.frontMatterIn(), hasPage(text))) {
      if (warning.code !== 'layout-key' || !readsLayout()) host.report(warning)
    }
  }
  const byFile = lazy(() => new Map(texts.map((text) => [text.file.path, text])))
  return {
    texts: lazy(() => texts.map((text) => planText(host, build, text))),
    linkableFiles: lookup.files,
    draftCount: providers.textsAndDrafts().length - texts.length,
    pageless: texts.filter((text) => !hasPage(text)).map(({ file }) => file.path),
    adviceOnLink(path, url) {
      const text = byFile().get(path)
      const activity = { problems: [], build }
      return text && host.perform(activity, text.file.at(), () => adviceOnLink(lookup, host.unrecorded, text, url))
    },
  }
}
