import { invoke } from '../../groovy/runtime/dispatch'
import type { SiteHost } from '../../site/running/site-host'
import { nameOf, parentOf, resolvePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import { didYouMean } from '../../source/suggestions'
import type { MarkupEngine } from '../../templates/markup/markup-engine'
import { DEFAULT_SITEMAP, type SitemapSetting } from '../declared-settings'
import { SitemapScript, SitemapScriptClass } from './sitemap-script'

/**
 * `undefined` when the build has none.
 * @param setting `undefined` where the script does not say
 */
export function readSitemap(
  host: SiteHost,
  setting: SitemapSetting | undefined,
  markup: MarkupEngine,
): SitemapScript | undefined {
  if (setting?.path === null) return undefined
  const path = resolvePath(host.root, setting?.path ?? DEFAULT_SITEMAP)
  const file = host.reader.read(path)
  if (!file && setting) {
    const neighbours = (host.fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
    const message = `There is no sitemap '${host.shown(path)}'.${didYouMean(nameOf(path), neighbours)}`
    host.report(errorAt(setting.place, 'sitemap', message))
  }
  if (!file) return undefined
  const script = host.engine.compileScript(file, { baseClass: SitemapScriptClass }).create()
  if (!(script instanceof SitemapScript)) {
    const message = "A sitemap with a base class of its own is not data. Set 'sitemap = null' in the build script."
    host.report(errorAt(file.at(), 'sitemap', message))
    return undefined
  }
  script.collect(markup, () => invoke(script, 'run', []))
  return script
}
