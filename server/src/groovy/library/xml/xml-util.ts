import { declare, staticMethod } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { escapeXml } from './escaping'
import { serialize } from './serialize'

const XmlUtilClass = defineClass('groovy.xml.XmlUtil', 'Escapes and writes XML.')

declare(XmlUtilClass, () => [
  staticMethod('String escapeXml(String? text)', 'The text with `& < > " \'` as entities.', (text: string | null) =>
    text === null ? null : escapeXml(text),
  ),
  staticMethod('String serialize(Object xml)', 'A text, Node, GPathResult or Writable as indented XML.', serialize),
  staticMethod('void serialize(Object xml, Writer out)', 'Writes it as indented XML.', (xml: Value, out: Writer) => {
    out.write(serialize(xml))
    out.flush()
  }),
  staticMethod('String escapeControlCharacters(String text)', 'The text with them as numbers.', (text: string) =>
    text.replace(/[^ -\uffff]/g, (character) => `&#${character.charCodeAt(0)};`),
  ),
])
