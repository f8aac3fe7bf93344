import { declare, staticMethod } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import { escapeXml } from './escaping'

const XmlUtilClass = defineClass('groovy.xml.XmlUtil', 'Escapes text for XML.')

declare(XmlUtilClass, () => [
  staticMethod('String escapeXml(String? text)', 'The text with `& < > " \'` as entities.', (text: string | null) =>
    text === null ? null : escapeXml(text),
  ),
  staticMethod('String escapeControlCharacters(String text)', 'The text with them as numbers.', (text: string) =>
    text.replace(/[^ -\uffff]/g, (character) => `&#${character.charCodeAt(0)};`),
  ),
])
