import type { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method, property } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { HIGHLIGHT_ATTRIBUTE, highlightsCode, type Attributes } from '../../texts/asciidoc/settings'
import type { Block } from '../declared-settings'

const AsciidocDelegateClass = defineClass(
  'com.jessebrault.ssg.buildscript.delegates.AsciidocDelegate',
  'What stands inside `asciidoc { }`.',
)

interface AsciidocDelegate extends GroovyObject {
  readonly attributes: Map<string, string | null>
}

export function configureAsciiDoc(blocks: readonly Block[]): Attributes {
  const delegate: AsciidocDelegate = { groovyClass: AsciidocDelegateClass, attributes: new Map() }
  for (const block of blocks) {
    if (block.replaces) delegate.attributes.clear()
    block.run(delegate)
  }
  return delegate.attributes
}

function setAttribute({ attributes }: AsciidocDelegate, name: string, value: Value): void {
  const isUnset = value === null || value === false || /^!|!$/.test(name)
  const text = value === true ? '' : stringOf(value)
  const softness = name.endsWith('@') ? '@' : ''
  attributes.set(name.replace(/^!|[!@]$/g, '').toLowerCase(), isUnset ? null : text + softness)
}

function setAttributes(delegate: AsciidocDelegate, values: GroovyMap): void {
  for (const [name, value] of values) setAttribute(delegate, stringOf(name), value)
}

const RULES = '`true` switches one on, `false` or null unsets it, and a value that ends in `@` yields to a text.'

declare(AsciidocDelegateClass, () => [
  ...['attributes', 'setAttributes'].map((name) =>
    method(`void ${name}(Map<String, Object> values)`, `Sets attributes of all texts. ${RULES}`, setAttributes),
  ),
  method('void attribute(String name, Object value)', `Sets an attribute of all texts. ${RULES}`, setAttribute),
  property(
    'boolean highlight',
    'False leaves code to the highlighter that a text names, such as `prettify`, which runs in the browser.',
    ({ attributes }: AsciidocDelegate) => highlightsCode(attributes),
    (self: AsciidocDelegate, isOn: boolean) => setAttribute(self, HIGHLIGHT_ATTRIBUTE, isOn),
  ),
])
