import { constructor, declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'

export const TITLE_SPELLINGS = ['siteTitle', 'name', 'title']

const SiteSpecClass = defineClass('com.jessebrault.ssg.SiteSpec', 'The title and the address of the site.')

export class SiteSpec implements GroovyObject {
  readonly groovyClass: GroovyClass = SiteSpecClass

  constructor(
    readonly siteTitle = '',
    readonly baseUrl = '',
  ) {}
}

declare(SiteSpecClass, () => [
  constructor(
    'SiteSpec(String siteTitle, String baseUrl)',
    'A site with this title and address.',
    (siteTitle: string, baseUrl: string) => new SiteSpec(siteTitle, baseUrl),
  ),
  ...TITLE_SPELLINGS.map((name) =>
    property(`String ${name}`, 'The title of the site.', (self: SiteSpec) => self.siteTitle),
  ),
  property('String baseUrl', 'What absolute URLs start with.', (self: SiteSpec) => self.baseUrl),
  method(
    'String toString()',
    'The title and the address.',
    (self: SiteSpec) => `SiteSpec(${self.siteTitle}, ${self.baseUrl})`,
  ),
])
