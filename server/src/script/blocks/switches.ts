/** Blocks that hold nothing but `name = true` and `name = false`. */
import { declare, property } from '../../groovy/runtime/declare'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject } from '../../groovy/runtime/value'
import { URL_OPTIONS } from '../../site/running/build'
import { MARKDOWN_OPTIONS } from '../../texts/markdown/parser/markdown-options'
import type { Block } from '../declared-settings'

/** Gives what runs such blocks, and tells which switches are on then. @param switches what each does */
function defineSwitches<Name extends string>(
  block: string,
  switches: Readonly<Record<Name, string>>,
): (blocks: readonly Block[]) => ReadonlySet<Name> {
  interface Delegate extends GroovyObject {
    readonly on: Set<Name>
  }
  const name = `com.jessebrault.ssg.buildscript.delegates.${block}Delegate`
  const groovyClass = defineClass(name, `What stands inside \`${block.toLowerCase()} { }\`.`)
  declare(groovyClass, () =>
    (Object.keys(switches) as Name[]).map((each) =>
      property(
        `boolean ${each}`,
        switches[each],
        ({ on }: Delegate) => on.has(each),
        ({ on }: Delegate, isOn: boolean) => {
          if (isOn) on.add(each)
          else on.delete(each)
        },
      ),
    ),
  )
  return (blocks) => {
    const delegate: Delegate = { groovyClass, on: new Set() }
    for (const each of blocks) {
      if (each.replaces) delegate.on.clear()
      each.run(delegate)
    }
    return delegate.on
  }
}

export const configureMarkdown = defineSwitches('Markdown', MARKDOWN_OPTIONS)
export const configureUrls = defineSwitches('Urls', URL_OPTIONS)
