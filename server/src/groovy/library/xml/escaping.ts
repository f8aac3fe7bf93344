const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }

/** What `XmlUtil.escapeXml` gives: the five characters that XML has names for are replaced, and no others. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character])
}

/** As the builders escape the text between tags. */
export function escapeContent(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character])
}

/** As the builders escape a value between two of `quote`. */
export function escapeAttribute(text: string, quote: string): string {
  return escapeContent(text)
    .replaceAll(quote, ENTITIES[quote])
    .replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
}
