import type { FrontMatter } from '../front-matter/front-matter'
import { asciidoctor, escapeSpecials, highlighterFactory, type Document } from './asciidoctor'
import type { Assembly } from './assembly'
import { fileAttributesOf, highlightsCode } from './settings'

/** Asciidoctor takes them from the clock, so they stay unset unless the build or the text sets them. */
export const CLOCK_ATTRIBUTES = ['local', 'doc'].flatMap((prefix) =>
  ['date', 'time', 'datetime', 'year'].map((unit) => prefix + unit),
)

/** No text or build can change these: the output is HTML, and Asciidoctor itself reads no file and no URL. */
const FIXED_ATTRIBUTES = { backend: 'html5', 'user-home': '.', 'data-uri!': '', 'allow-uri-read!': '' }

/** @param block the text's `---` block, whose values the text can use as attributes */
export function loadDocument(assembly: Assembly, block: FrontMatter, options: Record<string, unknown>): Document {
  const registry = asciidoctor().Extensions.create()
  registry.includeProcessor(function () {
    this.handles(() => true)
    this.process((_document, reader, target, includeOptions) => assembly.include(reader, target, includeOptions))
  })
  const attributes = attributesFor(assembly, block)
  const document = asciidoctor().load(assembly.ownLines.map(({ text }) => text).join('\n'), {
    ...options,
    safe: 'safe',
    parse: false,
    extension_registry: registry,
    ...(highlightsCode(assembly.settings.attributes) && { syntax_highlighter_factory: highlighterFactory }),
    attributes: { ...Object.fromEntries(attributes), ...FIXED_ATTRIBUTES },
  })
  for (const name of CLOCK_ATTRIBUTES) if (!attributes.has(name)) document.removeAttribute(name)
  document.parse()
  return document
}

function attributesFor({ file, settings }: Assembly, { entries }: FrontMatter): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const { key, text = '', data } of entries.values()) {
    if (data !== false) attributes.set(key.toLowerCase(), `${escapeSpecials(text)}@`)
  }
  for (const [name, value] of settings.attributes) {
    if (value === null) attributes.set(`${name}!`, '').delete(name)
    else if (!value.endsWith('@') || !attributes.has(name)) attributes.set(name, value)
  }
  return new Map([...attributes, ...fileAttributesOf(file.path, settings.root)])
}
