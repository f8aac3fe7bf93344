import { GroovyFile } from '../../groovy/library/io/file'
import type { Closure } from '../../groovy/runtime/closure'
import { declare, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import { refuse } from '../../site/running/expectations'
import type { SiteHost } from '../../site/running/site-host'
import { resolvePath } from '../../source/paths'
import { ConfigurationClass, MarkupConfiguration } from '../../templates/markup/configuration'
import { MarkupEngine } from '../../templates/markup/markup-engine'
import { markupLanguage } from '../../templates/markup/markup-language'
import { findTemplate, missingTemplate, USUAL_FOLDERS } from '../../templates/markup/resolver'
import type { Block } from '../declared-settings'
import type { SourceProviders } from './sources-block'

const MarkupDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.MarkupDelegate',
  'What stands inside `markup { }`.',
  { extends: ConfigurationClass },
)

class MarkupDelegate extends MarkupConfiguration {
  override readonly groovyClass: GroovyClass = MarkupDelegateClass
  resolver: Closure | null = null
}

export function configureMarkup(host: SiteHost, blocks: readonly Block[]): MarkupEngine {
  let options = new MarkupDelegate()
  for (const block of blocks) {
    if (block.replaces) options = new MarkupDelegate()
    block.run(options)
  }
  return new MarkupEngine(options, (path) => resolve(host, options, path))
}

/** They hold sources only in a site with markup templates. Any other may well write its output to `html/`. */
export function markupFolders(root: string, { pages, templates, parts }: SourceProviders): string[] {
  const hasMarkup = [pages, templates, parts].some((list) =>
    list().some(({ type }) => type.language === markupLanguage),
  )
  return hasMarkup ? USUAL_FOLDERS.map((name) => resolvePath(root, name)) : []
}

function resolve(host: SiteHost, { resolver, locale }: MarkupDelegate, path: string): string {
  const { root, fileSystem } = host
  if (resolver) host.noteUnrepeatable()
  const file = resolver?.call(path) ?? null
  if (file === null) return findTemplate([root], locale, path)
  if (!(file instanceof GroovyFile)) return refuse("'templateResolver' must give", 'a File or null', file)
  if (fileSystem.status(file.absolutePath)?.kind !== 'file')
    throw missingTemplate([root], host.shown(file.absolutePath))
  return file.absolutePath
}

declare(MarkupDelegateClass, () => [
  property(
    '{String -> File}? templateResolver',
    'Is asked first for the path of each layout and include, and gives a File or null.',
    (self: MarkupDelegate) => self.resolver,
    (self: MarkupDelegate, resolver: Closure | null) => {
      self.resolver = resolver
    },
  ),
])
