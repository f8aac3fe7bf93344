import { Outline, tokenOf, unpairedIn, type Token } from './tokens'

const TOKEN = /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|url\([^"')]*\)|(?:\\[^]|[\w-])+|\S/gi

/** `undefined` where its brackets do not pair. */
export function readCss(code: string): { tokens: Token[]; outline: Outline } | undefined {
  const tokens = Array.from(code.matchAll(TOKEN), ({ 0: text, index }) =>
    tokenOf(code, { start: index, end: index + text.length }, text.startsWith('/*')),
  )
  const { closers, openers } = unpairedIn(tokens)
  if (closers.length > 0 || openers.length > 0) return undefined
  const outline = new Outline()
  let afterCommas: number[] = []
  let previous = ';'
  for (const { text, start } of tokens.filter(({ kind }) => kind !== 'comment')) {
    if (/^[;{}]$/.test(previous)) outline.starts.set(start, 0)
    if (previous === ',') afterCommas.push(start)
    // The selectors of a rule line up, but the values of a declaration stand in.
    if (text === '{') for (const selector of afterCommas) outline.starts.set(selector, 0)
    if (text === '{') outline.bodies.add(start)
    if (/^[;{}]$/.test(text)) afterCommas = []
    previous = text
  }
  return { tokens, outline }
}
