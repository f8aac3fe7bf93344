const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char])
}

/** Knows the entities that escaping makes, and numbers. */
export function unescapeHtml(html: string): string {
  return html.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,5}));/g,
    (_entity, name?: string, code?: string) => (name ? CHARACTERS[name] : String.fromCodePoint(Number(`0${code}`))),
  )
}
