type Entities = Readonly<Record<string, string>>

export const SPECIAL_ENTITIES: Entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** A loop is faster here than `replace` with a function. */
export function escaperOf(entities: Entities): (text: string) => string {
  const special = new RegExp(`[${Object.keys(entities).join('')}]`, 'g')
  return (text) => {
    let html = ''
    let done = 0
    for (special.lastIndex = 0; special.test(text); done = special.lastIndex) {
      html += text.slice(done, special.lastIndex - 1) + entities[text[special.lastIndex - 1]]
    }
    return done === 0 ? text : html + text.slice(done)
  }
}

export const escapeHtml = escaperOf({ ...SPECIAL_ENTITIES, "'": '&#39;' })

/** As Markdown does it, which leaves apostrophes alone. */
export const escapeSpecials = escaperOf(SPECIAL_ENTITIES)

/** Knows the entities that escaping makes, and numbers. */
export function unescapeHtml(html: string): string {
  return html.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,5}));/g,
    (_entity, name?: string, code?: string) => (name ? CHARACTERS[name] : String.fromCodePoint(Number(`0${code}`))),
  )
}
