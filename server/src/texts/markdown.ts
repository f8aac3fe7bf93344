/** markdown-it, set up to give the bytes of commonmark-java, which ssg uses. */
import type { MarkdownIt, RendererRule, Token } from 'markdown-it'
import { highlight } from './highlight'
import { keyOf, type MarkdownOptions } from './markdown-options'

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
  if (options.has('footnotes')) parser.use(require('markdown-it-footnote') as (parser: MarkdownIt) => void)
  if (options.has('highlight')) parser.set({ highlight: (code, language) => highlightedBlock(code, language, parser) })
  return followCommonmarkJava(parser)
}

/** `''` leaves the block to markdown-it. The themes of highlight.js need the class `hljs` on the block. */
function highlightedBlock(code: string, language: string, { utils }: MarkdownIt): string {
  const html = highlight(code, language)
  return html === undefined ? '' : `<pre><code class="hljs language-${utils.escapeHtml(language)}">${html}</code></pre>`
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

function altTextOf(tokens: readonly Token[]): string {
  const pieces = tokens.map(({ type, content, children }) => {
    if (type === 'text') return content
    return type === 'softbreak' || type === 'hardbreak' ? '\n' : altTextOf(children ?? [])
  })
  return pieces.join('')
}
