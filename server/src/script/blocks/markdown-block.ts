import { declare, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { MARKDOWN_OPTIONS, type MarkdownOption, type MarkdownOptions } from '../../texts/markdown-options'
import type { Block } from '../declared-settings'

const MarkdownDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.MarkdownDelegate',
  'What stands inside `markdown { }`.',
)

interface MarkdownDelegate extends GroovyObject {
  readonly options: Set<MarkdownOption>
}

export function configureMarkdown(blocks: readonly Block[]): MarkdownOptions {
  const delegate: MarkdownDelegate = { groovyClass: MarkdownDelegateClass, options: new Set() }
  for (const block of blocks) {
    if (block.replaces) delegate.options.clear()
    block.run(delegate)
  }
  return delegate.options
}

declare(MarkdownDelegateClass, () =>
  (Object.keys(MARKDOWN_OPTIONS) as MarkdownOption[]).map((name) =>
    property(
      `boolean ${name}`,
      MARKDOWN_OPTIONS[name],
      ({ options }: MarkdownDelegate) => options.has(name),
      ({ options }: MarkdownDelegate, isOn: boolean) => {
        if (isOn) options.add(name)
        else options.delete(name)
      },
    ),
  ),
)
