/** An address as users read it: decoded, and without the preview's own parameters. */
export function readable(address: string): string {
  const shown = address.replace(/\?ssg-.*/, '')
  try {
    return decodeURIComponent(shown)
  } catch {
    return shown
  }
}

/** The last step of its path, which tells pages apart where there is little room. */
export function nameOfPage(address: string): string {
  const steps = address.replace(/[?#].*/s, '').split('/')
  const name = steps.findLast((step) => step !== '' && step !== 'index.html')
  return name === undefined ? 'index.html' : readable(name)
}
