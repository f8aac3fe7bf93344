/** markdown-it, set up to give the bytes of commonmark-java, which ssg uses. */
import type { MarkdownIt, RendererRule } from 'markdown-it'
import { escapeSpecials } from '../../../source/html-escapes'
import { highlight } from '../../highlighting/highlight'
import { keyOf, type MarkdownOptions } from './markdown-options'
import { readAlerts, readHeadingIds, readTaskLists } from './markdown-rules'
import { hasRoomForTokens } from './room'

/** As much of an inline token as tells what a reader sees. */
export interface Words {
  readonly type: string
  readonly content: string
  readonly children: readonly Words[] | null
}

const parsers = new Map<string, MarkdownIt>()

export function markdownParserFor(options: MarkdownOptions): MarkdownIt {
  const key = keyOf(options)
  const parser = parsers.get(key) ?? createParser(options)
  parsers.set(key, parser)
  return parser
}

function createParser(options: MarkdownOptions): MarkdownIt {
  const MarkdownIt = require('markdown-it') as typeof import('markdown-it').default
  const parser = new MarkdownIt({ html: true, xhtmlOut: true, typographer: options.has('typographer') })
  // So the editor knows nothing of what such a text holds. A conversion asks first, and fails.
  parser.core.ruler.before('normalize', 'room', (state) => {
    if (!hasRoomForTokens(state.src)) state.src = ''
  })
  if (options.has('footnotes')) parser.use(require('markdown-it-footnote') as (parser: MarkdownIt) => void)
  if (options.has('highlight')) parser.set({ highlight: highlightedBlock })
  if (options.has('headingIds')) readHeadingIds(parser)
  if (options.has('alerts')) readAlerts(parser)
  if (options.has('taskLists')) readTaskLists(parser)
  if (options.has('cjkEmphasis')) {
    parser.use((require('markdown-it-cjk-friendly') as { default: (parser: MarkdownIt) => void }).default)
  }
  return followCommonmarkJava(parser)
}

/** `''` leaves the block to markdown-it. The themes of highlight.js need the class `hljs` on the block. */
export function highlightedBlock(code: string, language: string): string {
  const html = highlight(code, language)
  return html === undefined ? '' : `<pre><code class="hljs language-${escapeSpecials(language)}">${html}</code></pre>`
}

function followCommonmarkJava(markdown: MarkdownIt): MarkdownIt {
  markdown.validateLink = () => true
  markdown.normalizeLink = (url) => url
  markdown.normalizeLinkText = (url) => url
  const { renderer } = markdown
  const { rules } = renderer
  for (const type of ['code_block', 'fence', 'html_block']) rules[type] = onItsOwnLine(rules[type])
  rules.blockquote_open = (tokens, index, options) => {
    const tag = renderer.renderToken(tokens, index, options)
    return tag.endsWith('\n') ? tag : tag + '\n'
  }
  renderer.renderInlineAsText = altTextOf
  return markdown
}

/** The paragraphs of a tight list have no tags, and so no line end of their own. */
function onItsOwnLine(rule: RendererRule): RendererRule {
  return (tokens, index, ...rest) => (tokens[index - 1]?.hidden ? '\n' : '') + rule(tokens, index, ...rest)
}

export function altTextOf(tokens: readonly Words[]): string {
  const pieces = tokens.map(({ type, content, children }) => {
    if (type === 'text') return content
    return type === 'softbreak' || type === 'hardbreak' ? '\n' : altTextOf(children ?? [])
  })
  return pieces.join('')
}
