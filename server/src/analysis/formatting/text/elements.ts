/** What HTML says of its elements, as far as indentation depends on it. */

function namesIn(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/))
}

export const VOID_ELEMENTS = namesIn('area base br col embed hr img input link meta param source track wbr')

/** A line of text may wrap within them. */
export const INLINE_ELEMENTS = namesIn(`a abbr b bdi bdo cite code del dfn em i ins kbd mark q s samp small span strong
  sub sup time u var`)

const PARAGRAPH_ENDERS = namesIn(`address article aside blockquote details div dl fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre section table ul`)

/** White space beside their tags does not show. `li` is not among them, since menus often set it in a line. */
export const BLOCK_ELEMENTS = new Set([
  ...PARAGRAPH_ENDERS,
  ...namesIn('!doctype html head body br tr td th thead tbody tfoot caption option dt dd summary'),
])

/** By the element that is open, the start tags that end it. */
const IMPLIED_ENDS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['p', new Set([...PARAGRAPH_ENDERS, ...namesIn('li dt dd td th tr')])],
  ['li', namesIn('li')],
  ['dt', namesIn('dt dd')],
  ['dd', namesIn('dt dd')],
  ['td', namesIn('td th tr tbody tfoot')],
  ['th', namesIn('td th tr tbody tfoot')],
  ['tr', namesIn('tr tbody tfoot')],
  ['thead', namesIn('tbody tfoot')],
  ['tbody', namesIn('tbody tfoot')],
  ['option', namesIn('option optgroup')],
  ['optgroup', namesIn('optgroup')],
  ['head', namesIn('body')],
])

export function endsAt(open: string, next: string): boolean {
  return IMPLIED_ENDS.get(open)?.has(next) ?? false
}

/** Those in which white space shows, whatever the site's styles are. */
export const VERBATIM_ELEMENTS = namesIn('pre textarea listing xmp plaintext')

export const RAW_TEXT_TAG = /<(?:pre|textarea|script|style)\b/i

/** For text that the formatter does not see within the element, and so cannot indent as a script or a style either. */
export function showsSpaceByName(name: string): boolean {
  return VERBATIM_ELEMENTS.has(name) || name === 'script' || name === 'style'
}
