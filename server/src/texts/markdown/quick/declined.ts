/** What is rare, or would take long the quick way, ends the attempt. markdown-it then converts the whole text. */
export class Declined extends Error {}

/** In bytes: what a line takes with its block, and a character of the one block whose pieces are being read. */
export const COSTS = { line: 500, character: 300 }

/** markdown-it stops at 100 levels, of which a list takes two. */
export const MAX_DEPTH = 40
