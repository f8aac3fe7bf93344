/** markdown-it, set up to give the bytes of commonmark-java, which ssg uses. */
import type { MarkdownIt, RendererRule, Token } from 'markdown-it'
import { highlight } from '../highlight'
import { keyOf, type MarkdownOptions } from './markdown-options'
import { readAlerts, readHeadingIds, readTaskLists } from './markdown-rules'
import { plainInlineHtml } from './plain-inline'

/** Set in the environment of a parse whose tokens are only rendered, and never looked into. */
export const ONLY_HTML = 'onlyHtml'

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
  if (!options.has('typographer')) shortenPlainInlines(parser, options.has('headingIds'))
  if (options.has('headingIds')) readHeadingIds(parser)
  if (options.has('alerts')) readAlerts(parser)
  if (options.has('taskLists')) readTaskLists(parser)
  if (options.has('cjkEmphasis')) {
    parser.use((require('markdown-it-cjk-friendly') as { default: (parser: MarkdownIt) => void }).default)
  }
  return followCommonmarkJava(parser)
}

/** The token of a plain paragraph goes by another type while the steps that parse its text run. */
function shortenPlainInlines(parser: MarkdownIt, sparesHeadings: boolean): void {
  parser.core.ruler.before('inline', 'plain_inline', ({ tokens, env }) => {
    if (!env[ONLY_HTML]) return
    for (let index = 1; index < tokens.length; index++) {
      const token = tokens[index]
      if (token.type !== 'inline' || (sparesHeadings && tokens[index - 1].type === 'heading_open')) continue
      const html = plainInlineHtml(token.content)
      if (html === undefined) continue
      token.type = 'html_inline'
      token.content = html
    }
  })
  parser.core.ruler.push('plain_inline_end', ({ tokens, Token }) => {
    for (const token of tokens) {
      if (token.type !== 'html_inline') continue
      const child = new Token('html_inline', '', 0)
      child.content = token.content
      token.type = 'inline'
      token.children = [child]
    }
  })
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
