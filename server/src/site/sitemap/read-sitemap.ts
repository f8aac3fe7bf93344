import { invoke } from '../../groovy/runtime/dispatch'
import { parentOf, nameOf, resolvePath } from '../../source/paths'
import { errorAt } from '../../source/problem'
import { didYouMean } from '../../source/suggestions'
import type { MarkupEngine } from '../../templates/markup/markup-engine'
import { DEFAULT_SITEMAP, type SitemapSetting } from '../script/settings'
import { currentWorkspace } from '../workspace'
import { SitemapScript, SitemapScriptClass } from './sitemap-script'

/**
 * `undefined` when the build has none.
 * @param setting `undefined` where the script does not say
 */
export function readSitemap(setting: SitemapSetting | undefined, markup: MarkupEngine): SitemapScript | undefined {
  if (setting?.path === null) return undefined
  const workspace = currentWorkspace()
  const path = resolvePath(workspace.root, setting?.path ?? DEFAULT_SITEMAP)
  const file = workspace.reader.read(path)
  if (!file && setting) {
    const neighbours = (workspace.fileSystem.list(parentOf(path)) ?? []).map(({ name }) => name)
    const message = `There is no sitemap '${workspace.shown(path)}'.${didYouMean(nameOf(path), neighbours)}`
    workspace.report(errorAt(setting.place, 'sitemap', message))
  }
  if (!file) return undefined
  const script = workspace.engine.compileScript(file, { baseClass: SitemapScriptClass }).create()
  if (!(script instanceof SitemapScript)) {
    const message = "A sitemap with a base class of its own is not data. Set 'sitemap = null' in the build script."
    workspace.report(errorAt(file.at(), 'sitemap', message))
    return undefined
  }
  script.collect(markup, () => invoke(script, 'run', []))
  return script
}
