/** What is rare, or would take long the quick way, ends the attempt. markdown-it then converts the whole text. */
export class Declined extends Error {}

/** markdown-it stops at 100 levels, of which a list takes two. */
export const MAX_DEPTH = 40
