/** What a page may ask of the editor. Any script of the site can ask, so nothing in a request is trusted. */

const WEB_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:']

/** Whether a path stays in the project and out of its hidden files, such as `.env` and `.git/`. */
export function isSourcePath(file: string): boolean {
  return file.split('/').every((step) => step !== '' && !step.startsWith('.') && !step.includes('\\'))
}

export function isWebLink(url: string): boolean {
  return URL.canParse(url) && WEB_SCHEMES.includes(new URL(url).protocol)
}
