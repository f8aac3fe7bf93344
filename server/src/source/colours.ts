export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow'

export type Paint = (style: Style, text: string) => string

const CODES: Readonly<Record<Style, string>> = { bold: '1', dim: '2', red: '1;31', green: '1;32', yellow: '1;33' }

/** Styles text for a terminal, or leaves it as it is. */
export function painter(hasColour: boolean): Paint {
  return hasColour ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m` : (_style, text) => text
}
