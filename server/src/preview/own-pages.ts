/** The pages that the preview makes itself. The script in the page sets the editor's colours where there is one. */
import { escapeHtml } from '../source/html-escapes'
import { OWN_FOLDER, SETTINGS_ATTRIBUTE, type PageSettings, type ShownProblem } from './protocol'

const STYLE = `
  html { color-scheme: var(--ssg-scheme, light dark); background: var(--ssg-background, Canvas); color: var(--ssg-text, CanvasText) }
  body { max-width: 44rem; margin: 0 auto; padding: 2.5rem 1.5rem; font: 15px/1.6 var(--ssg-font, system-ui, sans-serif) }
  h1 { margin: 0 0 0.75rem; font-size: 1.6rem; font-weight: 500; line-height: 1.25 }
  a { color: var(--ssg-link, LinkText); text-decoration: none }
  a:hover { text-decoration: underline }
  code, pre { font: 0.9em/1.5 var(--ssg-code-font, ui-monospace, monospace); overflow-wrap: anywhere }
  pre { white-space: pre-wrap }
  img { max-width: 100% }
  .status, .source { opacity: 0.7; font-size: 0.85em }
  .source { margin-left: 0.75em }`

/** Comments, the doctype, and the start tags of `html` and `head`: all that has to stay before the script. */
const OPENING =
  /^(?:\s|<!--.*?-->|<[!?](?!--)[^>]*>)*(?:<html\b(?:"[^"]*"|'[^']*'|[^>"'])*>(?:\s|<!--.*?-->)*)?(?:<head\b(?:"[^"]*"|'[^']*'|[^>"'])*>)?/is

interface PageLink {
  readonly url: string
  readonly targetPath: string
  readonly source: string
}

export function withPageScript(html: string, settings: PageSettings): string {
  const source = escapeHtml(`${settings.prefix}${OWN_FOLDER}page.js`)
  const script = `<script src="${source}" ${SETTINGS_ATTRIBUTE}="${escapeHtml(JSON.stringify(settings))}"></script>`
  return html.replace(OPENING, (opening) => opening + script)
}

/** What stands before and after the body of a page of the preview's own. */
export function frameOf(title: string): { readonly before: string; readonly after: string } {
  const head = `<meta name="viewport" content="width=device-width"><title>${escapeHtml(title)}</title><style>${STYLE}</style>`
  return { before: `<!DOCTYPE html><html><head>${head}</head><body>`, after: '</body></html>' }
}

function page(title: string, body: string): string {
  const { before, after } = frameOf(title)
  return before + body + after
}

/** @param introduction says what the links are */
export function missingPage(path: string, introduction: string, links: readonly PageLink[]): string {
  const items = links.map(({ url, targetPath, source }) => {
    const link = `<a href="${escapeHtml(url)}">${escapeHtml(targetPath)}</a>`
    return `<li>${link} <span class="source">${escapeHtml(source)}</span></li>`
  })
  const heading = `<div class="status">404</div><h1>There is no page <code>${escapeHtml(path)}</code></h1>`
  return page('No such page', `${heading}<p>${escapeHtml(introduction)}</p><ul>${items.join('')}</ul>`)
}

/** Stands behind the overlay where a page has never worked, and tells its problems to a reader without scripts. */
export function failedPage(problems: readonly ShownProblem[]): string {
  const lines = problems.map(({ position: { file, line, column }, message }) => `${file}:${line}:${column}: ${message}`)
  const heading = '<h1>This page cannot be shown yet</h1><p>It appears as soon as its problems are mended.</p>'
  return page('Problem', `${heading}<noscript><pre>${escapeHtml(lines.join('\n'))}</pre></noscript>`)
}

export function plainPage(targetPath: string, text: string): string {
  return page(targetPath, `<pre>\n${escapeHtml(text)}</pre>`)
}
