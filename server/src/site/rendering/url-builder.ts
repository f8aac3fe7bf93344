import { posix } from 'node:path'
import { declare, method, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { FULL_URL } from '../links/link-paths'
import type { Build } from '../running/build'
import { currentSiteHost } from '../running/calls'
import { withoutIndex } from '../tasks/target-paths'

const UrlBuilderClass = defineClass('com.jessebrault.ssg.dsl.urlbuilder.UrlBuilder', 'Makes links from one page.')

/** Half of a surrogate pair has no encoding. */
const UNSAFE_IN_URL = /[ "<>]|%(?![\da-fA-F]{2})|[^\p{ASCII}\p{Cs}]/gu
const UNSAFE_IN_NAME = /[ "<>%#?\\]|[^\p{ASCII}\p{Cs}]/gu

export class UrlBuilder implements GroovyObject {
  readonly groovyClass: GroovyClass = UrlBuilderClass

  constructor(
    private readonly build: Build,
    readonly targetPath: string,
  ) {}

  relative(to: string): string {
    if (this.isFullUrl(to)) return to
    const [, path, rest] = /^([^?#]*)(.*)$/s.exec(this.urlOf(to)) ?? []
    const folders = encodeFileName(this.targetPath).split('/').slice(0, -1)
    const link = folders.length === 0 ? path : pathFrom(folders, path)
    if (link === '' && to !== '' && !/^[?#]/.test(to)) return `./${rest}`
    // A colon in the first name would make a scheme of it.
    return (FULL_URL.test(link) ? `./${link}` : link) + rest
  }

  absolute(to: string): string {
    return this.isFullUrl(to) ? to : `${this.build.siteSpec.baseUrl.replace(/\/+$/, '')}/${this.urlOf(to)}`
  }

  private isFullUrl(to: string): boolean {
    return FULL_URL.test(to) && !this.isTarget(to)
  }

  private isTarget(path: string): boolean {
    if (path.includes('//')) return false
    currentSiteHost().activity.reads?.note('texts')
    return this.build.tasks.targets.has(path)
  }

  /** `#`, `?` and `%` mean what they do in a URL, unless the build has a file of just that name. */
  private urlOf(to: string): string {
    const path = to.replace(/^\/+/, '')
    const isName = /[%#?\\]/.test(path) && this.isTarget(path)
    const url = isName ? encodeFileName(path) : path.replace(UNSAFE_IN_URL, encodeURIComponent)
    return this.build.urls.has('pretty') ? withoutIndex(url) : url
  }
}

export function encodeFileName(path: string): string {
  return path.replace(UNSAFE_IN_NAME, encodeURIComponent)
}

function pathFrom(folders: readonly string[], path: string): string {
  const names = posix
    .normalize(path)
    .split('/')
    .filter((name) => name !== '.')
  let shared = 0
  while (shared < folders.length && shared < names.length - 1 && folders[shared] === names[shared]) shared++
  return '../'.repeat(folders.length - shared) + names.slice(shared).join('/')
}

declare(UrlBuilderClass, () => [
  method(
    'String relative(String to)',
    'A link from this page to a path in the output.',
    (self: UrlBuilder, to: string) => self.relative(to),
  ),
  method('String absolute(String to)', 'A path in the output, after the `baseUrl`.', (self: UrlBuilder, to: string) =>
    self.absolute(to),
  ),
  property('String absolute', 'The full URL of this page.', (self: UrlBuilder) => self.absolute(self.targetPath)),
])
