/** Spaces in place of all but the line ends, so that what stands around it keeps its place. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ')
}
