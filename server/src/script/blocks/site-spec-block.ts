import { declare, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { SiteSpec, TITLE_SPELLINGS } from '../../site/running/site-spec'
import type { Block } from '../declared-settings'

const SiteSpecDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.SiteSpecDelegate',
  'What stands inside `siteSpec { }`.',
)

interface SiteSpecDelegate extends GroovyObject {
  siteTitle: string
  baseUrl: string
}

export function configureSiteSpec(blocks: readonly Block[]): SiteSpec {
  return blocks.reduce((inherited, block) => {
    const { siteTitle, baseUrl } = block.replaces ? new SiteSpec() : inherited
    const delegate: SiteSpecDelegate = { groovyClass: SiteSpecDelegateClass, siteTitle, baseUrl }
    block.run(delegate, inherited)
    return new SiteSpec(delegate.siteTitle, delegate.baseUrl)
  }, new SiteSpec())
}

declare(SiteSpecDelegateClass, () => [
  ...TITLE_SPELLINGS.map((name) =>
    property(
      `String? ${name}`,
      'The title of the site.',
      (self: SiteSpecDelegate) => self.siteTitle,
      (self: SiteSpecDelegate, title: string | null) => {
        self.siteTitle = title ?? self.siteTitle
      },
    ),
  ),
  property(
    'String? baseUrl',
    'What absolute URLs start with, such as `https://example.org/docs`.',
    (self: SiteSpecDelegate) => self.baseUrl,
    (self: SiteSpecDelegate, baseUrl: string | null) => {
      self.baseUrl = baseUrl ?? self.baseUrl
    },
  ),
])
